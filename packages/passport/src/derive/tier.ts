import { componentName, type Family } from "@trunkwatch/mib";
import type { Column, Problem } from "@trunkwatch/snmp";
import { Attached } from "../compact/attached.ts";
import type { KindId, Readings } from "../kinds/index.ts";
import { compareNames } from "../kinds/names.ts";
import type { BaseReading, Tier } from "../kinds/types.ts";
import { type Baseline, type KindCounters, packBaselines, unpackBaselines } from "./baselines.ts";
import { elapsedMs, type Moment } from "./clock.ts";
import { ComponentRow, UNREAD } from "./component-row.ts";
import { FieldRates } from "./field-rates.ts";
import { linkLayers } from "./layers.ts";
import { layoutOf } from "./layout.ts";
import { type Moved, movedBetween } from "./movement.ts";
import { type Origin, Origins } from "./origins.ts";
import { type ClassPlan, type KindPlan, planOf, type TierPlan } from "./plan.ts";
import { Polled } from "./polled.ts";
import { deriveReading, keepReading, type Now } from "./reading.ts";
import type { SpanCache } from "./row-finder.ts";
import { sharedText } from "./shared-values.ts";
import type { TierState } from "./state.ts";
import { type KindSources, updateKind } from "./update.ts";

export interface TierRead extends Moment {
  family: Family;
  tier: Tier;
  columns: ReadonlyMap<string, Column>;
  previous?: TierState | undefined;
}

/** A component exists if any of its own columns has it: tables have holes. */
function componentsOf(polled: Polled, plan: ClassPlan): { rows: ComponentRow[]; complete: boolean } {
  const instances = new Set<string>();
  for (const access of plan.accesses.values()) {
    if (access.depth === 0) for (const instance of polled.column(access).rows.keys()) instances.add(instance);
  }
  const rows: ComponentRow[] = [];
  for (const instance of instances) {
    const name = componentName(plan.componentClass, instance);
    if (name !== undefined) rows.push(new ComponentRow(polled, plan, instance, name));
    else polled.report(plan.componentClass.rowStatus, `instance ${instance}`, "badIndex", "names no component");
  }
  const rowStatus = plan.accesses.get("RowStatus");
  return { rows, complete: rowStatus === undefined || polled.column(rowStatus).complete };
}

function deriveKind(
  plan: KindPlan,
  polled: Polled,
  now: Now,
  lastReadings: readonly BaseReading[],
  lastCounters: KindCounters | undefined,
  origins: Map<BaseReading, Origin>,
): { readings: BaseReading[]; counters: KindCounters | undefined } {
  const { parts } = plan.kind;
  const stored = unpackBaselines(lastCounters, plan.counterKeys);
  const baselines = new Map(lastReadings.map(({ name }, at) => [name, stored[at]]));
  const unseen = new Map(lastReadings.map((reading) => [reading.name, reading]));
  const rates = new FieldRates(plan, polled, now.clockMs);
  const readings: BaseReading[] = [];
  const add = (reading: BaseReading, baseline: Baseline | undefined): void => {
    readings.push(reading);
    baselines.set(reading.name, baseline);
    unseen.delete(reading.name);
  };

  let sawAll = true;
  for (const classPlan of plan.classes) {
    const { rows, complete } = componentsOf(polled, classPlan);
    sawAll &&= complete;
    for (const row of rows) {
      if (parts && row.evaluate(parts.numbers) === UNREAD) sawAll = false;
      for (const part of parts ? (parts.numbers.read(row) ?? []) : [0]) {
        row.part = part;
        const name = parts?.name(row) ?? row.name;
        const { reading, baseline } = deriveReading(plan, row, rates, now, unseen.get(name), baselines.get(name));
        add(reading, baseline);
        origins.set(reading, {
          plan: classPlan,
          instance: row.instance,
          name: sharedText(row.name),
          part,
          reasons: reading.reasons.join(),
        });
      }
    }
  }
  if (!sawAll) for (const last of unseen.values()) add(keepReading(plan, last), baselines.get(last.name));
  const ordered = inOrder(readings, lastReadings);
  const next = ordered.map(({ name }) => baselines.get(name));
  return { readings: ordered, counters: packBaselines(plan.counterKeys, next) };
}

/** Natural order is costly to work out, and the components are nearly always those of the read before. */
function inOrder(readings: BaseReading[], last: readonly BaseReading[]): BaseReading[] {
  const byName = new Map(readings.map((reading) => [reading.name, reading]));
  const known = last.flatMap(({ name }) => byName.get(name) ?? []);
  return known.length === readings.length ? known : readings.sort((a, b) => compareNames(a.name, b.name));
}

type Lists = Partial<Record<string, BaseReading[]>>;

/** What lets the next read be derived in part. It is lost at a restart, and the first read then derives everything. */
interface Sources {
  plan: TierPlan;
  /** In the order of the plan's kinds. */
  kinds: KindSources[];
  spans: SpanCache;
  faulty: string[];
}

const sourcesByState = new Attached<TierState, Sources>();

interface Derived {
  readings: Lists;
  counters: Record<string, KindCounters>;
  moved: Moved;
  kinds: KindSources[];
  spans: SpanCache;
}

function deriveAll(
  plan: TierPlan,
  polled: Polled,
  now: Now,
  last: Lists,
  lastCounters: TierState["counters"],
): Derived {
  const derived: Derived = { readings: {}, counters: {}, moved: {}, kinds: [], spans: new Map() };
  const origins = new Map<BaseReading, Origin>();
  for (const kindPlan of plan.kinds) {
    const { id } = kindPlan.kind;
    const { readings, counters } = deriveKind(kindPlan, polled, now, last[id] ?? [], lastCounters?.[id], origins);
    derived.readings[id] = readings;
    if (counters) derived.counters[id] = counters;
  }
  // Each kind's readings were assembled from the declaration that its type is inferred from.
  linkLayers(derived.readings as Readings);

  for (const { kind } of plan.kinds) {
    const [before, loose = []] = [last[kind.id], derived.readings[kind.id]];
    const readings = loose.map((reading) => layoutOf(kind).compact(reading));
    const moved = before && movedBetween(kind, before, readings);
    derived.readings[kind.id] = readings;
    const found = loose.flatMap((reading) => origins.get(reading) ?? []);
    derived.kinds.push({ origins: new Origins(found, kind.parts !== undefined), isSettled: false, factors: undefined });
    if (moved) derived.moved[kind.id as KindId] = moved;
  }
  return derived;
}

function deriveChanged(
  { plan, kinds, spans }: Sources,
  polled: Polled,
  now: Now,
  previous: TierState,
): Derived | undefined {
  const derived: Derived = { readings: {}, counters: {}, moved: {}, kinds: [], spans };
  for (const [at, kindPlan] of plan.kinds.entries()) {
    const { id, parts } = kindPlan.kind;
    if (parts && kindPlan.classes.some((classPlan) => polled.hasChanged(classPlan, parts.numbers))) return undefined;
    const counters = previous.counters?.[id];
    const readings = (previous.readings as Lists)[id] ?? [];
    const sources = kinds[at];
    const update = sources && updateKind(kindPlan, polled, now, { readings, counters, sources, spans });
    if (!update) return undefined;
    derived.readings[id] = update.readings;
    derived.moved[id as KindId] = update.moved;
    derived.kinds.push(update.sources);
    if (update.counters) derived.counters[id] = update.counters;
  }
  return derived;
}

/**
 * Turns one read of a tier's columns into readings. Only a complete column removes a component or nulls a value.
 * Columns that say that they are the same must be so since the read that gave `previous`.
 */
export function deriveTier(read: TierRead): { state: TierState; problems: Problem[]; moved: Moved } {
  const { at, uptimeTicks, previous } = read;
  const plan = planOf(read.family, read.tier);
  const sources = previous && sourcesByState.get(previous);
  const polled = new Polled(plan, read.columns, sources?.faulty);
  const elapsed = previous?.clock ? elapsedMs(previous.clock, read) : null;
  const clock = { at, uptimeTicks, ms: elapsed === null ? 0 : (previous?.clock?.ms ?? 0) + elapsed };
  const now = { readAt: new Date(at).toISOString(), clockMs: clock.ms };

  const mayUpdate = previous && sources?.plan === plan && elapsed !== null && polled.hasSameRows;
  const { readings, counters, moved, kinds, spans } =
    (mayUpdate && deriveChanged(sources, polled, now, previous)) ||
    deriveAll(plan, polled, now, previous?.readings ?? {}, elapsed === null ? undefined : previous?.counters);
  const state = { readings: readings as Readings, clock, counters };
  if (polled.isComplete) sourcesByState.set(state, { plan, kinds, spans, faulty: polled.faulty() });
  return { state, problems: polled.problems(), moved };
}
