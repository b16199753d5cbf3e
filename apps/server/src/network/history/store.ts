import type { KindId, Reading, Readings } from "@trunkwatch/passport/kinds";
import { type Db, inBatches } from "../../platform/db/schema.ts";
import { DAY, floorTo, HOUR } from "../../platform/runtime/clock.ts";
import type { Block } from "./block.ts";
import { maxKey, minKey } from "./hourly.ts";
import { blockOfRecords, countRecord, encodeRecord, type PollRecord, samplesOf } from "./poll-record.ts";
import { ALL_KINDS, type HistoryRow, LEVELS, type Level, readRows, rowsOfBlock } from "./rows.ts";
import { MAX_HASH, nameHash } from "./shards.ts";

export { LEVELS };

declare module "../../platform/db/schema.ts" {
  interface Tables {
    history_blocks: HistoryRow & { switch_id: string };
  }
}

export interface Stream {
  switchId: string;
  kind: string;
}

export async function insertRows(db: Db, switchId: string, rows: readonly HistoryRow[]): Promise<void> {
  for (const batch of inBatches(rows))
    await db
      .insertInto("history_blocks")
      .values(batch.map((row) => ({ switch_id: switchId, ...row })))
      .execute();
}

export function insertBlock(db: Db, stream: Stream, level: Level, startAt: number, block: Block): Promise<void> {
  return insertRows(db, stream.switchId, rowsOfBlock(stream.kind, level, startAt, block));
}

export function blockOfPoll(kind: KindId, readings: readonly Reading[], at: number, stepMs: number): Block {
  return blockOfRecords([{ at, samples: samplesOf(kind, readings, stepMs) }]);
}

/** A kind's step says when its next poll is due; a much longer silence is drawn as a gap, and so is an empty list. */
export function appendPoll(
  db: Db,
  switchId: string,
  readings: Readings,
  at: number,
  stepOf: (kind: KindId) => number,
): Promise<void> {
  const record: PollRecord = {};
  for (const kind of Object.keys(readings) as KindId[])
    record[kind] = samplesOf(kind, readings[kind] ?? [], stepOf(kind));
  const row = { kind: ALL_KINDS, level: LEVELS.poll, start_at: at, hash_from: 0, hash_to: MAX_HASH };
  return insertRows(db, switchId, [{ ...row, samples: countRecord(record), data: encodeRecord(record) }]);
}

export interface HistoryRequest extends Stream {
  /** Field keys. At hour resolution their `minKey` and `maxKey` come too, where they differ from the average. */
  keys: readonly string[];
  /** All readings of the kind, if left out. */
  names?: readonly string[];
  from: number;
  to: number;
  /** At `hour`, the polls of the hour that is not yet summarized come as they are. */
  resolution: "poll" | "hour";
}

function trim({ times, steps, readings }: Block, from: number, to: number): Block {
  const start = times.findLastIndex((time) => time < from) + 1;
  const end = times.findLastIndex((time) => time <= to) + 1;
  for (const series of readings.values())
    for (const [key, samples] of series) series.set(key, samples.slice(start, end));
  return { times: times.slice(start, end), steps: steps.slice(start, end), readings };
}

export async function readHistory(db: Db, request: HistoryRequest): Promise<Block> {
  const { from, to, names, resolution } = request;
  const hourly = resolution === "hour";
  let query = db
    .selectFrom("history_blocks")
    .select(["kind", "level", "start_at", "data"])
    .where("switch_id", "=", request.switchId)
    .where("kind", "in", [request.kind, ALL_KINDS])
    .where("level", "in", hourly ? [LEVELS.poll, LEVELS.hour, LEVELS.hoursOfDay] : [LEVELS.poll, LEVELS.pollsOfHour])
    .where("start_at", ">=", floorTo(from, hourly ? DAY : HOUR))
    .where("start_at", "<=", to);
  if (names?.length === 1 && names[0] !== undefined) {
    const hash = nameHash(names[0]);
    query = query.where("hash_from", "<=", hash).where("hash_to", ">=", hash);
  }
  const filter = {
    names: names && new Set(names),
    keys: new Set(request.keys.flatMap((key) => (hourly ? [key, minKey(key), maxKey(key)] : [key]))),
  };
  return trim(readRows(await query.execute()).blockOf(request.kind, filter), hourly ? floorTo(from, HOUR) : from, to);
}

/** The start of the oldest block that still holds single polls. */
export async function oldestPollAt(db: Db): Promise<number | undefined> {
  const starts: number[] = [];
  for (const level of [LEVELS.poll, LEVELS.pollsOfHour]) {
    const blocks = db.selectFrom("history_blocks").where("level", "=", level);
    const oldest = await blocks.select("start_at").orderBy("start_at").limit(1).executeTakeFirst();
    if (oldest) starts.push(oldest.start_at);
  }
  return starts.length > 0 ? Math.min(...starts) : undefined;
}

export async function clearHistory(db: Db): Promise<void> {
  await db.deleteFrom("history_blocks").execute();
}
