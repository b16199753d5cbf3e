import { type Baseline, HEADER, STRIDE } from "./baselines.ts";

/** One counter of one component. A large network has tens of thousands a second, so these are used again. */
export class Sample {
  /** With `value`, `bits` and `lagMs`, as in a `Tally`. 0 where the component lacks the counter, or it could not be read. */
  shape = 0;
  value = 0;
  bits = 0;
  lagMs = 0;
  /** Counts a second that it cannot exceed. */
  ceiling = 0;
  jitter = 0;
  /** Counts a second over the interval before. NaN where unknown. */
  lastRate = Number.NaN;
  /** Counts a second, as `advance` found. NaN where unknown. */
  rate = Number.NaN;
}

/** A counter is timed by its column, whose rows arrive some moments apart. */
const TIMING_ALLOWANCE = 1.25;
const SHORTEST_INTERVAL_MS = 2000;
const ALWAYS_LONG_ENOUGH_MS = 15_000;

const UNKNOWN = Number.NaN;
const RESET = -Infinity;

/** A counter that went down has wrapped or been reset. It is taken to have wrapped only if that fits its pace. */
function believableWrap(counted: number, seconds: number, { ceiling, lastRate }: Sample): boolean {
  const usual = Number.isNaN(lastRate) ? 2 ** 26 : Math.max(4 * lastRate * seconds, 2 ** 16);
  return counted <= Math.min(usual, ceiling * seconds * TIMING_ALLOWANCE);
}

/** How much it has counted since it stood at `before`. */
function stepOf(sample: Sample, before: number, seconds: number): number {
  const { value, bits, ceiling, jitter } = sample;
  const range = bits === 32 ? 0x1_0000_0000 : 2 ** bits;
  const counted = value < before ? value - before + range : value - before;
  if (range - counted <= jitter) return counted - range;
  if (ceiling * seconds >= range) return UNKNOWN;
  if (value < before) return believableWrap(counted, seconds, sample) ? counted : RESET;
  return counted <= ceiling * seconds * TIMING_ALLOWANCE ? counted : UNKNOWN;
}

function baselineOf(samples: readonly Sample[], nowMs: number, intervalMs: number): Baseline {
  const baseline = [nowMs, intervalMs];
  for (const { value, shape, lagMs } of samples) {
    if (shape === 0) baseline.push(0, 0, 0);
    else baseline.push(value, shape, lagMs);
  }
  while (baseline.length > HEADER && baseline[baseline.length - 2] === 0) baseline.length -= STRIDE;
  return baseline;
}

function restart(samples: readonly Sample[], nowMs: number): Baseline {
  for (const sample of samples) sample.rate = UNKNOWN;
  return baselineOf(samples, nowMs, 0);
}

/**
 * Sets the rates of one component's counters since their baseline, and answers the baseline for the next read. That is
 * `previous` itself where too little time has passed to tell, and the rates then mean nothing.
 */
export function advance(samples: readonly Sample[], nowMs: number, previous: Baseline | undefined): Baseline {
  if (!previous) return restart(samples, nowMs);
  const intervalMs = nowMs - (previous[0] ?? nowMs);
  const baseline = baselineOf(samples, nowMs, intervalMs);
  let at = HEADER - STRIDE;
  for (const sample of samples) {
    at += STRIDE;
    sample.rate = UNKNOWN;
    if (sample.shape === 0 || at >= previous.length || sample.shape !== previous[at + 1]) continue;
    const before = previous[at] ?? 0;
    // Retries can hold one read's counters back by many seconds, and not the next one's.
    const seconds = Math.max(intervalMs + sample.lagMs - (previous[at + 2] ?? 0), SHORTEST_INTERVAL_MS) / 1000;
    const step = stepOf(sample, before, seconds);
    // Reactivating a component resets all its counters, even those that have since passed their old value.
    if (step === RESET) return restart(samples, nowMs);
    if (step < 0) baseline[at] = before;
    sample.rate = Math.max(0, step) / seconds;
  }
  // Keeping the old baseline through a hasty re-read leaves whatever was counted for the next rate.
  const longEnoughMs = Math.min(Math.max((previous[1] ?? 0) / 2, SHORTEST_INTERVAL_MS), ALWAYS_LONG_ENOUGH_MS);
  return intervalMs < longEnoughMs ? previous : baseline;
}

/** Four significant digits and at most three decimals, which history stores compactly. One event never rounds to none. */
export function roundRate(rate: number): number {
  if (rate <= 0) return 0;
  const decimals = Math.min(3, 3 - Math.floor(Math.log10(rate)));
  const unit = 10 ** Math.abs(decimals);
  return decimals < 0 ? Math.round(rate / unit) * unit : Math.max(1, Math.round(rate * unit)) / unit;
}
