import type { Leaf, ValueField } from "../declare/fields.ts";
import type { Source } from "../declare/row.ts";
import type { BaseReading } from "../kinds/types.ts";
import { ComponentRow, looksBack } from "./component-row.ts";
import { ratesOf } from "./field-rates.ts";
import { layoutOf, type Place, valueIn } from "./layout.ts";
import { isSame } from "./movement.ts";
import type { ClassPlan, KindPlan } from "./plan.ts";
import type { Polled } from "./polled.ts";
import type { Baseline } from "./rates.ts";
import { type Now, verdictOf } from "./reading.ts";
import { RowFinder, type SpanCache } from "./row-finder.ts";

/** Where a reading came from, and its reasons before the layers below it were looked at. */
export interface Origin {
  plan: ClassPlan;
  instance: string;
  name: string;
  part: number;
  reasons: string;
}

/** What to work out again for the components of one class. */
interface Work {
  presences: { name: string; present: Source<boolean> }[];
  values: { place: Place; source: Source<unknown> }[];
  rates: Place[];
}

const hasSource = (leaf: Leaf): leaf is ValueField<unknown> => "source" in leaf;

function workFor({ kind, leaves, slots }: KindPlan, plan: ClassPlan, polled: Polled): Work {
  const isDue = (source: Source<unknown>): boolean => looksBack(source) || polled.hasChanged(plan, source);
  const { places } = layoutOf(kind);
  const work: Work = { presences: [], values: [], rates: [] };
  for (const slot of slots) if ("members" in slot && isDue(slot.present)) work.presences.push(slot);
  for (const { key, leaf } of leaves) {
    const place = places.get(key);
    if (place && !hasSource(leaf)) work.rates.push(place);
    else if (place && hasSource(leaf) && isDue(leaf.source)) work.values.push({ place, source: leaf.source });
  }
  return work;
}

export interface Update {
  readings: BaseReading[];
  baselines: Record<string, Baseline>;
  moved: string[];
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
    origins: readonly Origin[];
    baselines: Record<string, Baseline> | undefined;
    spans: SpanCache;
  },
): Update | undefined {
  const { kind } = kindPlan;
  const layout = layoutOf(kind);
  const works = new Map<ClassPlan, Work>();
  const finder = new RowFinder(polled, before.origins, before.spans);
  const moved = new Set<string>();
  const readings = before.readings.map((last) => layout.renew(last, now.readAt));
  const baselines: Record<string, Baseline> = {};

  for (const [at, reading] of readings.entries()) {
    const [last, origin] = [before.readings[at], before.origins[at]];
    if (!last || !origin) return undefined;
    let work = works.get(origin.plan);
    if (!work) {
      work = workFor(kindPlan, origin.plan, polled);
      works.set(origin.plan, work);
    }
    const row = new ComponentRow(polled, origin.plan, origin.instance, origin.name);
    row.finder = finder;
    row.number = at;
    row.part = origin.part;
    row.last = last;
    row.now = now.readAt;
    for (const { name, present } of work.presences)
      if ((row.evaluate(present) === true) !== (row.previous(name) !== null)) return undefined;

    let hasMoved = false;
    const { rates, baseline } = ratesOf(kindPlan, row, now.clockMs, before.baselines?.[last.name]);
    if (baseline) baselines[last.name] = baseline;
    const take = (place: Place, value: unknown): boolean => {
      if (isSame(valueIn(last, place), value) || (place.group && row.previous(place.group) === null)) return true;
      layout.set(reading, last, place, value);
      moved.add(place.key);
      hasMoved = true;
      return place.isMoving;
    };
    for (const place of work.rates) if (!take(place, rates.get(place.key) ?? null)) return undefined;
    for (const { place, source } of work.values) if (!take(place, row.evaluate(source))) return undefined;
    if (!hasMoved) continue;
    const { health, reasons } = verdictOf(kind, reading);
    if (health !== last.health || reasons.join() !== origin.reasons) return undefined;
  }
  return { readings, baselines, moved: [...moved] };
}
