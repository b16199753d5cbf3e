import { ByteReader, ByteWriter, unzigzag, zigzag } from "../compact/bytes.ts";

/**
 * One component's counters at the start of an interval: the time, the length of the interval before, then a value, a
 * shape and a lag for each counter. Counters that the component lacks have the shape 0, or are left off the end.
 */
export type Baseline = number[];
export const HEADER = 2;
export const STRIDE = 3;

/** The baselines of one kind's readings. */
export interface KindCounters {
  /** The counters that each baseline holds, in order. */
  keys: readonly string[];
  /** Varints in base64, in the order of the readings: a sixth of the memory that the numbers would take. */
  packed: string;
}

/** Moves a baseline's counters to where a later release's declaration has them. */
function rearrange(baseline: Baseline, from: readonly string[], to: readonly string[]): Baseline {
  const counters = to.flatMap((key) => {
    const at = HEADER + STRIDE * from.indexOf(key);
    return at < HEADER || at >= baseline.length ? [0, 0, 0] : baseline.slice(at, at + STRIDE);
  });
  return [...baseline.slice(0, HEADER), ...counters];
}

const writer = new ByteWriter();

/** Nothing where no reading has a baseline. */
export function packBaselines(
  keys: readonly string[],
  baselines: readonly (Baseline | undefined)[],
): KindCounters | undefined {
  if (!baselines.some(Boolean)) return undefined;
  for (const baseline of baselines) {
    writer.uint(baseline?.length ?? 0);
    if (!baseline) continue;
    writer.uint(Math.round(baseline[0] ?? 0));
    writer.uint(Math.round(baseline[1] ?? 0));
    for (let at = HEADER; at < baseline.length; at += STRIDE) {
      const shape = baseline[at + 1] ?? 0;
      writer.uint(zigzag(shape));
      if (shape === 0) continue;
      writer.uint(baseline[at] ?? 0);
      writer.uint(zigzag(Math.round(baseline[at + 2] ?? 0)));
    }
  }
  return { keys, packed: writer.take().toString("base64") };
}

function readBaseline(reader: ByteReader): Baseline | undefined {
  const length = reader.uint();
  if (length === 0) return undefined;
  const baseline = [reader.uint(), reader.uint()];
  while (baseline.length < length) {
    const shape = unzigzag(reader.uint());
    if (shape === 0) baseline.push(0, 0, 0);
    else baseline.push(reader.uint(), shape, unzigzag(reader.uint()));
  }
  return baseline;
}

/** A baseline for each reading, with the counters of `keys`. */
export function unpackBaselines(stored: KindCounters | undefined, keys: readonly string[]): (Baseline | undefined)[] {
  const baselines: (Baseline | undefined)[] = [];
  if (!stored) return baselines;
  const hasSameKeys = stored.keys === keys || stored.keys.join() === keys.join();
  const reader = new ByteReader(Buffer.from(stored.packed, "base64"));
  while (!reader.isAtEnd) {
    const baseline = readBaseline(reader);
    baselines.push(baseline && !hasSameKeys ? rearrange(baseline, stored.keys, keys) : baseline);
  }
  return baselines;
}
