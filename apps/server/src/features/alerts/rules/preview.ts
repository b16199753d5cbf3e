import { setImmediate } from "node:timers/promises";
import { type Preview, type PreviewInput, SERVICE_HEALTH } from "@trunkwatch/api/alert-rules";
import { valueText } from "@trunkwatch/api/alert-text";
import { isUnused, KINDS, type Reading } from "@trunkwatch/passport/kinds";
import { oldestPollAt, readHistory } from "../../../network/history/store.ts";
import type { Services } from "../../../network/services.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { intervalMs } from "../../../network/switches/timetable.ts";
import { DAY, floorTo, HOUR, isoTime, SECOND } from "../../../platform/runtime/clock.ts";
import { paced } from "../../../platform/runtime/paced.ts";
import { serviceCatalog } from "../../services/index.ts";
import { isExcusedByLock, unitOf } from "../condition.ts";
import { namedServiceOf, namedServicesOn } from "../named-services.ts";
import { flapWindowOf, ignoresUnused, observe } from "../observe.ts";
import { siteOf } from "../scope.ts";
import { checkRule, withRule } from "./edit.ts";
import { type RuleInForce, RuleSet } from "./in-force.ts";
import { Replay, ReplayChart } from "./replay.ts";
import { loadRules } from "./store.ts";

const SAMPLE_LIMIT = 2_000_000;
const POINTS = 144;
const LISTED = 8;
/** Read at a time, so that neither memory nor the event loop is held for long. */
const READ_MS = 6 * HOUR;

interface Watched {
  view: SwitchView;
  inForce: RuleInForce;
  readings: Reading[];
}

const stepOf = ({ view, inForce }: Watched): number => intervalMs(view.record, KINDS[inForce.metric.kind].tier);

async function breachesNow(watched: readonly Watched[], now: number): Promise<Preview["now"]> {
  const breaches = [];
  for await (const { view, inForce, readings } of paced(watched)) {
    for (const reading of view.isStale(inForce.metric.kind, now) ? [] : readings) {
      const { verdict, value } = observe(inForce, view, reading);
      if (verdict !== "breach" || value === null) continue;
      const excess = typeof value === "number" ? Math.abs(value - Number(inForce.rule.threshold)) : 0;
      breaches.push({ view, reading, value, excess, unit: unitOf(inForce.metric, reading) });
    }
  }
  const items = breaches
    .sort((a, b) => b.excess - a.excess)
    .slice(0, LISTED)
    .map(({ view, reading, value, unit }) => ({
      switchId: view.id,
      switchName: view.name,
      component: reading.name,
      label: (namedServiceOf(reading) ?? view.labelOf(reading))?.label ?? null,
      value: valueText(value, unit),
    }));
  return { total: breaches.length, items };
}

async function replaySwitch(
  { db }: Services,
  { view, inForce: { rule, metric } }: Watched,
  names: string[],
  chart: ReplayChart,
  until: number,
): Promise<{ replays: Map<string, Replay>; samples: number }> {
  const timing = { forMs: rule.forSeconds * SECOND, flapMs: flapWindowOf(view, metric.kind) };
  const replays = new Map(names.map((name) => [name, new Replay(rule, timing, chart)]));
  const keys = isExcusedByLock(rule) ? [metric.key, "health"] : [metric.key];
  let samples = 0;
  for (let start = floorTo(chart.from, READ_MS); start <= until; start += READ_MS) {
    const range = { from: Math.max(start, chart.from), to: Math.min(start + READ_MS - 1, until) };
    const block = await readHistory(db, {
      switchId: view.id,
      kind: metric.kind,
      keys,
      names,
      ...range,
      resolution: "poll",
    });
    for (const [name, series] of block.readings) {
      const [replay, values, health] = [replays.get(name), series.get(metric.key), series.get("health")];
      for (const [index, at] of block.times.entries())
        replay?.take(at, values?.[index] ?? null, health?.[index] === "locked");
      samples += block.times.length;
    }
    await setImmediate();
  }
  return { replays, samples };
}

/** Hourly figures cannot say how long a value stayed past a threshold, so only single polls are replayed. */
async function firstPollAfter({ db, settings }: Services, wanted: number, now: number): Promise<number> {
  return Math.max(Math.min(now, (await oldestPollAt(db)) ?? now), wanted, now - settings.historyDays * DAY);
}

async function replayHistory(
  services: Services,
  watched: readonly Watched[],
  hours: number,
  abandoned: () => boolean,
): Promise<Preview["history"]> {
  const now = services.clock.now();
  const from = await firstPollAfter(services, Math.round(now - hours * HOUR), now);
  const chart = new ReplayChart(from, now, Math.max(SECOND, Math.ceil((now - from) / POINTS), ...watched.map(stepOf)));
  const results: Preview["history"]["noisiest"] = [];
  let samples = 0;
  for (const one of watched) {
    const room = Math.floor((SAMPLE_LIMIT - samples) / ((now - from) / stepOf(one) + 1));
    if (room < 1 || abandoned()) break;
    const names = one.readings.slice(0, room).map(({ name }) => name);
    const done = await replaySwitch(services, one, names, chart, now);
    samples += done.samples;
    for (const [component, { alerts, firingMs }] of done.replays) {
      const firingSeconds = Math.round(firingMs / SECOND);
      results.push({ switchId: one.view.id, switchName: one.view.name, component, alerts, firingSeconds });
    }
  }
  const noisy = results.filter(({ alerts }) => alerts > 0);
  return {
    from: isoTime(from),
    to: isoTime(now),
    samples,
    sampleLimit: SAMPLE_LIMIT,
    replayed: results.length,
    alerts: noisy.reduce((sum, { alerts }) => sum + alerts, 0),
    firingSeconds: noisy.reduce((sum, { firingSeconds }) => sum + firingSeconds, 0),
    times: chart.firing.map((_, slice) => isoTime(chart.startOf(slice))),
    extreme: chart.extreme,
    firing: chart.firing,
    noisiest: noisy.sort((a, b) => b.alerts - a.alerts || b.firingSeconds - a.firingSeconds).slice(0, LISTED),
  };
}

/** What a rule would do among the others, were it saved and enabled. It stops early once `abandoned` says so. */
export async function previewRule(services: Services, input: PreviewInput, abandoned: () => boolean): Promise<Preview> {
  const { db, network, clock } = services;
  const draft = { ...input.rule, enabled: true, id: input.ruleId ?? "draft", updatedAt: 0 };
  const rules = withRule(await loadRules(db), draft);
  checkRule(draft, rules);
  const sameMetric = new RuleSet(rules.filter(({ metric }) => metric === draft.metric));
  const isOfServices = draft.metric === SERVICE_HEALTH;
  const watched: Watched[] = [];
  for await (const view of paced(network.all())) {
    const inForce = sameMetric.inForceOn(siteOf(network, view.id)).get(draft.id);
    if (!inForce) continue;
    const all: readonly Reading[] = isOfServices
      ? namedServicesOn(serviceCatalog(services), view, clock.now())
      : view.readings(inForce.metric.kind);
    const readings = all.filter((one) => inForce.watches(one.name) && !(isUnused(one) && ignoresUnused(inForce)));
    if (readings.length > 0) watched.push({ view, inForce, readings });
  }
  return {
    components: watched.reduce((sum, { readings }) => sum + readings.length, 0),
    now: await breachesNow(watched, clock.now()),
    history: await replayHistory(services, isOfServices ? [] : watched, input.hours, abandoned),
  };
}
