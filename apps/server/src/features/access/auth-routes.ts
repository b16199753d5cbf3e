import {
  displayKeySchema,
  passwordChangeSchema,
  type Session,
  sessionSchema,
  setupSchema,
  signInSchema,
} from "@trunkwatch/api/access";
import type { FastifyReply } from "fastify";
import type { Services } from "../../network/services.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { HttpError, invalidField } from "../../platform/http/errors.ts";
import { attemptPassword } from "./attempts.ts";
import { changeAccess } from "./changes.ts";
import { readCookie, setCookie } from "./cookies.ts";
import { findGrants, hashSecret, issueCredential } from "./credentials.ts";
import { hashPassword } from "./passwords.ts";
import { needsSetup, requireSetupKey } from "./setup.ts";
import { addUser, findUser, loadUser, setPassword, type UserRow } from "./users.ts";

const WRONG_PASSWORD = "The user name or the password is wrong";
const response = { 200: sessionSchema };

async function startSession(services: Services, reply: FastifyReply, user: UserRow): Promise<Session> {
  const { request } = reply;
  const now = services.clock.now();
  const { secret } = await changeAccess(services, async (transaction) => {
    // The password may have been changed while it was being checked.
    const current = await findUser(transaction, user.name);
    if (current?.password_hash !== user.password_hash) throw new HttpError(401, WRONG_PASSWORD);
    const replaced = hashSecret(readCookie(request, "user") ?? "");
    await transaction
      .deleteFrom("credentials")
      .where("kind", "=", "session")
      .where("secret_hash", "=", replaced)
      .execute();
    await transaction.updateTable("users").set({ signed_in_at: now }).where("id", "=", user.id).execute();
    return issueCredential(transaction, { kind: "session", user_id: user.id, created_at: now, used_at: now });
  });
  setCookie(reply, "user", secret);
  request.actor = { kind: "user", name: user.name, role: user.role };
  return { actor: request.actor, setupNeeded: false };
}

/** A public route is audited once it has set `request.actor`. */
export function authRoutes(api: Api, services: Services): void {
  const { db, clock } = services;

  api.get("/auth/session", operation("public", "Who is signed in", { response }), async (request) => {
    const actor = (await request.identify())?.actor ?? null;
    return { actor, setupNeeded: !actor && (await needsSetup(db)) };
  });

  api.post(
    "/auth/setup",
    operation("public", "Create the first admin", { body: setupSchema, response }),
    async ({ body: { key, name, password } }, reply) => {
      // Asked twice: first so that a stranger costs no hashing, then under the lock.
      await requireSetupKey(db, key);
      const password_hash = await hashPassword(password);
      const admin = await changeAccess(services, async (transaction) => {
        await requireSetupKey(transaction, key);
        await transaction.deleteFrom("credentials").where("kind", "=", "setup").execute();
        return addUser(transaction, { name, role: "admin", password_hash, created_at: clock.now() });
      });
      return startSession(services, reply, admin);
    },
  );

  api.post(
    "/auth/sign-in",
    operation("public", "Sign in", { body: signInSchema, response }),
    async (request, reply) => {
      const user = await findUser(db, request.body.name);
      const right = await attemptPassword(services, reply, { ...request.body, storedHash: user?.password_hash });
      if (user && right) return startSession(services, reply, user);
      // An unknown name is not recorded: it may be a password in the wrong field.
      await request.audit({
        actor: user?.name ?? "unknown user",
        action: "Sign-in refused",
        details: user ? "wrong password" : null,
      });
      throw new HttpError(401, WRONG_PASSWORD);
    },
  );

  api.post("/auth/sign-out", operation("public", "Sign out", {}), async (request, reply) => {
    const grant = (await request.identify())?.grant;
    if (grant?.actor.kind === "user") {
      await changeAccess(services, (transaction) =>
        transaction.deleteFrom("credentials").where("secret_hash", "=", grant.secretHash).execute(),
      );
      request.actor = grant.actor;
    }
    setCookie(reply, grant?.actor.kind === "display" ? "display" : "user", "");
    return reply.code(204).send();
  });

  api.post(
    "/auth/display",
    operation("public", "Trade a display link's key for a read-only cookie", { body: displayKeySchema, response }),
    async (request, reply) => {
      const { key } = request.body;
      const [link] = await findGrants(db, [hashSecret(key)], clock.now());
      if (link?.actor.kind !== "display") throw new HttpError(401, "This display link was revoked, or is incomplete");
      // An admin who tries the link out should not be left with access after signing out.
      const current = (await request.identify())?.actor;
      if (current?.kind === "user") return { actor: current, setupNeeded: false };
      setCookie(reply, "display", key);
      return { actor: link.actor, setupNeeded: false };
    },
  );

  api.put(
    "/auth/password",
    operation("viewer", "Change own password", { body: passwordChangeSchema }),
    async ({ body, grant }, reply) => {
      if (!grant?.userId) throw new HttpError(409, "Only a user who has signed in has a password");
      const { id, name, password_hash } = await loadUser(db, grant.userId);
      const attempt = { name, password: body.currentPassword, storedHash: password_hash };
      if (!(await attemptPassword(services, reply, attempt))) {
        throw invalidField("currentPassword", "This is not your current password");
      }
      const passwordHash = await hashPassword(body.password);
      await changeAccess(services, (transaction) => setPassword(transaction, id, passwordHash, grant.secretHash));
      return reply.code(204).send();
    },
  );
}
