import { isDeepStrictEqual } from "node:util";
import {
  directoriesSchema,
  type LdapSettings,
  ldapInputSchema,
  ldapSchema,
  ldapTrialInputSchema,
  ldapTrialSchema,
  oidcInputSchema,
  oidcSchema,
} from "@trunkwatch/api/directories";
import { z } from "zod";
import type { Services } from "../../../network/services.ts";
import { type Api, operation } from "../../../platform/http/api.ts";
import { HttpError, invalidField } from "../../../platform/http/errors.ts";
import { changeAccess } from "../changes.ts";
import { findUser, type UserRow } from "../users.ts";
import { type LdapAccount, LdapFailure, verifyLdap, withLdap } from "./ldap.ts";
import { OidcProvider, oidcFailureText } from "./oidc.ts";
import { redirectUriFor } from "./oidc-routes.ts";
import { recheckLdap } from "./recheck.ts";
import { DIRECTORIES, loadDirectory, removeDirectory, removeUsersOf, saveDirectory } from "./settings.ts";

function agreeOn<Settings extends object>(
  keys: readonly (keyof Settings)[],
  stored: Settings | undefined,
  given: Settings,
): boolean {
  return stored !== undefined && keys.every((key) => isDeepStrictEqual(stored[key], given[key]));
}

function asFieldError(error: unknown): never {
  throw error instanceof LdapFailure ? invalidField(error.field, error.message) : error;
}

function verdictOn(account: LdapAccount | undefined, namesake: UserRow | undefined, settings: LdapSettings): string {
  if (!account) return `No single entry under ${settings.baseDn} has this ${settings.nameAttribute}.`;
  if (account.disabled) return "Cannot sign in: the account is disabled in the directory.";
  if (!account.role) return "Cannot sign in: in none of the mapped groups.";
  if (namesake && namesake.subject !== account.subject) return "Cannot sign in: another user here has this name.";
  return `Can sign in as ${account.role}.`;
}

export function directoryRoutes(api: Api, services: Services): void {
  const { db, vault, warnings } = services;

  api.get(
    "/directories",
    operation("admin", "The LDAP and OpenID Connect settings", { response: { 200: directoriesSchema } }),
    async (request) => ({
      ldap: (await loadDirectory(services, "ldap")) ?? null,
      oidc: (await loadDirectory(services, "oidc")) ?? null,
      redirectUri: redirectUriFor(request, services),
    }),
  );

  api.put(
    "/directories/ldap",
    operation("admin", "Set up LDAP sign-in", { body: ldapInputSchema, response: { 200: ldapSchema } }),
    async ({ body }) => {
      const stored = await loadDirectory(services, "ldap");
      // A stored secret is never sent to a new place.
      const keepsSecret = agreeOn(["url", "startTls", "caCertificate", "bindDn"], stored, body);
      const settings = { ...body, bindPassword: body.bindPassword ?? (keepsSecret ? stored?.bindPassword : undefined) };
      if (settings.bindDn && !settings.bindPassword) {
        throw invalidField("bindPassword", "Give the password. It is asked again when the URL, TLS or bind DN changes");
      }
      await verifyLdap(settings).catch(asFieldError);
      await changeAccess(services, (transaction) => saveDirectory({ db: transaction, vault }, "ldap", settings));
      await recheckLdap(services);
      return settings;
    },
  );

  api.post(
    "/directories/ldap/test",
    operation("admin", "Look a user up in LDAP", { body: ldapTrialInputSchema, response: { 200: ldapTrialSchema } }),
    async ({ body: { name } }) => {
      const settings = await loadDirectory(services, "ldap");
      if (!settings) throw new HttpError(409, "LDAP sign-in is not set up");
      const account = await withLdap(settings, (ldap) => ldap.find(name)).catch(asFieldError);
      const verdict = verdictOn(account, await findUser(db, account?.name ?? name), settings);
      return { dn: account?.dn ?? null, role: account?.role ?? null, verdict };
    },
  );

  api.put(
    "/directories/oidc",
    operation("admin", "Set up OpenID Connect sign-in", { body: oidcInputSchema, response: { 200: oidcSchema } }),
    async ({ body }) => {
      const stored = await loadDirectory(services, "oidc");
      const keepsSecret = agreeOn(["issuer", "clientId"], stored, body);
      const settings = { ...body, clientSecret: body.clientSecret ?? (keepsSecret ? stored?.clientSecret : undefined) };
      await OidcProvider.discover(settings).catch((error: unknown) => {
        throw invalidField("issuer", `Discovery failed: ${oidcFailureText(error)}`);
      });
      await changeAccess(services, async (transaction) => {
        await saveDirectory({ db: transaction, vault }, "oidc", settings);
        // A user's groups are known only at sign-in and renewal, and a subject only to its issuer.
        if (!keepsSecret || !agreeOn(["groupsClaim", "groups"], stored, body)) await removeUsersOf(transaction, "oidc");
      });
      warnings.clear("oidc");
      return settings;
    },
  );

  api.delete(
    "/directories/:directory",
    operation("admin", "Turn a directory's sign-in off", { params: z.object({ directory: z.enum(DIRECTORIES) }) }),
    async ({ params: { directory } }, reply) => {
      await changeAccess(services, (transaction) => removeDirectory(transaction, directory));
      warnings.clear(directory);
      return reply.code(204).send();
    },
  );
}
