import { setImmediate } from "node:timers/promises";
import { sql } from "kysely";
import type { Db } from "./schema.ts";

/** Free pages that are kept, since polls will soon fill them again. */
const SPARE_SHARE = 0.05;
const PAGES_AT_ONCE = 500;

async function pragma(db: Db, name: string): Promise<number> {
  const { rows } = await sql<Record<string, number>>`pragma ${sql.raw(name)}`.execute(db);
  return rows[0]?.[name] ?? 0;
}

/** Gives a SQLite file's free pages back to the disk, a few at a time so that polls and requests get their turn. */
export async function reclaimSpace(db: Db, stopping: AbortSignal): Promise<void> {
  const spare = SPARE_SHARE * (await pragma(db, "page_count"));
  const free = await pragma(db, "freelist_count");
  if (free <= spare) return;
  for (let left = free; left > 0 && !stopping.aborted; left -= PAGES_AT_ONCE) {
    await sql`pragma incremental_vacuum(${sql.lit(PAGES_AT_ONCE)})`.execute(db);
    await setImmediate();
  }
  // The file shrinks only at a checkpoint.
  await sql`pragma wal_checkpoint(passive)`.execute(db);
}

/** A database made without `auto_vacuum` gains it only by being rewritten, which takes as much free disk again. */
export async function makeReclaimable(db: Db): Promise<void> {
  if ((await pragma(db, "auto_vacuum")) !== 0) return;
  await sql`pragma auto_vacuum = incremental`.execute(db);
  await sql`vacuum`.execute(db);
}
