import { type Block, type BlockFilter, decodeBlock, encodeBlock } from "./block.ts";
import { summarizeHour } from "./hourly.ts";
import { blockOfRecords, decodeRecord } from "./poll-record.ts";
import { countSamples, mergeBlocks, splitBlock } from "./shards.ts";

/** A poll is written on its own, and later packed with the rest of its hour. Hourly figures do the same by the day. */
export const LEVELS = { poll: 0, pollsOfHour: 1, hour: 2, hoursOfDay: 3 } as const;
export type Level = (typeof LEVELS)[keyof typeof LEVELS];

/** In place of a kind, on the row that holds a whole poll. */
export const ALL_KINDS = "*";

export interface HistoryRow {
  kind: string;
  level: Level;
  start_at: number;
  hash_from: number;
  hash_to: number;
  samples: number;
  data: Uint8Array;
}

export type StoredRow = Pick<HistoryRow, "kind" | "level" | "start_at" | "data">;

export function rowsOfBlock(kind: string, level: Level, startAt: number, block: Block): HistoryRow[] {
  return splitBlock(block).map((shard) => ({
    kind,
    level,
    start_at: startAt,
    hash_from: shard.hashFrom,
    hash_to: shard.hashTo,
    samples: countSamples(shard.block),
    data: encodeBlock(shard.block),
  }));
}

/** Reads rows of one switch. Where two have a sample for the same time, the one that is not yet packed stands. */
export function readRows(rows: readonly StoredRow[]): {
  kinds: string[];
  blockOf(kind: string, filter?: BlockFilter): Block;
} {
  const blocks = rows.filter(({ kind }) => kind !== ALL_KINDS).sort((a, b) => b.level - a.level);
  const polls = rows
    .filter(({ kind }) => kind === ALL_KINDS)
    .map((row) => ({ at: row.start_at, record: decodeRecord(row.data) }));
  return {
    kinds: [...new Set([...blocks.map(({ kind }) => kind), ...polls.flatMap(({ record }) => Object.keys(record))])],
    blockOf: (kind, filter) =>
      mergeBlocks([
        ...blocks.filter((row) => row.kind === kind).map(({ data }) => decodeBlock(data, filter)),
        blockOfRecords(
          polls.map(({ at, record }) => ({ at, samples: record[kind] })),
          filter,
        ),
      ]),
  };
}

export interface PackingTask {
  rows: StoredRow[];
  packed: Level;
  start: number;
}

/** The rows that replace one switch's rows of one period. An hour's polls also give its hourly figures. */
export function packRows({ rows, packed, start }: PackingTask): HistoryRow[] {
  const { kinds, blockOf } = readRows(rows);
  return kinds.flatMap((kind) => {
    const block = blockOf(kind);
    const figures =
      packed === LEVELS.pollsOfHour ? rowsOfBlock(kind, LEVELS.hour, start, summarizeHour(block, start)) : [];
    return [...rowsOfBlock(kind, packed, start, block), ...figures];
  });
}
