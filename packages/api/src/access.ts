import { z } from "zod";
import { idSchema, lineSchema, timeSchema } from "./common.ts";

/** Each may do all that those before it may. */
export const ROLES = ["viewer", "operator", "admin"] as const;
const roleSchema = z.enum(ROLES, "Choose viewer, operator or admin");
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
const userNameSchema = lineSchema(64)
  .min(1, "Give a user name")
  .regex(/^[\p{L}\p{M}\p{N}._@+-]*$/u, "Use letters, digits and . _ @ + -, without spaces");
const keySchema = z.string().min(1).max(200).describe("What follows `#key=` in the link");

const actorSchema = z.object({
  kind: z.enum(["user", "token", "display", "demo"]),
  name: z.string(),
  role: roleSchema,
});
export type Actor = z.infer<typeof actorSchema>;

export const sessionSchema = z.object({
  actor: actorSchema.nullable().describe("Null without valid credentials"),
  setupNeeded: z.boolean().describe("Nobody is signed in, and there is no admin yet"),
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
