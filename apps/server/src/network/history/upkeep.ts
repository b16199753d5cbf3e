import { setImmediate } from "node:timers/promises";
import type { Db } from "../../platform/db/schema.ts";
import { DAY, floorTo, HOUR, MINUTE } from "../../platform/runtime/clock.ts";
import type { Settings } from "../../platform/settings.ts";
import { decodeBlock } from "./block.ts";
import { summarizeHour } from "./hourly.ts";
import { mergeBlocks } from "./shards.ts";
import { insertBlock, LEVELS, type Level, type Stream } from "./store.ts";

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

/** Takes in what was packed before, so that a late poll or a clock that stepped back joins its period. */
async function packPeriod(db: Db, stream: Stream, { loose, packed, period }: Packing, start: number): Promise<void> {
  const ofPeriod = db
    .deleteFrom("history_blocks")
    .where("switch_id", "=", stream.switchId)
    .where("kind", "=", stream.kind)
    .where("start_at", ">=", start)
    .where("start_at", "<", start + period);
  const rows = await ofPeriod.where("level", "in", [loose, packed]).returning(["level", "data"]).execute();
  if (rows.length === 0) return;
  // Loose blocks go last, where they override.
  const block = mergeBlocks(rows.sort((a, b) => b.level - a.level).map(({ data }) => decodeBlock(data)));
  await insertBlock(db, stream, packed, start, block);
  if (loose === LEVELS.poll) {
    await ofPeriod.where("level", "=", LEVELS.hour).execute();
    await insertBlock(db, stream, LEVELS.hour, start, summarizeHour(block, start));
  }
}

/** Packs every period that has ended, in many short transactions so that polls and requests get their turn. */
export async function packHistory(db: Db, now: number, stopping?: AbortSignal): Promise<void> {
  for (const packing of PACKINGS) {
    const loose = db.selectFrom("history_blocks").where("level", "=", packing.loose);
    for (;;) {
      const oldest = await loose.select("start_at").orderBy("start_at").limit(1).executeTakeFirst();
      const start = floorTo(oldest?.start_at ?? now, packing.period);
      if (start + packing.period + GRACE_MS > now) break;
      const streams = await loose
        .select(["switch_id as switchId", "kind"])
        .distinct()
        .where("start_at", "<", start + packing.period)
        .execute();
      for (const stream of streams) {
        if (stopping?.aborted) return;
        await db.transaction().execute((transaction) => packPeriod(transaction, stream, packing, start));
        await setImmediate();
      }
    }
  }
}

type Retention = Pick<Settings, "historyDays" | "hourlyHistoryDays">;

/** One period at a time, so that no statement is long. */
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
      await db
        .deleteFrom("history_blocks")
        .where("level", "=", level)
        .where("start_at", "=", oldest.start_at)
        .execute();
      await setImmediate();
    }
  }
}
