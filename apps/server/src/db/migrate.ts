import { Migrator } from "kysely";
import { CommandError, messageOf } from "../runtime/errors.ts";
import { MIGRATIONS } from "./migrations/index.ts";
import type { Db, DialectName } from "./schema.ts";

export async function migrate(db: Db, dialect: DialectName): Promise<void> {
  const types = { bytes: dialect === "sqlite" ? "blob" : "bytea" } as const;
  const migrations = Object.fromEntries(
    Object.entries(MIGRATIONS).map(([name, migration]) => [
      name,
      { up: (target: Parameters<typeof migration>[0]) => migration(target, types) },
    ]),
  );
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateToLatest();
  if (!error) return;
  if (/previously executed migration .* is missing/.test(messageOf(error))) {
    throw new CommandError("The database was written by a newer release of Trunkwatch. Upgrade, or restore a backup.");
  }
  throw new CommandError(`The database could not be brought up to date: ${messageOf(error)}`);
}
