import type { Kind } from "../declare/kind.ts";
import { KINDS, type KindId, type Readings } from "../kinds/index.ts";
import type { BaseReading } from "../kinds/types.ts";
import { type Baseline, type KindCounters, packBaselines } from "./baselines.ts";
import type { Moment } from "./clock.ts";
import { layoutOf } from "./layout.ts";

/** All that the next read of a tier needs from this one. Plain JSON. */
export interface TierState {
  readings: Readings;
  /** `ms` adds up the intervals between reads, so it neither steps nor wraps. */
  clock?: Moment & { ms: number };
  counters?: Record<string, KindCounters>;
}

/** The first release stored each baseline as numbers, by the reading's name. */
type StoredCounters = KindCounters | { keys: string[]; baselines: Record<string, Baseline> };

function restoreCounters(stored: StoredCounters, readings: readonly BaseReading[]): KindCounters | undefined {
  if ("packed" in stored) return stored;
  const baselines = readings.map(({ name }) => stored.baselines[name]);
  return packBaselines(stored.keys, baselines);
}

/** A state as read back from JSON. One that an earlier release stored gets the fields declared since, as unknown. */
export function restoreState(stored: TierState): TierState {
  const readings: Record<string, BaseReading[]> = {};
  const counters: TierState["counters"] = {};
  for (const [id, list] of Object.entries(stored.readings)) {
    if (!(id in KINDS)) continue;
    const kind = KINDS[id as KindId] as Kind;
    const isOld = list.some((reading, at) => at === 0 && Object.keys(kind.declared).some((name) => !(name in reading)));
    // Stale, so that the new fields' first values do not pass for changes.
    const whole = isOld ? list.map((reading) => ({ ...reading, stale: true })) : list;
    readings[id] = whole.map((reading) => layoutOf(kind).compact(reading));
    const restored = stored.counters?.[id] && restoreCounters(stored.counters[id], list);
    if (restored) counters[id] = restored;
  }
  return { ...stored, readings: readings as Readings, counters: stored.counters && counters };
}
