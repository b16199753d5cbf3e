import { existsSync } from "node:fs";
import { join } from "node:path";
import { CommandError } from "../runtime/errors.ts";
import type { Settings } from "../settings.ts";
import { assertCurrent } from "./migrate.ts";
import { openPostgres } from "./postgres/pool.ts";
import { firstContact } from "./postgres/storage.ts";
import type { Db } from "./schema.ts";
import { DATABASE_FILE, openSqlite } from "./sqlite.ts";

export function existingDatabaseFile(dataDir: string): string {
  const path = join(dataDir, DATABASE_FILE);
  if (!existsSync(path))
    throw new CommandError(`There is no database in ${dataDir}. Name the server's folder with --data.`);
  return path;
}

/** Opens a database that a server may be using, for a command. The caller destroys it. */
export async function openBeside({ dataDir, databaseUrl }: Pick<Settings, "dataDir" | "databaseUrl">): Promise<Db> {
  if (!databaseUrl) existingDatabaseFile(dataDir);
  const db = databaseUrl ? openPostgres(databaseUrl, { abandonedAfterMs: 0 }) : openSqlite(dataDir);
  try {
    await (databaseUrl ? firstContact(databaseUrl, () => assertCurrent(db)) : assertCurrent(db));
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}
