import type { Counter } from "../declare/counters.ts";
import { type ComponentRow, UNREAD } from "./component-row.ts";
import { type KindPlan, RUNNING_TIME } from "./plan.ts";
import { advance, type Baseline, roundRate } from "./rates.ts";

function factor(source: Counter["scale"], row: ComponentRow): number | null {
  return typeof source === "object" ? source.read(row) : (source ?? 1);
}

/** A component that did not run has no share of errored time, rather than one of zero. */
function shareOfRunningTime(perSecond: number, running: number | null): number | null {
  if (running === 0 && perSecond === 0) return null;
  return Math.min(1, perSecond / (running || 1));
}

/** The values of a component's rate fields, by their keys, and the baseline for the next read. */
export function ratesOf(
  { counters }: KindPlan,
  row: ComponentRow,
  clockMs: number,
  previous: Baseline | undefined,
): { rates: Map<string, unknown>; baseline: Baseline | undefined } {
  const samples = counters.map(({ field, counter }) => {
    const read = row.evaluate(counter.tally);
    const tally = read === UNREAD ? null : read;
    const last = tally && row.previous(field);
    const scale = tally && factor(counter.scale, row);
    const lastRate = typeof last === "number" && scale ? last / scale : null;
    const ceiling = (tally && factor(counter.ceiling, row)) ?? 0;
    const { jitter = 0, during } = counter;
    return { field, unread: read === UNREAD, last, scale, tally, lastRate, ceiling, jitter, during };
  });
  const next = samples.some(({ tally }) => tally) ? advance(samples, clockMs, previous) : undefined;
  const runningAt = counters.findIndex(({ key }) => key === RUNNING_TIME);
  const rates = new Map<string, unknown>();
  for (const [at, { field, unread, last, scale, during }] of samples.entries()) {
    const atOtherLayer = rates.get(field);
    if (unread) rates.set(field, UNREAD);
    if (unread || atOtherLayer === UNREAD || !next || !scale) continue;
    if (next.rates === "unchanged") {
      rates.set(field, last);
      continue;
    }
    const counted = next.rates[at] ?? null;
    const perSecond = counted !== null && during ? shareOfRunningTime(counted, next.rates[runningAt] ?? null) : counted;
    if (perSecond === null) continue;
    rates.set(field, Math.max(roundRate(perSecond * scale), typeof atOtherLayer === "number" ? atOtherLayer : 0));
  }
  return { rates, baseline: next?.baseline ?? (samples.some(({ unread }) => unread) ? previous : undefined) };
}
