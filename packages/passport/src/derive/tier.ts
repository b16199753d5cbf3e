import { componentName, type Family } from "@trunkwatch/mib";
import type { Column, Problem } from "@trunkwatch/snmp";
import type { KindId, Readings } from "../kinds/index.ts";
import { compareNames } from "../kinds/names.ts";
import type { BaseReading, Tier } from "../kinds/types.ts";
import { elapsedMs, type Moment } from "./clock.ts";
import { ComponentRow, UNREAD } from "./component-row.ts";
import { linkLayers } from "./layers.ts";
import { layoutOf, Pool } from "./layout.ts";
import { type Moved, movedBetween } from "./movement.ts";
import { type ClassPlan, type KindPlan, planOf, type TierPlan } from "./plan.ts";
import { Polled } from "./polled.ts";
import { type Baseline, rearrange } from "./rates.ts";
import { deriveReading, keepReading, type Now } from "./reading.ts";
import type { SpanCache } from "./row-finder.ts";
import type { KindCounters, TierState } from "./state.ts";
import { type Origin, updateKind } from "./update.ts";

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
): { readings: BaseReading[]; counters: KindCounters } {
  const { parts } = plan.kind;
  const keys = plan.counters.map(({ key }) => key);
  const sameKeys = lastCounters?.keys.join() === keys.join();
  const lastBaseline = (name: string): Baseline | undefined => {
    const stored = lastCounters?.baselines[name];
    return stored && !sameKeys ? rearrange(stored, lastCounters.keys, keys) : stored;
  };
  const unseen = new Map(lastReadings.map((reading) => [reading.name, reading]));
  const readings: BaseReading[] = [];
  const baselines: Record<string, Baseline> = {};
  const add = (reading: BaseReading, baseline: Baseline | undefined): void => {
    readings.push(reading);
    if (baseline) baselines[reading.name] = baseline;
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
        const { reading, baseline } = deriveReading(plan, row, now, unseen.get(name), lastBaseline(name));
        add(reading, baseline);
        origins.set(reading, {
          plan: classPlan,
          instance: row.instance,
          name: row.name,
          part,
          reasons: reading.reasons.join(),
        });
      }
    }
  }
  if (!sawAll) for (const last of unseen.values()) add(keepReading(plan, last), lastBaseline(last.name));
  return { readings: inOrder(readings, lastReadings), counters: { keys, baselines } };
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
  /** By kind, in the order of its readings. */
  origins: Origin[][];
  spans: SpanCache;
  faulty: string[];
}

const sourcesByState = new WeakMap<TierState, Sources>();

interface Derived {
  readings: Lists;
  counters: Record<string, KindCounters>;
  moved: Moved;
  origins: Origin[][];
}

function deriveAll(
  plan: TierPlan,
  polled: Polled,
  now: Now,
  last: Lists,
  lastCounters: TierState["counters"],
): Derived {
  const derived: Derived = { readings: {}, counters: {}, moved: {}, origins: [] };
  const origins = new Map<BaseReading, Origin>();
  for (const kindPlan of plan.kinds) {
    const { id } = kindPlan.kind;
    const { readings, counters } = deriveKind(kindPlan, polled, now, last[id] ?? [], lastCounters?.[id], origins);
    derived.readings[id] = readings;
    if (Object.keys(counters.baselines).length > 0) derived.counters[id] = counters;
  }
  // Each kind's readings were assembled from the declaration that its type is inferred from.
  linkLayers(derived.readings as Readings);

  const pool = new Pool();
  for (const { kind } of plan.kinds) {
    const [before, loose = []] = [last[kind.id], derived.readings[kind.id]];
    const readings = loose.map((reading) => layoutOf(kind).compact(reading, pool));
    const moved = before && movedBetween(kind, before, readings);
    derived.readings[kind.id] = readings;
    derived.origins.push(loose.flatMap((reading) => origins.get(reading) ?? []));
    if (moved) derived.moved[kind.id as KindId] = moved;
  }
  return derived;
}

function deriveChanged(
  { plan, origins, spans }: Sources,
  polled: Polled,
  now: Now,
  previous: TierState,
): Derived | undefined {
  const derived: Derived = { readings: {}, counters: {}, moved: {}, origins };
  for (const [at, kindPlan] of plan.kinds.entries()) {
    const { id, parts } = kindPlan.kind;
    if (parts && kindPlan.classes.some((classPlan) => polled.hasChanged(classPlan, parts.numbers))) return undefined;
    const counters = previous.counters?.[id];
    const readings = (previous.readings as Lists)[id] ?? [];
    const update = updateKind(kindPlan, polled, now, {
      readings,
      origins: origins[at] ?? [],
      baselines: counters?.baselines,
      spans,
    });
    if (!update) return undefined;
    derived.readings[id] = update.readings;
    derived.moved[id as KindId] = update.moved;
    if (counters) derived.counters[id] = { keys: counters.keys, baselines: update.baselines };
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
  const { readings, counters, moved, origins } =
    (mayUpdate && deriveChanged(sources, polled, now, previous)) ||
    deriveAll(plan, polled, now, previous?.readings ?? {}, elapsed === null ? undefined : previous?.counters);
  const state = { readings: readings as Readings, clock, counters };
  const spans = sources?.origins === origins ? sources.spans : new Map();
  if (polled.isComplete) sourcesByState.set(state, { plan, origins, spans, faulty: polled.faulty() });
  return { state, problems: polled.problems(), moved };
}
