import type { Source } from "../declare/row.ts";
import type { BaseReading } from "../kinds/types.ts";
import { type Baseline, type KindCounters, packBaselines, unpackBaselines } from "./baselines.ts";
import { ComponentRow, keysLookedBackAt } from "./component-row.ts";
import { type Factors, FieldRates } from "./field-rates.ts";
import { layoutOf, type Place } from "./layout.ts";
import { isSame } from "./movement.ts";
import type { Origins } from "./origins.ts";
import type { ClassPlan, KindPlan } from "./plan.ts";
import type { Polled } from "./polled.ts";
import { type Now, verdictOf } from "./reading.ts";
import { RowFinder, type SpanCache } from "./row-finder.ts";
import { unboxed } from "./shared-values.ts";

/** What lets a kind's next read be derived in part. */
export interface KindSources {
  origins: Origins;
  /** Set after an update: a value that looks back at the reading before has then proved to stay as it is. */
  isSettled: boolean;
  /** Absent if some baseline is older than the last read. */
  factors: Factors | undefined;
}

interface Work {
  presences: { name: string; present: Source<boolean> }[];
  values: { place: Place; source: Source<unknown> }[];
  rates: { place: Place; fieldAt: number }[];
}

const wholeWorks = new Map<KindPlan, Work>();

function wholeWorkOf(plan: KindPlan): Work {
  let work = wholeWorks.get(plan);
  if (work) return work;
  const { places } = layoutOf(plan.kind);
  work = { presences: plan.slots.filter((slot) => "members" in slot), values: [], rates: [] };
  for (const { key, leaf } of plan.leaves) {
    const place = places.get(key);
    if (place && "source" in leaf) work.values.push({ place, source: leaf.source });
    else if (place) work.rates.push({ place, fieldAt: plan.rateFields.get(key) ?? 0 });
  }
  wholeWorks.set(plan, work);
  return work;
}

/** What to work out again for the components of one class. */
function workFor(kindPlan: KindPlan, plan: ClassPlan, polled: Polled, isSettled: boolean): Work {
  const { places } = layoutOf(kindPlan.kind);
  const { presences, values, rates } = wholeWorkOf(kindPlan);
  const isMoving = (key: string): boolean => places.get(key)?.isMoving === true;
  function isDue(source: Source<unknown>, key: string): boolean {
    const earlier = keysLookedBackAt(source);
    return polled.hasChanged(plan, source) || (!!earlier && (!isSettled || isMoving(key) || earlier.some(isMoving)));
  }
  return {
    presences: presences.filter(({ present, name }) => isDue(present, name)),
    values: values.filter(({ source, place }) => isDue(source, place.key)),
    rates,
  };
}

interface Update {
  readings: BaseReading[];
  counters: KindCounters | undefined;
  moved: string[];
  sources: KindSources;
}

/**
 * Brings a kind's readings up to date after a read that found the same rows, by working out only the fields whose
 * columns changed. Answers nothing if more than numbers changed, since that can bear on other readings.
 */
export function updateKind(
  kindPlan: KindPlan,
  polled: Polled,
  now: Now,
  before: {
    readings: readonly BaseReading[];
    counters: KindCounters | undefined;
    sources: KindSources;
    spans: SpanCache;
  },
): Update | undefined {
  const { origins, isSettled, factors } = before.sources;
  if (origins.plans.length !== before.readings.length) return undefined;
  const layout = layoutOf(kindPlan.kind);
  const works = new Map<ClassPlan, Work>();
  const finder = new RowFinder(polled, origins, before.spans);
  const rates = new FieldRates(kindPlan, polled, now.clockMs, factors && { factors });
  const lastBaselines = unpackBaselines(before.counters, kindPlan.counterKeys);
  const moved = new Set<string>();
  const readings: BaseReading[] = [];
  const baselines: (Baseline | undefined)[] = [];
  let [hasOldBaseline, changes] = [false, 0];

  /** False if it is more than a number that changed. */
  function take(reading: BaseReading, last: BaseReading, place: Place, value: unknown): boolean {
    if (isSame(place.get(last), value) || !place.set(reading, last, unboxed(value))) return true;
    moved.add(place.key);
    changes++;
    return place.isMoving;
  }

  for (const last of before.readings) {
    const at = readings.length;
    const plan = origins.plans[at];
    if (!plan) return undefined;
    let work = works.get(plan);
    if (!work) {
      work = workFor(kindPlan, plan, polled, isSettled);
      works.set(plan, work);
    }
    const reading = layout.renew(last, now.readAt);
    readings.push(reading);
    const row = new ComponentRow(polled, plan, finder, origins.nameOf(at, last));
    row.number = at;
    row.part = origins.partOf(at);
    row.last = last;
    row.now = now.readAt;
    for (const { name, present } of work.presences)
      if ((row.evaluate(present) === true) !== (row.lastValue(name) !== null)) return undefined;

    const baseline = rates.advance(row, lastBaselines[at]);
    baselines.push(baseline);
    hasOldBaseline ||= baseline !== undefined && baseline === lastBaselines[at];
    changes = 0;
    for (const { place, fieldAt } of work.rates)
      if (!take(reading, last, place, rates.values[fieldAt])) return undefined;
    for (const { place, source } of work.values)
      if (!take(reading, last, place, row.evaluate(source))) return undefined;
    if (changes === 0) continue;
    const { health, reasons } = verdictOf(kindPlan.kind, reading);
    if (health !== last.health || reasons.join() !== origins.reasonsOf(at)) return undefined;
  }
  return {
    // Pushing leaves spare room, which would be kept for as long as the readings are.
    readings: readings.slice(),
    counters: packBaselines(kindPlan.counterKeys, baselines),
    moved: [...moved],
    sources: { origins, isSettled: true, factors: hasOldBaseline ? undefined : (factors ?? new Map()) },
  };
}
