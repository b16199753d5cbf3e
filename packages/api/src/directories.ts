import { z } from "zod";
import { type Role, roleSchema } from "./access.ts";
import { lineSchema } from "./common.ts";

const MAX_GROUPS_FOR_ROLE = 20;

const groupListSchema = z
  .array(lineSchema(512).min(1, "A group's name cannot be empty"))
  .max(MAX_GROUPS_FOR_ROLE, `Give at most ${MAX_GROUPS_FOR_ROLE} groups for a role`)
  .default([]);

const groupRolesSchema = z
  .strictObject({ viewer: groupListSchema, operator: groupListSchema, admin: groupListSchema })
  .refine((groups) => Object.values(groups).flat().length > 0, "Map at least one group to a role")
  .describe("The groups that give each role. A user gets the highest, and without any cannot sign in");
export type GroupRoles = Record<Role, string[]>;

const secretSchema = z.string().min(1).max(1024).optional();

export const ldapSchema = z.object({
  url: lineSchema(300).regex(/^ldaps?:\/\/[^\s/@]+\/?$/i, "Give a URL such as ldaps://dc1.example.net"),
  startTls: z.boolean().default(true).describe("For an ldap:// URL. Without it passwords travel in the clear"),
  caCertificate: z
    .string()
    .trim()
    .max(32_768)
    .regex(/^$|-----BEGIN CERTIFICATE-----/, "Paste the certificate in PEM form, from -----BEGIN CERTIFICATE-----")
    .default("")
    .describe("A private CA, in PEM form"),
  bindDn: lineSchema(512).default("").describe("The account that searches; empty for an anonymous search"),
  baseDn: lineSchema(512).min(1, "Give the DN under which users are found"),
  nameAttribute: lineSchema(64)
    .regex(/^[a-z][a-z\d-]*$/i, "Give an attribute, such as uid or sAMAccountName")
    .default("uid"),
  groups: groupRolesSchema,
});
export const ldapInputSchema = z.strictObject({
  ...ldapSchema.shape,
  bindPassword: secretSchema.describe("Left out, the stored one is kept, if the URL, TLS and bind DN are unchanged"),
});
export type LdapSettings = z.infer<typeof ldapInputSchema>;

export const OIDC_DEFAULTS = {
  scopes: "openid profile offline_access",
  nameClaim: "preferred_username",
  groupsClaim: "groups",
};

export const oidcSchema = z.object({
  label: lineSchema(40).min(1, "Give the provider's name").describe("The sign-in button says: Sign in with LABEL"),
  issuer: lineSchema(500).regex(
    /^(https:\/\/[^\s/@]+|http:\/\/(localhost|127(\.\d{1,3}){3})(:\d+)?)(\/[^\s?#]*)?$/,
    "Give the issuer's https:// URL",
  ),
  clientId: lineSchema(256).min(1, "Give the client ID"),
  scopes: lineSchema(500)
    .regex(/(^| )openid( |$)/, "The scopes must include openid")
    .default(OIDC_DEFAULTS.scopes),
  nameClaim: lineSchema(200).min(1, "Give the claim with the user name").default(OIDC_DEFAULTS.nameClaim),
  groupsClaim: lineSchema(200).min(1, "Give the claim with the groups").default(OIDC_DEFAULTS.groupsClaim),
  groups: groupRolesSchema,
});
export const oidcInputSchema = z.strictObject({
  ...oidcSchema.shape,
  clientSecret: secretSchema.describe("Left out, the stored one is kept, if the issuer and client ID are unchanged"),
});
export type OidcSettings = z.infer<typeof oidcInputSchema>;

export const directoriesSchema = z.object({
  ldap: ldapSchema.nullable(),
  oidc: oidcSchema.nullable(),
  redirectUri: z.string().describe("To register at the OpenID Connect provider"),
});
export type Directories = z.infer<typeof directoriesSchema>;

export const ldapTrialInputSchema = z.strictObject({ name: lineSchema(256).min(1, "Give a user name") });
export const ldapTrialSchema = z.object({
  dn: z.string().nullable(),
  role: roleSchema.nullable(),
  verdict: z.string().describe("Whether this user could sign in, and why"),
});
