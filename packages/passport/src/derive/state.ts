import type { Readings } from "../kinds/index.ts";
import type { Moment } from "./clock.ts";
import type { Baseline } from "./rates.ts";

export interface KindCounters {
  /** The fields that each baseline holds, in order. */
  keys: string[];
  /** By the reading's name. */
  baselines: Record<string, Baseline>;
}

/** All that the next read of a tier needs from this one. Plain JSON. */
export interface TierState {
  readings: Readings;
  /** `ms` adds up the intervals between reads, so it neither steps nor wraps. */
  clock?: Moment & { ms: number };
  counters?: Record<string, KindCounters>;
}
