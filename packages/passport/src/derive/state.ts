import type { Kind } from "../declare/kind.ts";
import { KINDS, type KindId, type Readings } from "../kinds/index.ts";
import type { BaseReading } from "../kinds/types.ts";
import type { Moment } from "./clock.ts";
import { layoutOf, Pool } from "./layout.ts";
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

/** A state as read back from JSON. One that an earlier release stored gets the fields declared since, as unknown. */
export function restoreState(stored: TierState): TierState {
  const pool = new Pool();
  const readings: Record<string, BaseReading[]> = {};
  for (const [id, list] of Object.entries(stored.readings)) {
    if (!(id in KINDS)) continue;
    const kind = KINDS[id as KindId] as Kind;
    const isOld = list.some((reading, at) => at === 0 && Object.keys(kind.declared).some((name) => !(name in reading)));
    // Stale, so that the new fields' first values do not pass for changes.
    const whole = isOld ? list.map((reading) => ({ ...reading, stale: true })) : list;
    readings[id] = whole.map((reading) => layoutOf(kind).compact(reading, pool));
  }
  return { ...stored, readings: readings as Readings };
}
