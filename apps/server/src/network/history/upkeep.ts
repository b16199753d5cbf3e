import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { KIND_IDS } from "@trunkwatch/passport/kinds";
import type { Expression, ExpressionBuilder, SqlBool } from "kysely";
import type { Db, Tables } from "../../platform/db/schema.ts";
import { DAY, floorTo, HOUR, MINUTE } from "../../platform/runtime/clock.ts";
import { startWorker } from "../../platform/runtime/threads.ts";
import type { Settings } from "../../platform/settings.ts";
import { lockSwitches, switchIds } from "../switches/store.ts";
import { ALL_KINDS, type HistoryRow, LEVELS, type Level, type PackingTask, packRows } from "./rows.ts";
import { insertRows } from "./store.ts";

/** So few are packed in less time than a thread takes to start. */
const FEW_SWITCHES = 16;
const ROWS_PER_DELETE = 200;
/** Naming them lets a query for one switch's period use the whole index. */
const KINDS_STORED = [ALL_KINDS, ...KIND_IDS];
/** A poll is filed under the time it began, so one may still arrive for an hour that has just ended. */
const GRACE_MS = 5 * MINUTE;

interface Packing {
  loose: Level;
  packed: Level;
  period: number;
}

const PACKINGS: Packing[] = [
  { loose: LEVELS.poll, packed: LEVELS.pollsOfHour, period: HOUR },
  { loose: LEVELS.hour, packed: LEVELS.hoursOfDay, period: DAY },
];

type Pack = (task: PackingTask) => Promise<HistoryRow[]>;

/** Takes in what was packed before, so that a late poll or a clock that stepped back joins its period. */
async function packPeriod(
  db: Db,
  switchId: string,
  { loose, packed, period }: Packing,
  start: number,
  pack: Pack,
): Promise<void> {
  const ofPeriod =
    (levels: Level[]) =>
    ({ and, eb }: ExpressionBuilder<Tables, "history_blocks">): Expression<SqlBool> =>
      and([
        eb("switch_id", "=", switchId),
        eb("kind", "in", KINDS_STORED),
        eb("level", "in", levels),
        eb("start_at", ">=", start),
        eb("start_at", "<", start + period),
      ]);
  const stored = db.selectFrom("history_blocks").where(ofPeriod([loose, packed]));
  const rows = await stored.select(["kind", "level", "start_at", "data"]).execute();
  if (!rows.some(({ level }) => level === loose)) return;
  const replacements = await pack({ rows, packed, start });
  await db.transaction().execute(async (transaction) => {
    if (!(await lockSwitches(transaction, [switchId])).has(switchId)) return;
    const present = await transaction
      .selectFrom("history_blocks")
      .where(ofPeriod([loose, packed]))
      .select("level")
      .execute();
    // A poll has been added meanwhile, so the period is left for the next run.
    if (present.length !== rows.length) return;
    const replaced = loose === LEVELS.poll ? [loose, packed, LEVELS.hour] : [loose, packed];
    await transaction.deleteFrom("history_blocks").where(ofPeriod(replaced)).execute();
    await insertRows(transaction, switchId, replacements);
  });
}

/** Packs every period that has ended, a switch at a time, so that polls and requests get their turn. */
export async function packHistory(db: Db, now: number, stopping?: AbortSignal): Promise<void> {
  const ids = await switchIds(db);
  let worker: Worker | undefined;
  async function pack(task: PackingTask): Promise<HistoryRow[]> {
    if (ids.length <= FEW_SWITCHES) return packRows(task);
    worker ??= startWorker("packing-worker", import.meta.url);
    worker.postMessage(task);
    return (await once(worker, "message"))[0];
  }

  try {
    for (const packing of PACKINGS) {
      const loose = db.selectFrom("history_blocks").where("level", "=", packing.loose).select("start_at");
      for (let start = Number.MIN_SAFE_INTEGER; ; start += packing.period) {
        const oldest = await loose.where("start_at", ">=", start).orderBy("start_at").limit(1).executeTakeFirst();
        start = floorTo(oldest?.start_at ?? now, packing.period);
        if (start + packing.period + GRACE_MS > now) break;
        for (const id of ids) {
          if (stopping?.aborted) return;
          await packPeriod(db, id, packing, start, pack);
          await setImmediate();
        }
      }
    }
  } finally {
    await worker?.terminate();
  }
}

type Retention = Pick<Settings, "historyDays" | "hourlyHistoryDays">;

/** A few switches and one period at a time, so that no statement is long. */
export async function expireHistory(db: Db, now: number, retention: Retention, stopping: AbortSignal): Promise<void> {
  const cutoffs: [Level, number][] = [
    [LEVELS.pollsOfHour, now - retention.historyDays * DAY - HOUR],
    [LEVELS.hoursOfDay, now - retention.hourlyHistoryDays * DAY - DAY],
  ];
  for (const [level, cutoff] of cutoffs) {
    const expired = db.selectFrom("history_blocks").where("level", "=", level).where("start_at", "<=", cutoff);
    while (!stopping.aborted) {
      const oldest = await expired.select("start_at").orderBy("start_at").limit(1).executeTakeFirst();
      if (!oldest) break;
      const ofPeriod = expired.where("start_at", "=", oldest.start_at);
      await db
        .deleteFrom("history_blocks")
        .where("level", "=", level)
        .where("start_at", "=", oldest.start_at)
        .where("switch_id", "in", ofPeriod.select("switch_id").limit(ROWS_PER_DELETE))
        .execute();
      await setImmediate();
    }
  }
}
