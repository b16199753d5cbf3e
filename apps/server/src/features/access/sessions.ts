import { type Session, SIGN_IN_REFUSALS } from "@trunkwatch/api/access";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Services } from "../../network/services.ts";
import type { Db } from "../../platform/db/schema.ts";
import { changeAccess } from "./changes.ts";
import { readCookie, setCookie } from "./cookies.ts";
import { hashSecret, issueCredential } from "./credentials.ts";
import type { AccountRefused } from "./directories/accounts.ts";
import type { UserRow } from "./users.ts";

/** `admit` names the user, or refuses, in the transaction that stores the session. */
export async function startSession(
  services: Services,
  reply: FastifyReply,
  admit: (transaction: Db) => Promise<UserRow>,
): Promise<Session> {
  const { request } = reply;
  const now = services.clock.now();
  const { user, secret } = await changeAccess(services, async (transaction) => {
    const user = await admit(transaction);
    const replaced = hashSecret(readCookie(request, "user") ?? "");
    await transaction
      .deleteFrom("credentials")
      .where("kind", "=", "session")
      .where("secret_hash", "=", replaced)
      .execute();
    await transaction.updateTable("users").set({ signed_in_at: now }).where("id", "=", user.id).execute();
    const session = { kind: "session", user_id: user.id, created_at: now, used_at: now } as const;
    return { user, ...(await issueCredential(transaction, session)) };
  });
  setCookie(reply, services.settings, "user", secret);
  request.actor = { kind: "user", name: user.name, role: user.role };
  return { actor: request.actor, setupNeeded: false };
}

export function auditRefusal(request: FastifyRequest, { accountName, reason }: AccountRefused): Promise<void> {
  const actor = accountName.slice(0, 64) || "unknown user";
  return request.audit({ actor, action: "Sign-in refused", details: SIGN_IN_REFUSALS[reason] });
}
