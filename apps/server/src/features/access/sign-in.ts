import { type Session, SIGN_IN_REFUSALS, userNameSchema } from "@trunkwatch/api/access";
import type { LdapSettings } from "@trunkwatch/api/directories";
import type { FastifyReply } from "fastify";
import type { Services } from "../../network/services.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { limitAttempts } from "./attempts.ts";
import { AccountRefused, admitAccount } from "./directories/accounts.ts";
import { type LdapAccount, LdapFailure, withLdap } from "./directories/ldap.ts";
import { loadDirectory } from "./directories/settings.ts";
import { verifyPassword } from "./passwords.ts";
import { auditRefusal, startSession } from "./sessions.ts";
import { findUser, type UserRow } from "./users.ts";

const WRONG_PASSWORD = "The user name or the password is wrong";

interface Login {
  name: string;
  password: string;
}

async function refuseWrongPassword({ request }: FastifyReply, user: UserRow | undefined): Promise<never> {
  // An unknown name is not recorded: it may be a password in the wrong field.
  await request.audit({
    actor: user?.name ?? "unknown user",
    action: "Sign-in refused",
    details: user ? "wrong password" : null,
  });
  throw new HttpError(401, WRONG_PASSWORD);
}

export function startLocalSession(services: Services, reply: FastifyReply, user: UserRow): Promise<Session> {
  return startSession(services, reply, async (transaction) => {
    // The password may have been changed while it was being checked.
    const current = await findUser(transaction, user.name);
    if (current?.password_hash !== user.password_hash) throw new HttpError(401, WRONG_PASSWORD);
    return current;
  });
}

async function askLdap({ log }: Services, settings: LdapSettings, login: Login): Promise<LdapAccount | undefined> {
  try {
    return await withLdap(settings, async (ldap) => {
      const account = await ldap.find(login.name);
      return account && !account.disabled && (await ldap.accepts(account.dn, login.password)) ? account : undefined;
    });
  } catch (error) {
    if (!(error instanceof LdapFailure)) throw error;
    log.warn({ reason: error.message }, "An LDAP sign-in failed");
    throw new HttpError(503, "The LDAP directory cannot be reached. Only local users can sign in until it is back");
  }
}

/** A local user's name is never asked of the directory, so it works when that is down, and cannot be taken over. */
export async function signIn(services: Services, reply: FastifyReply, login: Login): Promise<Session> {
  const user = await findUser(services.db, login.name);
  const local = user?.source === "local" ? user : undefined;
  const mayBeInLdap = !local && userNameSchema.safeParse(login.name).success;
  const ldap = mayBeInLdap ? await loadDirectory(services, "ldap") : undefined;
  if (!ldap) {
    const right = await limitAttempts(services, reply, login.name, () =>
      verifyPassword(login.password, local?.password_hash),
    );
    return local && right ? startLocalSession(services, reply, local) : refuseWrongPassword(reply, user);
  }

  const account = await limitAttempts(services, reply, login.name, () => askLdap(services, ldap, login));
  if (!account) return refuseWrongPassword(reply, user);
  try {
    const now = services.clock.now();
    return await startSession(services, reply, (transaction) => admitAccount(transaction, "ldap", account, { now }));
  } catch (error) {
    if (!(error instanceof AccountRefused)) throw error;
    await auditRefusal(reply.request, error);
    throw new HttpError(403, SIGN_IN_REFUSALS[error.reason]);
  }
}
