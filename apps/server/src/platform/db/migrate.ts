import { type Migration, Migrator } from "kysely";
import { CommandError, messageOf } from "../runtime/errors.ts";
import { MIGRATIONS } from "./migrations/index.ts";
import type { Db, DialectName } from "./schema.ts";

declare module "./schema.ts" {
  interface Tables {
    kysely_migration: { name: string };
  }
}

export async function migrate(db: Db, dialect: DialectName): Promise<void> {
  const types = { bytes: dialect === "sqlite" ? "blob" : "bytea" } as const;
  const migrations: Record<string, Migration> = {};
  for (const [name, migration] of Object.entries(MIGRATIONS))
    migrations[name] = { up: (target) => migration(target, types) };
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateToLatest();
  if (!error) return;
  if (/previously executed migration .* is missing/.test(messageOf(error))) {
    throw new CommandError(
      "The database was written by a newer release of Trunkwatch. Upgrade, or restore an older backup.",
    );
  }
  throw new CommandError(`The database could not be brought up to date: ${messageOf(error)}`);
}

/** For commands that read a running server's database, and so must not migrate it. */
export async function assertCurrent(db: Db): Promise<void> {
  const applied = await db.selectFrom("kysely_migration").select("name").execute();
  if (applied.length !== Object.keys(MIGRATIONS).length) {
    throw new CommandError(
      "It belongs to another release of Trunkwatch. Run this command from the release that the server runs.",
    );
  }
}
