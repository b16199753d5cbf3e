import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { existingDatabaseFile, openBeside } from "../../platform/db/beside.ts";
import { migrate } from "../../platform/db/migrate.ts";
import { kyselyOver, openSqliteFile } from "../../platform/db/sqlite-driver.ts";
import { CommandError, messageOf } from "../../platform/runtime/errors.ts";
import type { Settings } from "../../platform/settings.ts";
import { copyFromPostgres } from "./postgres-copy.ts";

export type Location = Pick<Settings, "dataDir" | "databaseUrl" | "secretKey">;

function backUpSqlite(dataDir: string, path: string): void {
  const database = openSqliteFile(existingDatabaseFile(dataDir));
  try {
    // Reads in one transaction, which a server's writes neither disturb nor wait for.
    database.prepare("vacuum into ?").run(path);
  } finally {
    database.close();
  }
}

async function backUpPostgres(location: Location, path: string): Promise<void> {
  const source = await openBeside(location);
  const file = openSqliteFile(path);
  try {
    await migrate(kyselyOver(file), "sqlite");
    await copyFromPostgres(source, file);
  } finally {
    file.close();
    await source.destroy();
  }
}

export function flushFile(path: string): void {
  const descriptor = openSync(path, "r+");
  fsyncSync(descriptor);
  closeSync(descriptor);
}

/** A backup is a SQLite file, whichever database it came from. It gets its name only once it is whole. */
export async function backUp(location: Location, path: string): Promise<void> {
  if (existsSync(path)) throw new CommandError(`${path} is already there. Choose another name.`);
  const unfinished = `${path}.unfinished`;
  try {
    writeFileSync(unfinished, "", { mode: 0o600 });
    if (location.databaseUrl) await backUpPostgres(location, unfinished);
    else backUpSqlite(location.dataDir, unfinished);
    flushFile(unfinished);
    renameSync(unfinished, path);
  } catch (error) {
    if (existsSync(unfinished)) rmSync(unfinished);
    throw error instanceof CommandError
      ? error
      : new CommandError(`Cannot write the backup ${path}: ${messageOf(error)}`);
  }
}
