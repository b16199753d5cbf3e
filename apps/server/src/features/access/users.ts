import type { Role, User, UserSource } from "@trunkwatch/api/access";
import type { Db } from "../../platform/db/schema.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { newId } from "../../platform/runtime/ids.ts";
import { conflict } from "./changes.ts";

const MAX_USERS = 1000;

export interface UserRow {
  id: string;
  name: string;
  name_key: string;
  role: Role;
  source: UserSource;
  /** Empty for a directory's user. */
  password_hash: string;
  /** The directory's id for the user. */
  subject: string | null;
  /** Sealed. With it the OpenID Connect provider is asked whether the user still exists. */
  refresh_token: string | null;
  created_at: number;
  signed_in_at: number | null;
}

declare module "../../platform/db/schema.ts" {
  interface Tables {
    users: UserRow;
  }
}

export function nameKey(name: string): string {
  return name.normalize("NFKC").toLowerCase();
}

export function describeUser({ id, name, role, source, created_at, signed_in_at }: UserRow): User {
  return { id, name, role, source, createdAt: isoTime(created_at), lastSignInAt: isoTime(signed_in_at) };
}

export function findUser(db: Db, name: string): Promise<UserRow | undefined> {
  return db.selectFrom("users").selectAll().where("name_key", "=", nameKey(name)).executeTakeFirst();
}

export async function loadUser(db: Db, id: string): Promise<UserRow> {
  const user = await db.selectFrom("users").selectAll().where("id", "=", id).executeTakeFirst();
  if (!user) throw new HttpError(404, "There is no such user");
  return user;
}

/** Only local admins count: they can sign in while a directory is down. */
export async function adminNames(db: Db): Promise<string[]> {
  const admins = await db
    .selectFrom("users")
    .select("name")
    .where("role", "=", "admin")
    .where("source", "=", "local")
    .orderBy("name_key")
    .execute();
  return admins.map(({ name }) => name);
}

export async function addUser(
  db: Db,
  user: Pick<UserRow, "name" | "role" | "password_hash" | "created_at"> & Partial<UserRow>,
): Promise<UserRow> {
  const others = await db.selectFrom("users").select("name_key").execute();
  const row: UserRow = {
    source: "local",
    subject: null,
    refresh_token: null,
    ...user,
    id: newId(),
    name_key: nameKey(user.name),
    signed_in_at: null,
  };
  if (others.some(({ name_key }) => name_key === row.name_key)) throw conflict("name", "Another user has this name");
  if (others.length >= MAX_USERS) throw new HttpError(409, `There can be at most ${MAX_USERS} users`);
  await db.insertInto("users").values(row).execute();
  return row;
}

/** Call it before a user is removed or given a lesser role. */
export async function requireAnotherAdmin(db: Db, user: UserRow): Promise<void> {
  if (user.role === "admin" && user.source === "local" && (await adminNames(db)).length === 1) {
    throw conflict(
      "role",
      `${user.name} is the last admin with a local password. Make another local user an admin first`,
    );
  }
}

export function requireLocal({ name, source }: UserRow): void {
  if (source !== "local") throw new HttpError(409, `${name} is a directory user: the role and password are set there`);
}

/** Also ends the user's sessions, but for the one whose hash is given. */
export async function setPassword(db: Db, userId: string, passwordHash: string, keptSession = ""): Promise<void> {
  await db.updateTable("users").set({ password_hash: passwordHash }).where("id", "=", userId).execute();
  await db.deleteFrom("credentials").where("user_id", "=", userId).where("secret_hash", "!=", keptSession).execute();
}
