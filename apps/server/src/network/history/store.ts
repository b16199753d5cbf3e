import { isCurrent, KINDS, type KindId, type Reading, type Readings, valueAt } from "@trunkwatch/passport/kinds";
import { type Db, inBatches } from "../../platform/db/schema.ts";
import { DAY, floorTo, HOUR } from "../../platform/runtime/clock.ts";
import { type Block, decodeBlock, encodeBlock, type Sample } from "./block.ts";
import { maxKey, minKey } from "./hourly.ts";
import { countSamples, mergeBlocks, nameHash, splitBlock } from "./shards.ts";

declare module "../../platform/db/schema.ts" {
  interface Tables {
    history_blocks: {
      switch_id: string;
      kind: string;
      level: Level;
      start_at: number;
      hash_from: number;
      hash_to: number;
      samples: number;
      data: Buffer;
    };
  }
}

/** A poll is written on its own, and later packed with the rest of its hour. Hourly figures do the same by the day. */
export const LEVELS = { poll: 0, pollsOfHour: 1, hour: 2, hoursOfDay: 3 } as const;
export type Level = (typeof LEVELS)[keyof typeof LEVELS];

export interface Stream {
  switchId: string;
  kind: string;
}

export async function insertBlock(db: Db, stream: Stream, level: Level, startAt: number, block: Block): Promise<void> {
  const rows = splitBlock(block).map((shard) => ({
    switch_id: stream.switchId,
    kind: stream.kind,
    level,
    start_at: startAt,
    hash_from: shard.hashFrom,
    hash_to: shard.hashTo,
    samples: countSamples(shard.block),
    data: encodeBlock(shard.block),
  }));
  for (const batch of inBatches(rows)) await db.insertInto("history_blocks").values(batch).execute();
}

function sampleOf(value: unknown): Sample {
  if (typeof value === "boolean") return Number(value);
  return typeof value === "string" || (typeof value === "number" && Number.isFinite(value)) ? value : null;
}

/** Values that the read missed are left out, which makes a gap. */
export function blockOfPoll(kind: KindId, readings: readonly Reading[], at: number, stepMs: number): Block {
  const keys = KINDS[kind].fields.filter((field) => field.metric).map((field) => field.key);
  const block: Block = { times: [at], steps: [stepMs], readings: new Map() };
  for (const reading of readings) {
    const series = new Map<string, Sample[]>();
    for (const key of keys) {
      const sample = sampleOf(valueAt(reading, key));
      if (sample !== null && isCurrent(reading, key)) series.set(key, [sample]);
    }
    block.readings.set(reading.name, series);
  }
  return block;
}

/** `stepMs` says when the next poll is due; a much longer silence is drawn as a gap. */
export async function appendPoll(
  db: Db,
  switchId: string,
  readings: Readings,
  at: number,
  stepMs: number,
): Promise<void> {
  for (const kind of Object.keys(readings) as KindId[]) {
    const ofKind = readings[kind] ?? [];
    if (ofKind.length > 0)
      await insertBlock(db, { switchId, kind }, LEVELS.poll, at, blockOfPoll(kind, ofKind, at, stepMs));
  }
}

/** Marks the moment that a switch fell silent, so that even one missed poll shows. */
export function appendGap(db: Db, stream: Stream, at: number, stepMs: number): Promise<void> {
  return insertBlock(db, stream, LEVELS.poll, at, { times: [at], steps: [stepMs], readings: new Map() });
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
    .select("data")
    .where("switch_id", "=", request.switchId)
    .where("kind", "=", request.kind)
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
  const blocks = (await query.execute()).map(({ data }) => decodeBlock(data, filter));
  return trim(mergeBlocks(blocks), hourly ? floorTo(from, HOUR) : from, to);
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
