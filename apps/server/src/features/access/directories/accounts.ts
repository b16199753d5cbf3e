import { ROLES, type Role, type SignInRefusal, userNameSchema } from "@trunkwatch/api/access";
import type { GroupRoles } from "@trunkwatch/api/directories";
import type { Db } from "../../../platform/db/schema.ts";
import { addUser, findUser, nameKey, type UserRow } from "../users.ts";
import type { Directory } from "./settings.ts";

/** A person as a directory knows them. */
export interface Account {
  /** The directory's id for the person, which outlives a change of name. */
  subject: string;
  name: string;
  /** Null for someone in no mapped group. */
  role: Role | null;
}

/** The directory vouches for the person, but Trunkwatch does not let them in. */
export class AccountRefused extends Error {
  constructor(
    readonly reason: SignInRefusal,
    readonly accountName: string,
  ) {
    super(reason);
  }
}

export async function highestRole(
  groups: GroupRoles,
  isMember: (group: string) => boolean | Promise<boolean>,
): Promise<Role | null> {
  for (const role of ROLES.toReversed()) {
    for (const group of groups[role]) if (await isMember(group)) return role;
  }
  return null;
}

/** Users are matched by subject, never by name: a name that anyone else has is refused. */
export async function admitAccount(
  db: Db,
  source: Directory,
  { subject, name, role }: Account,
  { now, refreshToken = null }: { now: number; refreshToken?: string | null },
): Promise<UserRow> {
  if (!role) throw new AccountRefused("noGroup", name);
  if (!userNameSchema.safeParse(name).success) throw new AccountRefused("badName", "unknown user");
  const users = db.selectFrom("users").selectAll().where("source", "=", source);
  const known = await users.where("subject", "=", subject).executeTakeFirst();
  const namesake = await findUser(db, name);
  if (namesake && namesake.id !== known?.id) throw new AccountRefused("nameTaken", name);

  const current = { name, role, refresh_token: refreshToken };
  if (!known) return addUser(db, { ...current, source, subject, password_hash: "", created_at: now });
  return db
    .updateTable("users")
    .set({ ...current, name_key: nameKey(name) })
    .where("id", "=", known.id)
    .returningAll()
    .executeTakeFirstOrThrow();
}
