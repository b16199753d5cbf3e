import type { List, PageQuery } from "@trunkwatch/api";
import type { AuditEntry, AuditFilter } from "@trunkwatch/api/audit";
import { type SelectQueryBuilder, sql } from "kysely";
import type { Db, Tables } from "../../../platform/db/schema.ts";
import { isoTime } from "../../../platform/runtime/clock.ts";
import { newId } from "../../../platform/runtime/ids.ts";

type Row = Omit<AuditEntry, "at"> & { at: number; search_text: string };
export type NewEntry = Pick<Row, "at" | "actor" | "action"> & Partial<Omit<Row, "search_text">>;

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    audit_log: Row;
  }
}

const MAX_WORDS = 10;
const EXPORT_BATCH = 1000;
let written = 0;

/** Ids keep the order of entries made within one millisecond. */
export function nextEntryId(): string {
  return (written++).toString(16).padStart(8, "0") + newId();
}

/** An entry that is there already is left alone, so that one whose fate is unknown can be written again. */
export async function insertEntry(db: Db, entry: NewEntry): Promise<void> {
  const { id = nextEntryId(), actor, address, action, subject, details, request } = entry;
  // Lowered here, since SQLite lowers only ASCII.
  const search_text = [actor, address, action, subject, details, request].join(" ").toLowerCase();
  await db
    .insertInto("audit_log")
    .values({ ...entry, id, search_text })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

type Matching = SelectQueryBuilder<Tables, "audit_log", object>;

function matching(db: Db, { q = "", from, to }: AuditFilter): Matching {
  let entries: Matching = db.selectFrom("audit_log");
  for (const word of q.toLowerCase().split(/\s+/).filter(Boolean).slice(0, MAX_WORDS)) {
    entries = entries.where(sql<boolean>`search_text like ${`%${word.replace(/[!%_]/g, "!$&")}%`} escape '!'`);
  }
  if (from) entries = entries.where("at", ">=", Date.parse(from));
  if (to) entries = entries.where("at", "<=", Date.parse(to));
  return entries;
}

async function newestOf(entries: Matching, { limit, offset }: PageQuery): Promise<AuditEntry[]> {
  const ordered = entries.selectAll().orderBy("at", "desc").orderBy("id", "desc");
  const rows = await ordered.limit(limit).offset(offset).execute();
  return rows.map(({ search_text: _, at, ...entry }) => ({ ...entry, at: isoTime(at) }));
}

export async function listEntries(db: Db, query: AuditFilter & PageQuery): Promise<List<AuditEntry>> {
  const entries = matching(db, query);
  const { total } = await entries.select(({ fn }) => fn.countAll<number>().as("total")).executeTakeFirstOrThrow();
  return { items: await newestOf(entries, query), total };
}

/** Each batch begins where the last one ended, so entries written meanwhile repeat none. */
export async function allEntries(db: Db, filter: AuditFilter): Promise<AuditEntry[]> {
  const all: AuditEntry[] = [];
  for (let entries = matching(db, filter); ; ) {
    const batch = await newestOf(entries, { limit: EXPORT_BATCH, offset: 0 });
    const last = batch.at(-1);
    if (!last) return all;
    all.push(...batch);
    entries = matching(db, filter).where(sql<boolean>`(at, id) < (${Date.parse(last.at)}, ${last.id})`);
  }
}
