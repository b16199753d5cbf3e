import type { Kind } from "../declare/kind.ts";
import { KINDS, type KindId } from "../kinds/index.ts";
import type { BaseReading } from "../kinds/types.ts";
import { valueAt } from "../kinds/values.ts";
import { layoutOf } from "./layout.ts";
import type { TierState } from "./state.ts";

/**
 * For each kind that kept its outline from one read to the next, the keys of the numbers that changed. The outline is
 * everything else: which readings there are, their health, and their states, texts, lists and tracked fields.
 */
export type Moved = Partial<Record<KindId, string[]>>;

/** With a state of the same outline, this gives the whole of a later one. Plain JSON. */
export interface Movement extends Pick<TierState, "clock" | "counters"> {
  /** By kind, then by key: a value for each reading. */
  numbers: Record<string, Record<string, unknown[]>>;
}

type Lists = Partial<Record<string, BaseReading[]>>;

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && typeof b === "object" && JSON.stringify(a) === JSON.stringify(b));
}

function haveSameHeading(a: BaseReading, b: BaseReading): boolean {
  const isSameHealth = a.since === b.since && a.sinceKnown === b.sinceKnown && isSame(a.reasons, b.reasons);
  return a.name === b.name && a.component === b.component && isSameHealth && !a.stale && !b.stale;
}

/** The keys of the numbers that differ, or nothing if the outlines do. */
export function movedBetween(
  kind: Kind,
  before: readonly BaseReading[],
  after: readonly BaseReading[],
): string[] | undefined {
  if (before.length !== after.length) return undefined;
  const moved = new Set<string>();
  const places = [...layoutOf(kind).places.values()];
  for (const [at, reading] of after.entries()) {
    const last = before[at];
    if (!last || !haveSameHeading(last, reading)) return undefined;
    for (const place of places) {
      if (place.group && !valueAt(last, place.group) !== !valueAt(reading, place.group)) return undefined;
      if (isSame(place.get(last), place.get(reading))) continue;
      if (!place.isMoving) return undefined;
      moved.add(place.key);
    }
  }
  return [...moved];
}

export function movementOf({ readings, clock, counters }: TierState, moved: Moved): Movement {
  const numbers: Movement["numbers"] = {};
  for (const [id, keys] of Object.entries(moved)) {
    const { places } = layoutOf(KINDS[id as KindId] as Kind);
    const list = (readings as Lists)[id] ?? [];
    const columns: Record<string, unknown[]> = {};
    for (const key of keys) {
      const place = places.get(key);
      if (place) columns[key] = list.map(place.get);
    }
    if (keys.length > 0) numbers[id] = columns;
  }
  return { clock, counters, numbers };
}

export function applyMovement(state: TierState, { clock, counters, numbers }: Movement): TierState {
  const readAt = new Date(clock?.at ?? 0).toISOString();
  const readings: Lists = {};
  for (const [id, list = []] of Object.entries(state.readings as Lists)) {
    if (!(id in KINDS)) continue;
    const layout = layoutOf(KINDS[id as KindId] as Kind);
    const renewed = list.map((last) => layout.renew(last, readAt));
    for (const [key, values] of Object.entries(numbers[id] ?? {})) {
      const place = layout.places.get(key);
      if (place) for (const [at, reading] of renewed.entries()) place.set(reading, list[at] ?? reading, values[at]);
    }
    readings[id] = renewed;
  }
  return { ...state, readings: readings as TierState["readings"], clock, counters };
}
