import type { FastifyReply } from "fastify";
import type { Services } from "../../network/services.ts";
import type { Db } from "../../platform/db/schema.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import { newId } from "../../platform/runtime/ids.ts";
import { hashSecret } from "./credentials.ts";
import { nameKey } from "./users.ts";

interface Attempt {
  id: string;
  /** Hashed, since people type their password into the name field. */
  name_hash: string;
  address: string;
  at: number;
}

declare module "../../platform/db/schema.ts" {
  interface Tables {
    password_attempts: Attempt;
  }
}

const WINDOW_MS = 5 * MINUTE;

/** The limit for a name alone is the highest, so that one address cannot lock a user out everywhere. */
const LIMITS: readonly { sharing: readonly (keyof Attempt)[]; most: number }[] = [
  { sharing: ["name_hash", "address"], most: 5 },
  { sharing: ["address"], most: 20 },
  { sharing: ["name_hash"], most: 50 },
];

/** Counted before the password is checked, so that attempts made at the same moment count too. */
async function countOrWait(db: Db, attempt: Attempt): Promise<number> {
  const { at, name_hash, address } = attempt;
  // Attempts far in the future were made before the clock was set back.
  await db
    .deleteFrom("password_attempts")
    .where((where) => where("at", "<=", at - WINDOW_MS).or("at", ">", at + WINDOW_MS))
    .execute();
  const recent = await db
    .selectFrom("password_attempts")
    .selectAll()
    .where((where) => where("name_hash", "=", name_hash).or("address", "=", address))
    .orderBy("at", "desc")
    .execute();
  const waits = LIMITS.map(({ sharing, most }) => {
    const blocking = recent.filter((other) => sharing.every((key) => other[key] === attempt[key]))[most - 1];
    return blocking ? blocking.at + WINDOW_MS - at : 0;
  });
  const waitMs = Math.max(...waits);
  if (waitMs === 0) await db.insertInto("password_attempts").values(attempt).execute();
  return waitMs;
}

export async function forgetAttempts(db: Db, name: string, address?: string): Promise<void> {
  const attempts = db.deleteFrom("password_attempts").where("name_hash", "=", hashSecret(nameKey(name)));
  await (address === undefined ? attempts : attempts.where("address", "=", address)).execute();
}

/** Runs `check`, which answers something falsy for a wrong password. Past a limit it refuses without looking. */
export async function limitAttempts<Outcome>(
  { db, locks, clock }: Services,
  reply: FastifyReply,
  name: string,
  check: () => Promise<Outcome>,
): Promise<Outcome> {
  const who = { id: newId(), name_hash: hashSecret(nameKey(name)), address: reply.request.ip };
  const waitMs = await locks.run("password-attempts", () => countOrWait(db, { ...who, at: clock.now() }));
  if (waitMs > 0) {
    reply.header("retry-after", Math.ceil(waitMs / SECOND));
    throw new HttpError(429, `Too many wrong passwords. Try again in ${Math.ceil(waitMs / MINUTE)} min`);
  }
  const right = await check().catch(async (error: unknown) => {
    // Tries at a directory that is down must not lock out the local admin at the same address.
    await db.deleteFrom("password_attempts").where("id", "=", who.id).execute();
    throw error;
  });
  if (right) await forgetAttempts(db, name, who.address);
  return right;
}
