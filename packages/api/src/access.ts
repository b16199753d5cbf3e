import { z } from "zod";
import { idSchema, lineSchema, timeSchema } from "./common.ts";

/** Each may do all that those before it may. */
export const ROLES = ["viewer", "operator", "admin"] as const;
export const roleSchema = z.enum(ROLES, "Choose viewer, operator or admin");
export type Role = z.infer<typeof roleSchema>;

export function covers(role: Role, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}

export const MIN_PASSWORD_LENGTH = 10;
const MAX_PASSWORD_LENGTH = 256;

export const passwordSchema = z
  .string("Give a password")
  .min(MIN_PASSWORD_LENGTH, `Use at least ${MIN_PASSWORD_LENGTH} characters`)
  .max(MAX_PASSWORD_LENGTH, `Use at most ${MAX_PASSWORD_LENGTH} characters`);
const typedPasswordSchema = z.string("Give the password").min(1, "Give the password").max(MAX_PASSWORD_LENGTH);

/** No spaces or brackets, so that no user can pass for `admin token` or `backup (token)` in a log. */
export const userNameSchema = lineSchema(64)
  .min(1, "Give a user name")
  .regex(/^[\p{L}\p{M}\p{N}._@+-]*$/u, "Use letters, digits and . _ @ + -, without spaces");
const keySchema = z.string().min(1).max(200).describe("What follows `#key=` in the link");

const actorSchema = z.object({
  kind: z.enum(["user", "token", "display", "demo"]),
  name: z.string(),
  role: roleSchema,
});
export type Actor = z.infer<typeof actorSchema>;

const sourceSchema = z.enum(["local", "ldap", "oidc"]);
export type UserSource = z.infer<typeof sourceSchema>;

export const SIGN_IN_REFUSALS = {
  noGroup: "This account is in no group that has a role in Trunkwatch. Ask an admin",
  nameTaken: "Another Trunkwatch user already has this account's name. Ask an admin",
  badName: "This account has no user name that Trunkwatch can use: up to 64 letters, digits and . _ @ + -",
  expired: "The sign-in took too long, or was started in another browser. Try again",
  providerFailed: "The OpenID Connect provider refused or did not answer. The server's log says why",
} as const;
export type SignInRefusal = keyof typeof SIGN_IN_REFUSALS;

export const sessionSchema = z.object({
  actor: actorSchema.nullable().describe("Null without valid credentials"),
  setupNeeded: z.boolean().describe("Nobody is signed in, and there is no admin yet"),
  oidcLabel: z.string().optional().describe("Nobody is signed in, and this OpenID Connect provider can be used"),
  source: sourceSchema.optional().describe("Where the signed-in user's password is kept"),
});
export type Session = z.infer<typeof sessionSchema>;

export const signInSchema = z.strictObject({
  name: lineSchema(256).min(1, "Give your user name"),
  password: typedPasswordSchema,
});
export const setupSchema = z.strictObject({ key: keySchema, name: userNameSchema, password: passwordSchema });
export const displayKeySchema = z.strictObject({ key: keySchema });
export const passwordChangeSchema = z.strictObject({ currentPassword: typedPasswordSchema, password: passwordSchema });

export const userInputSchema = z.strictObject({ name: userNameSchema, role: roleSchema, password: passwordSchema });

export const userPatchSchema = userInputSchema.omit({ name: true }).partial();

export const userSchema = z.object({
  id: idSchema,
  name: z.string(),
  role: roleSchema,
  source: sourceSchema.describe("A directory decides its users' roles and keeps their passwords"),
  createdAt: timeSchema,
  lastSignInAt: timeSchema.nullable(),
});
export type User = z.infer<typeof userSchema>;

const issuedSchema = z.object({
  id: idSchema,
  name: z.string(),
  createdBy: z.string(),
  createdAt: timeSchema,
  lastUsedAt: timeSchema.nullable().describe("To within five minutes"),
});
export type Issued = z.infer<typeof issuedSchema>;
const purposeSchema = lineSchema(100).min(1, "Give it a name");

export const tokenInputSchema = z.strictObject({ name: purposeSchema, role: roleSchema });
export const tokenSchema = issuedSchema.extend({ role: roleSchema });
export type Token = z.infer<typeof tokenSchema>;
export const newTokenSchema = tokenSchema.extend({ token: z.string().describe("Given only this once") });

export const displayLinkInputSchema = z.strictObject({
  name: purposeSchema,
  wallId: idSchema.nullable().default(null).describe("The saved wall that it opens; null for the standard one"),
});
export const displayLinkSchema = issuedSchema.extend({ wallId: idSchema.nullable() });
export type DisplayLink = z.infer<typeof displayLinkSchema>;
export const newDisplayLinkSchema = displayLinkSchema.extend({ url: z.string().describe("Given only this once") });
