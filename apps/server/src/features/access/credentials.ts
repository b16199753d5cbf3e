import { createHash, randomBytes } from "node:crypto";
import type { Actor, Role, UserSource } from "@trunkwatch/api/access";
import type { Db } from "../../platform/db/schema.ts";
import { DAY } from "../../platform/runtime/clock.ts";
import { newId } from "../../platform/runtime/ids.ts";

/** Lets a person, or a scanner for leaked secrets, tell what a secret is for. */
const PREFIXES = { session: "tws", token: "twt", display: "twd", setup: "twi" } as const;
export type CredentialKind = keyof typeof PREFIXES;

/** An open page counts as use. */
export const SESSION_IDLE_MS = 14 * DAY;

/** A random secret that someone holds. A session takes its name and role from its user. */
export interface CredentialRow {
  id: string;
  kind: CredentialKind;
  secret_hash: string;
  user_id: string | null;
  name: string | null;
  role: Role | null;
  wall_id: string | null;
  created_by: string | null;
  created_at: number;
  used_at: number | null;
}

declare module "../../platform/db/schema.ts" {
  interface Tables {
    credentials: CredentialRow;
  }
}

/** A valid credential, and whom it stands for. */
export interface Grant {
  secretHash: string;
  actor: Actor;
  userId: string | null;
  source: UserSource | undefined;
  usedAt: number | null;
}

/** 256 random bits cannot be guessed, so a fast hash is enough. */
export function hashSecret(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}

export async function issueCredential(
  db: Db,
  fields: Pick<CredentialRow, "kind" | "created_at"> & Partial<CredentialRow>,
): Promise<{ secret: string; row: CredentialRow }> {
  const secret = `${PREFIXES[fields.kind]}_${randomBytes(32).toString("base64url")}`;
  const values = { ...fields, id: newId(), secret_hash: hashSecret(secret) };
  return { secret, row: await db.insertInto("credentials").values(values).returningAll().executeTakeFirstOrThrow() };
}

export async function findGrants(db: Db, secretHashes: readonly string[], now: number): Promise<Grant[]> {
  const rows = await db
    .selectFrom("credentials")
    .leftJoin("users", "users.id", "credentials.user_id")
    .select(["kind", "secret_hash", "user_id", "used_at", "source"])
    .select(({ fn }) => [
      fn.coalesce("users.name", "credentials.name").as("name"),
      fn.coalesce("users.role", "credentials.role").as("role"),
    ])
    .where("secret_hash", "in", secretHashes)
    .execute();
  return rows.flatMap(({ kind, name, role, secret_hash, user_id, used_at, source }) => {
    if (kind === "setup" || name === null || role === null) return [];
    if (kind === "session" && now - (used_at ?? 0) > SESSION_IDLE_MS) return [];
    const actor: Actor = kind === "session" ? { kind: "user", name, role } : { kind, name: `${name} (${kind})`, role };
    return [{ secretHash: secret_hash, actor, userId: user_id, source: source ?? undefined, usedAt: used_at }];
  });
}
