import type { Role } from "@trunkwatch/api/access";
import type { Services } from "../../../network/services.ts";
import { HOUR, MINUTE } from "../../../platform/runtime/clock.ts";
import type { Job } from "../../../platform/runtime/jobs.ts";
import { insertEntry } from "../audit/store.ts";
import { changeAccess } from "../changes.ts";
import type { UserRow } from "../users.ts";
import { LdapFailure, withLdap } from "./ldap.ts";
import { OidcProvider, oidcFailureText } from "./oidc.ts";
import { type Directory, loadDirectory } from "./settings.ts";

/** Without a refresh token the provider cannot be asked again, so a session lasts one long shift. */
const UNRENEWED_SESSION_MS = 12 * HOUR;

function usersOf({ db }: Services, directory: Directory): Promise<UserRow[]> {
  return db.selectFrom("users").selectAll().where("source", "=", directory).execute();
}

/** Without a role the user is removed, and their sessions with them. */
async function applyRole(services: Services, user: UserRow, role: Role | null): Promise<void> {
  if (role === user.role) return;
  await changeAccess(services, async (transaction) => {
    const current = await transaction.selectFrom("users").selectAll().where("id", "=", user.id).executeTakeFirst();
    // A sign-in since the directory was asked has newer news.
    if (current?.signed_in_at !== user.signed_in_at) return;
    if (role) await transaction.updateTable("users").set({ role }).where("id", "=", user.id).execute();
    else await transaction.deleteFrom("users").where("id", "=", user.id).execute();
    await insertEntry(transaction, {
      at: services.clock.now(),
      actor: user.source === "ldap" ? "LDAP directory" : "OpenID Connect provider",
      action: role ? "Change a user's role" : "Remove a user",
      subject: user.name,
      details: role ? `role: ${user.role} → ${role}` : "removed, disabled, signed out there, or in no mapped group",
    });
  });
}

/** A directory that cannot be asked signs nobody out. */
export async function recheckLdap(services: Services): Promise<void> {
  const { warnings } = services;
  const settings = await loadDirectory(services, "ldap");
  if (!settings) return warnings.clear("ldap");
  const users = await usersOf(services, "ldap");
  const roles = new Map<UserRow, Role | null>();
  try {
    await withLdap(settings, async (ldap) => {
      for (const user of users) {
        const account = await ldap.find(user.name);
        roles.set(user, account?.subject === user.subject ? account.role : null);
      }
    });
    warnings.clear("ldap");
  } catch (error) {
    if (!(error instanceof LdapFailure)) throw error;
    warnings.raise("ldap", `LDAP sign-in is failing (${error.message}). Sessions and local users are not affected.`);
  }
  for (const [user, role] of roles) await applyRole(services, user, role);
}

async function renew(services: Services, provider: OidcProvider, user: UserRow, sealed: string): Promise<void> {
  const { db, vault } = services;
  const renewal = await provider.renew(user.subject ?? "", vault.open<string>(sealed).reveal());
  if (!renewal) return applyRole(services, user, null);
  await db
    .updateTable("users")
    .set({ refresh_token: vault.seal(renewal.refreshToken) })
    .where("id", "=", user.id)
    .where("refresh_token", "=", sealed)
    .execute();
  if (renewal.role !== undefined) await applyRole(services, user, renewal.role);
}

async function recheckOidc(services: Services, stopping: AbortSignal): Promise<void> {
  const { db, clock, warnings } = services;
  const settings = await loadDirectory(services, "oidc");
  if (!settings) return warnings.clear("oidc");
  const unrenewable = db
    .selectFrom("users")
    .select("id")
    .where("source", "=", "oidc")
    .where("refresh_token", "is", null);
  await db
    .deleteFrom("credentials")
    .where("user_id", "in", unrenewable)
    .where("created_at", "<", clock.now() - UNRENEWED_SESSION_MS)
    .execute();

  const sessions = await db.selectFrom("credentials").select("user_id").where("kind", "=", "session").execute();
  const signedIn = new Set(sessions.map(({ user_id }) => user_id));
  const users = await usersOf(services, "oidc");
  const failures: unknown[] = [];
  const noteFailure = (error: unknown): undefined => void failures.push(error);
  const provider = await OidcProvider.discover(settings).catch(noteFailure);
  for (const user of users) {
    if (!provider || stopping.aborted) break;
    if (user.refresh_token && signedIn.has(user.id)) {
      await renew(services, provider, user, user.refresh_token).catch(noteFailure);
    }
  }
  if (failures.length === 0) return warnings.clear("oidc");
  const why = oidcFailureText(failures[0]);
  warnings.raise("oidc", `The OpenID Connect provider is failing (${why}). Sessions and local users are not affected.`);
}

export function recheckJobs(services: Services): Job[] {
  return [
    { name: "ldap-users", everyMs: MINUTE, run: () => recheckLdap(services) },
    { name: "oidc-users", everyMs: 5 * MINUTE, run: (stopping) => recheckOidc(services, stopping) },
  ];
}
