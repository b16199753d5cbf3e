import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite, { type Database } from "better-sqlite3";
import { type DialectAdapter, Kysely, SqliteAdapter, SqliteDialect } from "kysely";
import { CommandError, codeOf, messageOf } from "../runtime/errors.ts";
import type { Db } from "./schema.ts";

export const DATABASE_FILE = "trunkwatch.db";

/** SQLite can roll back DDL, though Kysely does not count on it. With this a killed migration leaves nothing behind. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class TransactionalDialect extends SqliteDialect {
  override createAdapter(): DialectAdapter {
    return new TransactionalAdapter();
  }
}

export function kyselyOver(database: Database): Db {
  return new Kysely({ dialect: new TransactionalDialect({ database }) });
}

export function openSqlite(dataDir: string): Db {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    const path = join(dataDir, DATABASE_FILE);
    if (!existsSync(path)) writeFileSync(path, "", { flag: "a", mode: 0o600 });
    const database = new Sqlite(path);
    database.pragma("journal_mode = WAL");
    database.pragma("synchronous = NORMAL");
    database.pragma(`journal_size_limit = ${64 * 1024 * 1024}`);
    database.pragma("foreign_keys = ON");
    return kyselyOver(database);
  } catch (error) {
    throw new CommandError(`Cannot open the database in ${dataDir}: ${messageOf(error)}`);
  }
}

/**
 * Keeps a second server off the folder, and returns the function that lets go.
 * The lock is the operating system's, on a file of its own: it dies with the process and leaves backups free to read.
 */
export function claimDataFolder(dataDir: string): () => void {
  const lock = new Sqlite(join(dataDir, "server.lock"), { timeout: 0 });
  try {
    lock.pragma("journal_mode = MEMORY");
    lock.exec("BEGIN EXCLUSIVE");
  } catch (error) {
    lock.close();
    if (codeOf(error) !== "SQLITE_BUSY") throw error;
    throw new CommandError(
      `Another Trunkwatch server is using ${dataDir}. Stop it, or choose another folder with --data.`,
    );
  }
  return () => lock.close();
}
