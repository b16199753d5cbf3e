import { deflateRawSync, inflateRawSync } from "node:zlib";
import { fieldReader } from "@trunkwatch/passport";
import { isCurrent, KIND_IDS, KINDS, type KindId, type Reading } from "@trunkwatch/passport/kinds";
import type { Block, BlockFilter, Sample } from "./block.ts";

// All that one poll adds to history is one row, which is cheap to write. It lasts until its hour is packed into blocks.

const FORMAT = 2;

/** A sample for each name, or the one that all of them have. */
type Column = Sample[] | Sample;
/** The step to the next poll, the readings' names, and the columns by field key. */
type Samples = [stepMs: number, names: string[], columns: Record<string, Column>];
export type PollRecord = Partial<Record<string, Samples>>;

const METRICS_BY_KIND = new Map(
  KIND_IDS.map((kind) => [
    kind,
    KINDS[kind].fields.filter(({ metric }) => metric).map(({ key }) => ({ key, read: fieldReader(kind, key) })),
  ]),
);

function sampleOf(value: unknown): Sample {
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value === "boolean") return Number(value);
  return typeof value === "string" ? value : null;
}

/** Values that the read missed are left out, which makes a gap. So does a poll without readings. */
export function samplesOf(kind: KindId, readings: readonly Reading[], stepMs: number): Samples {
  const columns: Samples[2] = {};
  const hasStale = readings.some(({ stale }) => stale);
  for (const { key, read } of METRICS_BY_KIND.get(kind) ?? []) {
    const samples = readings.map((reading) => (hasStale && !isCurrent(reading, key) ? null : sampleOf(read(reading))));
    const first = samples[0] ?? null;
    if (samples.some((sample) => sample !== first)) columns[key] = samples;
    else if (first !== null) columns[key] = first;
  }
  return [stepMs, readings.map(({ name }) => name), columns];
}

export function encodeRecord(record: PollRecord): Buffer {
  return Buffer.concat([Buffer.of(FORMAT), deflateRawSync(JSON.stringify(record), { level: 1, memLevel: 6 })]);
}

export function decodeRecord(data: Uint8Array): PollRecord {
  if (data[0] !== FORMAT) throw new Error(`A poll's history has the unknown format ${data[0]}`);
  return JSON.parse(inflateRawSync(data.subarray(1)).toString());
}

export function countRecord(record: PollRecord): number {
  let count = 0;
  for (const [, names, columns] of Object.values(record).filter((samples) => samples !== undefined)) {
    for (const column of Object.values(columns)) {
      if (!Array.isArray(column)) count += names.length;
      else for (const sample of column) if (sample !== null) count++;
    }
  }
  return count;
}

/** One kind's samples from some polls, in the order given. */
export function blockOfRecords(
  polls: readonly { at: number; samples: Samples | undefined }[],
  filter: BlockFilter = {},
): Block {
  const found = polls.flatMap(({ at, samples }) => (samples ? [{ at, samples }] : []));
  const readings: Block["readings"] = new Map();
  for (const [place, { samples }] of found.entries()) {
    const columns = Object.entries(samples[2]).filter(([key]) => filter.keys?.has(key) !== false);
    for (const [at, name] of samples[1].entries()) {
      if (filter.names?.has(name) === false) continue;
      const series = readings.get(name) ?? new Map<string, Sample[]>();
      readings.set(name, series);
      for (const [key, column] of columns) {
        const sample = Array.isArray(column) ? (column[at] ?? null) : column;
        if (sample === null) continue;
        const target = series.get(key) ?? new Array<Sample>(found.length).fill(null);
        target[place] = sample;
        series.set(key, target);
      }
    }
  }
  return { times: found.map(({ at }) => at), steps: found.map(({ samples }) => samples[0]), readings };
}
