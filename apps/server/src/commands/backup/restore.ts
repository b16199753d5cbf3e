import { chmodSync, copyFileSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { migrate } from "../../platform/db/migrate.ts";
import { openPostgres } from "../../platform/db/postgres/pool.ts";
import { claimDatabase } from "../../platform/db/postgres/storage.ts";
import { openVault } from "../../platform/db/secret-key.ts";
import { claimDataFolder, DATABASE_FILE } from "../../platform/db/sqlite.ts";
import { kyselyOver, openSqliteFile, type SqliteFile } from "../../platform/db/sqlite-driver.ts";
import { hasBeenUsed } from "../../platform/db/stored-settings.ts";
import { CommandError, messageOf } from "../../platform/runtime/errors.ts";
import { flushFile, type Location } from "./backup.ts";
import { copyToPostgres } from "./postgres-copy.ts";

const REPLACE_HINT = "Give --force to replace it.";

/** Checks a copy of the backup and brings it up to date, before anything is replaced. */
async function prepareCopy(path: string, copy: string, { dataDir, secretKey }: Location): Promise<SqliteFile> {
  let file: SqliteFile | undefined;
  try {
    copyFileSync(path, copy);
    chmodSync(copy, 0o600);
    file = openSqliteFile(copy);
    if (file.prepare("pragma integrity_check(1)").get().integrity_check !== "ok") throw new Error("it is damaged");
    if (!file.prepare("select 1 from sqlite_master where name = 'history_blocks'").get())
      throw new Error("it is not a Trunkwatch backup");
    await migrate(kyselyOver(file), "sqlite");
    await openVault(kyselyOver(file), dataDir, secretKey);
    return file;
  } catch (error) {
    file?.close();
    throw error instanceof CommandError ? error : new CommandError(`Cannot restore ${path}: ${messageOf(error)}`);
  }
}

/** The database that is replaced stays in the folder, under a name that says when. */
async function restoreSqlite(location: Location, path: string, force: boolean): Promise<void> {
  const target = join(location.dataDir, DATABASE_FILE);
  const copy = `${target}.restoring`;
  mkdirSync(location.dataDir, { recursive: true, mode: 0o700 });
  const release = claimDataFolder(location.dataDir);
  try {
    if (existsSync(target) && !force)
      throw new CommandError(`${location.dataDir} already has a database. ${REPLACE_HINT}`);
    (await prepareCopy(path, copy, location)).close();
    flushFile(copy);
    const replaced = `${target}.replaced-${new Date().toISOString().replace(/\W/g, "")}`;
    for (const suffix of ["", "-wal", "-shm"])
      if (existsSync(target + suffix)) renameSync(target + suffix, replaced + suffix);
    renameSync(copy, target);
  } finally {
    rmSync(copy, { force: true });
    release();
  }
}

async function restorePostgres(location: Location, url: string, path: string, force: boolean): Promise<void> {
  const session = await claimDatabase(url);
  const scratch = mkdtempSync(join(tmpdir(), "trunkwatch-restore-"));
  const db = openPostgres(url, { abandonedAfterMs: 0 });
  let file: SqliteFile | undefined;
  try {
    file = await prepareCopy(path, join(scratch, DATABASE_FILE), location);
    await migrate(db, "postgres");
    if (!force && (await hasBeenUsed(db))) {
      throw new CommandError(`The database already holds Trunkwatch's data. ${REPLACE_HINT}`);
    }
    await copyToPostgres(file, db);
  } finally {
    file?.close();
    rmSync(scratch, { recursive: true });
    await Promise.all([db.destroy(), session.close()]);
  }
}

export function restore(location: Location, path: string, { force = false } = {}): Promise<void> {
  const url = location.databaseUrl;
  return url ? restorePostgres(location, url, path, force) : restoreSqlite(location, path, force);
}
