import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CommandError, messageOf } from "../runtime/errors.ts";
import type { Db } from "./schema.ts";
import { isLocked, kyselyOver, openSqliteFile } from "./sqlite-driver.ts";

export const DATABASE_FILE = "trunkwatch.db";

export function openSqlite(dataDir: string): Db {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    const path = join(dataDir, DATABASE_FILE);
    if (!existsSync(path)) writeFileSync(path, "", { flag: "a", mode: 0o600 });
    const database = openSqliteFile(path);
    // Takes effect only while the database is empty: see `makeReclaimable`.
    database.exec("pragma auto_vacuum = incremental");
    database.exec("pragma journal_mode = WAL");
    database.exec("pragma synchronous = NORMAL");
    database.exec(`pragma journal_size_limit = ${64 * 1024 * 1024}`);
    database.exec("pragma foreign_keys = ON");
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
  const lock = openSqliteFile(join(dataDir, "server.lock"), { busyTimeoutMs: 0 });
  try {
    lock.exec("pragma journal_mode = MEMORY");
    lock.exec("BEGIN EXCLUSIVE");
  } catch (error) {
    lock.close();
    if (!isLocked(error)) throw error;
    throw new CommandError(
      `Another Trunkwatch server is using ${dataDir}. Stop it, or choose another folder with --data.`,
    );
  }
  return () => lock.close();
}
