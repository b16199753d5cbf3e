import { randomBytes } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { type ImportResult, MAX_IMPORT_BYTES } from "@trunkwatch/api/import";
import { insertEntry } from "../../features/access/index.ts";
import { importList, preview, readList, type SwitchList } from "../../features/import/index.ts";
import { openBeside } from "../../platform/db/beside.ts";
import { migrate } from "../../platform/db/migrate.ts";
import type { Db } from "../../platform/db/schema.ts";
import { openVault } from "../../platform/db/secret-key.ts";
import { DATABASE_FILE, openSqlite } from "../../platform/db/sqlite.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { CommandError, messageOf } from "../../platform/runtime/errors.ts";
import { Vault } from "../../platform/runtime/secrets.ts";
import type { Settings } from "../../platform/settings.ts";

export interface FileOptions {
  dryRun?: boolean;
  encoding?: string;
}

/** Reads no further than it takes to know that the file is too large. */
async function readFileList(file: string, encoding: string | undefined): Promise<SwitchList> {
  try {
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > MAX_IMPORT_BYTES) break;
    }
    return await readList(Buffer.concat(chunks), encoding);
  } catch (error) {
    throw new CommandError(error instanceof HttpError ? error.message : `Cannot read ${file}: ${messageOf(error)}`);
  }
}

async function createDatabase(dataDir: string): Promise<Db> {
  const db = openSqlite(dataDir);
  await migrate(db, "sqlite");
  // Said aloud, since a forgotten --data looks like success otherwise.
  console.error(`Created a new database in ${resolve(dataDir)}.`);
  return db;
}

/** A running server finds the new switches by itself. */
export async function importFile(settings: Settings, file: string, options: FileOptions): Promise<ImportResult> {
  const { dataDir, databaseUrl, secretKey } = settings;
  const { dryRun = false, encoding } = options;
  const list = await readFileList(file, encoding);
  if (databaseUrl && !secretKey) throw new CommandError("Set TRUNKWATCH_SECRET_KEY to the servers' key.");
  const isFirst = !databaseUrl && !existsSync(join(dataDir, DATABASE_FILE));
  if (isFirst && dryRun) return preview(list, new Vault(randomBytes(32)), []);

  const db = await (isFirst ? createDatabase(dataDir) : openBeside(settings));
  try {
    const now = Date.now();
    const result = await importList(list, { db, vault: await openVault(db, dataDir, secretKey), now, dryRun });
    const entry = { at: now, actor: "command line", action: "Import switches", details: `added: ${result.added}` };
    if (!dryRun) await insertEntry(db, entry);
    return result;
  } finally {
    await db.destroy();
  }
}
