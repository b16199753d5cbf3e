import { deflateRawSync, inflateRawSync } from "node:zlib";
import { ByteReader, ByteWriter, unzigzag, zigzag } from "@trunkwatch/passport/compact";

/** A number, a state's name, or null where nothing is known. Booleans are kept as 0 and 1. */
export type Sample = number | string | null;

/** Samples of some readings of one kind on one switch. Every series has one sample for each time. */
export interface Block {
  times: number[];
  /** For each time, the milliseconds after which the next sample was due. */
  steps: number[];
  /** By reading name, then by field key. */
  readings: Map<string, Map<string, Sample[]>>;
}

export interface BlockFilter {
  names?: ReadonlySet<string>;
  keys?: ReadonlySet<string>;
}

const FORMAT = 1;
/** A series begins with its type. From `NUMBERS` up, the type also gives the power of ten that scales it. */
const ABSENT = 0;
const STATES = 1;
const NUMBERS = 2;
const MIN_EXPONENT = -3;
/** Leaves room for a difference and its sign below 2^53. */
const MAX_MANTISSA = 2 ** 50;

function mantissa(value: number, exponent: number): number {
  return Math.round(exponent < 0 ? value * 10 ** -exponent : value / 10 ** exponent);
}

/** The largest power of ten that divides every sample, to three decimals. */
function commonExponent(samples: readonly Sample[]): number {
  let largest = 0;
  for (const sample of samples) if (typeof sample === "number") largest = Math.max(largest, Math.abs(sample));
  if (largest === 0) return 0;
  let finest = MIN_EXPONENT;
  while (mantissa(largest, finest) > MAX_MANTISSA) finest++;
  let zeros = 15;
  let divisor = 10 ** zeros;
  for (const sample of samples) {
    if (typeof sample !== "number") continue;
    const scaled = mantissa(sample, finest);
    while (scaled % divisor !== 0) {
      zeros--;
      divisor /= 10;
    }
  }
  return finest + zeros;
}

function writeSeries(out: ByteWriter, samples: readonly Sample[] | undefined, states: Map<string, number>): void {
  const first = samples?.find((sample) => sample !== null);
  if (samples === undefined || first === undefined) {
    out.uint(ABSENT);
  } else if (typeof first === "string") {
    out.uint(STATES);
    for (const sample of samples) {
      if (typeof sample === "string" && !states.has(sample)) states.set(sample, states.size + 1);
      out.uint(typeof sample === "string" ? (states.get(sample) ?? 0) : 0);
    }
  } else {
    const exponent = commonExponent(samples);
    out.uint(NUMBERS + exponent - MIN_EXPONENT);
    let previous = 0;
    for (const sample of samples) {
      if (typeof sample === "number") {
        const scaled = mantissa(sample, exponent);
        out.uint(zigzag(scaled - previous) + 1);
        previous = scaled;
      } else {
        out.uint(0);
      }
    }
  }
}

function readSeries(input: ByteReader, type: number, length: number, states: readonly string[]): Sample[] {
  const samples: Sample[] = [];
  const exponent = type - NUMBERS + MIN_EXPONENT;
  const scale = 10 ** Math.abs(exponent);
  let scaled = 0;
  for (let index = 0; index < length; index++) {
    const code = input.uint();
    if (code === 0) samples.push(null);
    else if (type === STATES) samples.push(states[code - 1] ?? null);
    else {
      scaled += unzigzag(code - 1);
      samples.push(exponent < 0 ? scaled / scale : scaled * scale);
    }
  }
  return samples;
}

function writeDifferences(out: ByteWriter, values: readonly number[]): void {
  values.forEach((value, index) => {
    out.uint(zigzag(value - (values[index - 1] ?? 0)));
  });
}

function readDifferences(input: ByteReader, length: number): number[] {
  let value = 0;
  return Array.from({ length }, () => {
    value += unzigzag(input.uint());
    return value;
  });
}

/** docs/storage-formats.md gives the layout. Samples must be finite; they keep three decimals. */
export function encodeBlock({ times, steps, readings }: Block): Buffer {
  const keys = new Set<string>();
  for (const series of readings.values()) for (const key of series.keys()) keys.add(key);

  const states = new Map<string, number>();
  const body = new ByteWriter();
  const reading = new ByteWriter();
  for (const series of readings.values()) {
    for (const key of keys) writeSeries(reading, series.get(key), states);
    body.section(reading.take());
  }

  const head = new ByteWriter();
  head.section(Buffer.from(JSON.stringify([[...readings.keys()], [...keys], [...states.keys()]])));
  head.uint(times.length);
  writeDifferences(head, times);
  writeDifferences(head, steps);
  return Buffer.concat([Buffer.of(FORMAT), deflateRawSync(Buffer.concat([head.take(), body.take()]))]);
}

/** A series that holds only nulls is left out. */
export function decodeBlock(data: Uint8Array, filter: BlockFilter = {}): Block {
  if (data[0] !== FORMAT) throw new Error(`A history block has the unknown format ${data[0]}`);
  const input = new ByteReader(inflateRawSync(data.subarray(1)));
  const [names, keys, states]: [string[], string[], string[]] = JSON.parse(input.text());
  const length = input.uint();
  const block: Block = {
    times: readDifferences(input, length),
    steps: readDifferences(input, length),
    readings: new Map(),
  };

  for (const name of names) {
    const size = input.uint();
    if (filter.names && !filter.names.has(name)) {
      input.skip(size);
      continue;
    }
    const series = new Map<string, Sample[]>();
    for (const key of keys) {
      const type = input.uint();
      if (type === ABSENT) continue;
      if (!filter.keys || filter.keys.has(key)) series.set(key, readSeries(input, type, length, states));
      else for (let index = 0; index < length; index++) input.uint();
    }
    block.readings.set(name, series);
  }
  return block;
}
