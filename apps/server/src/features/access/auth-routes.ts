import {
  displayKeySchema,
  passwordChangeSchema,
  sessionSchema,
  setupSchema,
  signInSchema,
} from "@trunkwatch/api/access";
import type { Services } from "../../network/services.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { HttpError, invalidField } from "../../platform/http/errors.ts";
import { limitAttempts } from "./attempts.ts";
import { changeAccess } from "./changes.ts";
import { setCookie } from "./cookies.ts";
import { findGrants, hashSecret } from "./credentials.ts";
import { loadDirectory } from "./directories/settings.ts";
import { hashPassword, verifyPassword } from "./passwords.ts";
import { needsSetup, requireSetupKey } from "./setup.ts";
import { signIn, startLocalSession } from "./sign-in.ts";
import { addUser, loadUser, requireLocal, setPassword } from "./users.ts";

const response = { 200: sessionSchema };

/** A public route is audited once it has set `request.actor`. */
export function authRoutes(api: Api, services: Services): void {
  const { db, clock, settings } = services;

  api.get("/auth/session", operation("public", "Who is signed in", { response }), async (request) => {
    const { actor = null, grant } = (await request.identify()) ?? {};
    if (actor && actor.kind !== "display") return { actor, setupNeeded: false, source: grant?.source };
    // Someone may sign in at a wall, which must stay up while the database is away.
    const oidc = await loadDirectory(services, "oidc").catch(() => undefined);
    return { actor, setupNeeded: !actor && (await needsSetup(db)), oidcLabel: oidc?.label };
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
      return startLocalSession(services, reply, admin);
    },
  );

  api.post("/auth/sign-in", operation("public", "Sign in", { body: signInSchema, response }), ({ body }, reply) =>
    signIn(services, reply, body),
  );

  api.post("/auth/sign-out", operation("public", "Sign out", {}), async (request, reply) => {
    const grant = (await request.identify())?.grant;
    if (grant?.actor.kind === "user") {
      await changeAccess(services, (transaction) =>
        transaction.deleteFrom("credentials").where("secret_hash", "=", grant.secretHash).execute(),
      );
      request.actor = grant.actor;
    }
    setCookie(reply, settings, grant?.actor.kind === "display" ? "display" : "user", "");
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
      setCookie(reply, settings, "display", key);
      return { actor: link.actor, setupNeeded: false };
    },
  );

  api.put(
    "/auth/password",
    operation("viewer", "Change own password", { body: passwordChangeSchema }),
    async ({ body, grant }, reply) => {
      if (!grant?.userId) throw new HttpError(409, "Only a user who has signed in has a password");
      const user = await loadUser(db, grant.userId);
      requireLocal(user);
      const { id, name, password_hash } = user;
      if (!(await limitAttempts(services, reply, name, () => verifyPassword(body.currentPassword, password_hash)))) {
        throw invalidField("currentPassword", "This is not your current password");
      }
      const passwordHash = await hashPassword(body.password);
      await changeAccess(services, (transaction) => setPassword(transaction, id, passwordHash, grant.secretHash));
      return reply.code(204).send();
    },
  );
}
