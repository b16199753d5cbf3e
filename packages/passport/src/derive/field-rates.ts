import { WIDE_BITS } from "../declare/counters.ts";
import type { Source } from "../declare/row.ts";
import { type Baseline, HEADER, STRIDE } from "./baselines.ts";
import { type ComponentRow, UNREAD } from "./component-row.ts";
import { layoutOf, type Place } from "./layout.ts";
import { type ClassPlan, type KindPlan, type PlannedCounter, RUNNING_TIME } from "./plan.ts";
import type { Polled } from "./polled.ts";
import { advance, roundRate, Sample } from "./rates.ts";

class FieldSample extends Sample {
  isUnread = false;
  /** Turns counts a second into the field's unit. 0 where the field has no value. */
  scale = 0;
  last: unknown = null;

  constructor(
    readonly planned: PlannedCounter,
    /** Nothing for the running time, which is no field. */
    readonly place: Place | undefined,
  ) {
    super();
    this.jitter = planned.counter.jitter ?? 0;
  }
}

const samplesByKind = new Map<KindPlan, FieldSample[]>();

function samplesOf(plan: KindPlan): FieldSample[] {
  let samples = samplesByKind.get(plan);
  if (!samples) {
    samples = plan.counters.map((planned) => new FieldSample(planned, layoutOf(plan.kind).places.get(planned.field)));
    samplesByKind.set(plan, samples);
  }
  return samples;
}

/** A component that did not run has no share of errored time, rather than one of zero. */
function shareOfRunningTime(perSecond: number, running: number): number {
  return running === 0 && perSecond === 0 ? Number.NaN : Math.min(1, perSecond / (running || 1));
}

/** The scales and ceilings that come from columns, for each of a kind's components. They hold until those change. */
export type Factors = Map<Source<number>, (number | null)[]>;

const ABSENT = -1;
const TO_READ = -2;

/** Works out the rate fields of one kind in one read, a component at a time. */
export class FieldRates {
  /** Those of the last component, each at the place of its field's first counter. Null where there is none. */
  readonly values: unknown[];
  readonly #samples: FieldSample[];
  /** For each class and counter: `ABSENT`, `TO_READ`, or the lag of a counter that has not moved. */
  readonly #statesByClass = new Map<ClassPlan, number[]>();

  /** With `sinceLastRead`, components are numbered, and every baseline holds what the read before this one found. */
  constructor(
    plan: KindPlan,
    private readonly polled: Polled,
    private readonly clockMs: number,
    private readonly sinceLastRead?: { factors: Factors },
  ) {
    this.#samples = samplesOf(plan);
    this.values = this.#samples.map(() => null);
    for (const source of sinceLastRead?.factors.keys() ?? [])
      if (plan.classes.some((classPlan) => polled.hasChanged(classPlan, source))) sinceLastRead?.factors.delete(source);
  }

  /** Sets `values`, and answers the baseline for the next read. */
  advance(row: ComponentRow, previous: Baseline | undefined): Baseline | undefined {
    const states = this.#statesOf(row.plan);
    const samples = this.#samples;
    this.values.fill(null);
    if (states.length === 0) return undefined;
    let [hasAny, hasUnread, at] = [false, false, 0];
    for (const sample of samples) {
      this.#read(sample, row, states[at] ?? ABSENT, previous, HEADER + STRIDE * at++);
      hasAny ||= sample.shape !== 0;
      hasUnread ||= sample.isUnread;
    }
    const baseline = hasAny ? advance(samples, this.clockMs, previous) : undefined;
    this.#setValues(baseline !== undefined && baseline === previous);
    return baseline ?? (hasUnread ? previous : undefined);
  }

  #statesOf(plan: ClassPlan): number[] {
    let states = this.#statesByClass.get(plan);
    if (states) return states;
    const { polled } = this;
    states = this.#samples.map(({ planned: { counter }, jitter }) => {
      const first = polled.firstWithRows(plan, counter.tally);
      if (!first) return ABSENT;
      // A counter that stepped back within its jitter has a baseline above its value.
      const standsStill = this.sinceLastRead && jitter === 0 && !polled.hasChanged(plan, counter.tally);
      return standsStill ? Math.max(0, first.lagMs ?? 0) : TO_READ;
    });
    if (states.every((state) => state === ABSENT)) states = [];
    this.#statesByClass.set(plan, states);
    return states;
  }

  #read(sample: FieldSample, row: ComponentRow, state: number, previous: Baseline | undefined, at: number): void {
    const { counter } = sample.planned;
    sample.shape = 0;
    sample.isUnread = false;
    if (state === ABSENT) return;
    if (state === TO_READ) {
      const tally = row.evaluate(counter.tally);
      sample.isUnread = tally === UNREAD;
      if (tally === UNREAD || tally === null) return;
      sample.shape = tally.shape;
      sample.value = tally.value;
      sample.bits = tally.bits;
      sample.lagMs = tally.lagMs;
    } else {
      if (!previous || at >= previous.length || previous[at + 1] === 0) return;
      sample.shape = previous[at + 1] ?? 0;
      sample.value = previous[at] ?? 0;
      sample.bits = sample.shape < 0 ? WIDE_BITS : 32;
      sample.lagMs = state;
    }
    const last = row.last && sample.place ? sample.place.get(row.last) : null;
    sample.last = last;
    sample.scale = this.#factor(counter.scale ?? 1, row) ?? 0;
    sample.ceiling = this.#factor(counter.ceiling, row) ?? 0;
    sample.lastRate = typeof last === "number" && sample.scale ? last / sample.scale : Number.NaN;
  }

  #factor(source: Source<number> | number, row: ComponentRow): number | null {
    if (typeof source === "number") return source;
    const factors = this.sinceLastRead?.factors;
    if (!factors || source.uses.length === 0) return row.factor(source);
    let known = factors.get(source);
    if (!known) {
      known = [];
      factors.set(source, known);
    }
    if (known[row.number] === undefined) known[row.number] = row.factor(source);
    return known[row.number] ?? null;
  }

  #setValues(isTooSoon: boolean): void {
    const { values } = this;
    const running = this.#samples.at(-1);
    const runningRate = running?.planned.key === RUNNING_TIME ? running.rate : Number.NaN;
    for (const { planned, isUnread, shape, scale, last, rate } of this.#samples) {
      const { fieldAt, counter } = planned;
      if (isUnread) values[fieldAt] = UNREAD;
      const atOtherLayer = values[fieldAt];
      if (shape === 0 || !scale || atOtherLayer === UNREAD) continue;
      const perSecond = counter.during ? shareOfRunningTime(rate, runningRate) : rate;
      if (isTooSoon) values[fieldAt] = last;
      else if (!Number.isNaN(perSecond))
        values[fieldAt] = Math.max(roundRate(perSecond * scale), typeof atOtherLayer === "number" ? atOtherLayer : 0);
    }
  }
}
