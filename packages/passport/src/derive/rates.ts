import type { Tally } from "../declare/counters.ts";

export interface Sample {
  /** Null where the component lacks the counter, or it could not be read. */
  tally: Tally | null;
  /** Counts a second that it cannot exceed. */
  ceiling: number;
  jitter: number;
  /** Counts a second over the interval before. */
  lastRate: number | null;
}

/**
 * One component's counters at the start of an interval: the time, the length of the interval before, then a value, a
 * shape and a lag for each counter. Flat, because one is stored for every circuit at every poll.
 */
export type Baseline = number[];
const HEADER = 2;
const STRIDE = 3;

export interface Advance {
  /** Counts a second, or `unchanged` where too little time has passed to tell. */
  rates: (number | null)[] | "unchanged";
  baseline: Baseline;
}

/** A counter is timed by its column, whose rows arrive some moments apart. */
const TIMING_ALLOWANCE = 1.25;
const SHORTEST_INTERVAL_MS = 2000;
const ALWAYS_LONG_ENOUGH_MS = 15_000;

type Step = number | "unknown" | "reset";

/** A counter that went down has wrapped or been reset. It is taken to have wrapped only if that fits its pace. */
function believableWrap(counted: number, seconds: number, { ceiling, lastRate }: Sample): boolean {
  const usual = lastRate === null ? 2 ** 26 : Math.max(4 * lastRate * seconds, 2 ** 16);
  return counted <= Math.min(usual, ceiling * seconds * TIMING_ALLOWANCE);
}

function stepOf(sample: Sample, before: number | undefined, shape: number | undefined, seconds: number): Step {
  const { tally, ceiling, jitter } = sample;
  if (tally === null || before === undefined || shape !== tally.shape) return "unknown";
  const range = tally.bits === 32 ? 0x1_0000_0000 : 2 ** tally.bits;
  const counted = tally.value < before ? tally.value - before + range : tally.value - before;
  if (range - counted <= jitter) return counted - range;
  if (ceiling * seconds >= range) return "unknown";
  if (tally.value < before) return believableWrap(counted, seconds, sample) ? counted : "reset";
  return counted <= ceiling * seconds * TIMING_ALLOWANCE ? counted : "unknown";
}

function baselineOf(samples: readonly Sample[], nowMs: number, intervalMs: number): Baseline {
  // Counters that the component lacks are left off the end.
  const kept = samples.findLastIndex(({ tally }) => tally !== null) + 1;
  const baseline = new Array<number>(HEADER + STRIDE * kept).fill(0);
  baseline[0] = nowMs;
  baseline[1] = intervalMs;
  for (let at = 0; at < kept; at++) {
    const tally = samples[at]?.tally;
    if (!tally) continue;
    baseline[HEADER + STRIDE * at] = tally.value;
    baseline[HEADER + STRIDE * at + 1] = tally.shape;
    baseline[HEADER + STRIDE * at + 2] = tally.lagMs;
  }
  return baseline;
}

/** The rates of one component's counters since their baseline, and the baseline for the next read. */
export function advance(samples: readonly Sample[], nowMs: number, previous: Baseline | undefined): Advance {
  const restart = (): Advance => ({ rates: samples.map(() => null), baseline: baselineOf(samples, nowMs, 0) });
  if (!previous) return restart();
  const [startMs = nowMs, lastIntervalMs = 0] = previous;
  const intervalMs = nowMs - startMs;
  // Retries can hold one read's counters back by many seconds, and not the next one's.
  const secondsOf = (at: number): number => {
    const laterMs = (samples[at]?.tally?.lagMs ?? 0) - (previous[HEADER + STRIDE * at + 2] ?? 0);
    return Math.max(intervalMs + laterMs, SHORTEST_INTERVAL_MS) / 1000;
  };
  const steps = samples.map((sample, at) =>
    stepOf(sample, previous[HEADER + STRIDE * at], previous[HEADER + STRIDE * at + 1], secondsOf(at)),
  );
  // Reactivating a component resets all its counters, even those that have since passed their old value.
  if (steps.includes("reset")) return restart();
  // Keeping the old baseline through a hasty re-read leaves whatever was counted for the next rate.
  const longEnoughMs = Math.min(Math.max(lastIntervalMs / 2, SHORTEST_INTERVAL_MS), ALWAYS_LONG_ENOUGH_MS);
  if (intervalMs < longEnoughMs) return { rates: "unchanged", baseline: previous };

  const baseline = baselineOf(samples, nowMs, intervalMs);
  const rates = steps.map((step, at) => {
    if (typeof step !== "number") return null;
    if (step < 0) baseline[HEADER + STRIDE * at] = previous[HEADER + STRIDE * at] ?? 0;
    return Math.max(0, step) / secondsOf(at);
  });
  return { rates, baseline };
}

/** Moves a stored baseline's counters to where a later release's declaration has them. */
export function rearrange(baseline: Baseline, from: readonly string[], to: readonly string[]): Baseline {
  const counters = to.flatMap((key) => {
    const at = HEADER + STRIDE * from.indexOf(key);
    return at < HEADER || at >= baseline.length ? [0, 0, 0] : baseline.slice(at, at + STRIDE);
  });
  return [...baseline.slice(0, HEADER), ...counters];
}

/** Four significant digits and at most three decimals, which history stores compactly. One event never rounds to none. */
export function roundRate(rate: number): number {
  if (rate <= 0) return 0;
  const decimals = Math.min(3, 3 - Math.floor(Math.log10(rate)));
  const unit = 10 ** Math.abs(decimals);
  return decimals < 0 ? Math.round(rate / unit) * unit : Math.max(1, Math.round(rate * unit)) / unit;
}
