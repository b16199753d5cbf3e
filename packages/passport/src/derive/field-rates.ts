import type { Counter } from "../declare/counters.ts";
import { type ComponentRow, UNREAD } from "./component-row.ts";
import { type KindPlan, RUNNING_TIME } from "./plan.ts";
import { advance, type Baseline, roundRate, type Sample } from "./rates.ts";

interface FieldSample extends Sample {
  unread: boolean;
  last: unknown;
  scale: number | null;
}

const ABSENT: FieldSample = {
  unread: false,
  last: null,
  scale: null,
  tally: null,
  lastRate: null,
  ceiling: 0,
  jitter: 0,
};
const NO_RATES: ReadonlyMap<string, unknown> = new Map();

function factor(source: Counter["scale"], row: ComponentRow): number | null {
  return typeof source === "object" ? row.factor(source) : (source ?? 1);
}

/** A component that did not run has no share of errored time, rather than one of zero. */
function shareOfRunningTime(perSecond: number, running: number | null): number | null {
  if (running === 0 && perSecond === 0) return null;
  return Math.min(1, perSecond / (running || 1));
}

function sampleOf(field: string, counter: Counter, row: ComponentRow): FieldSample {
  const tally = row.evaluate(counter.tally);
  if (tally === UNREAD) return { ...ABSENT, unread: true };
  if (tally === null) return ABSENT;
  const last = row.lastValue(field);
  const scale = factor(counter.scale, row);
  const lastRate = typeof last === "number" && scale ? last / scale : null;
  return {
    unread: false,
    last,
    scale,
    tally,
    lastRate,
    ceiling: factor(counter.ceiling, row) ?? 0,
    jitter: counter.jitter ?? 0,
  };
}

/** The values of a component's rate fields, by their keys, and the baseline for the next read. */
export function ratesOf(
  { counters }: KindPlan,
  row: ComponentRow,
  clockMs: number,
  previous: Baseline | undefined,
): { rates: ReadonlyMap<string, unknown>; baseline: Baseline | undefined } {
  const present = row.presentCounters();
  if (present.length === 0) return { rates: NO_RATES, baseline: undefined };
  const samples = counters.map(({ field, counter }, at) => (present[at] ? sampleOf(field, counter, row) : ABSENT));
  const next = samples.some(({ tally }) => tally) ? advance(samples, clockMs, previous) : undefined;
  const runningAt = counters.at(-1)?.key === RUNNING_TIME ? counters.length - 1 : -1;
  const rates = new Map<string, unknown>();
  counters.forEach(({ field, counter }, at) => {
    const { unread, last, scale } = samples[at] ?? ABSENT;
    if (unread) rates.set(field, UNREAD);
    if (!next || !scale) return;
    const atOtherLayer = rates.get(field);
    if (atOtherLayer === UNREAD) return;
    if (next.rates === "unchanged") {
      rates.set(field, last);
      return;
    }
    const counted = next.rates[at] ?? null;
    const perSecond =
      counted !== null && counter.during ? shareOfRunningTime(counted, next.rates[runningAt] ?? null) : counted;
    if (perSecond === null) return;
    rates.set(field, Math.max(roundRate(perSecond * scale), typeof atOtherLayer === "number" ? atOtherLayer : 0));
  });
  return { rates, baseline: next?.baseline ?? (samples.some(({ unread }) => unread) ? previous : undefined) };
}
