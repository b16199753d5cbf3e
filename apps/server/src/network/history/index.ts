import { type History, type HistoryQuery, historyQuerySchema, historySchema } from "@trunkwatch/api";
import type { Topic } from "@trunkwatch/api/topics";
import { KIND_IDS, KINDS, type KindId, METRICS, type MetricInfo, type Readings } from "@trunkwatch/passport/kinds";
import type { Db } from "../../platform/db/schema.ts";
import { operation } from "../../platform/http/api.ts";
import { invalidField } from "../../platform/http/errors.ts";
import { DAY, isoTime, MINUTE } from "../../platform/runtime/clock.ts";
import type { PollOutcome } from "../polling/outcome.ts";
import type { Feature, Services } from "../services.ts";
import { intervalMs } from "../switches/timetable.ts";
import { chartOf } from "./chart.ts";
import { appendPoll, readHistory } from "./store.ts";
import { expireHistory, packHistory } from "./upkeep.ts";

/** Where one point covers this much, hourly figures draw the same picture from far less data. */
const HOURLY_FROM_POINT_MS = 15 * MINUTE;

function numericMetric(id: string): MetricInfo {
  const metric = METRICS.find((candidate) => candidate.id === id);
  if (!metric) throw invalidField("metric", `There is no metric "${id}"`);
  if (metric.type === "state")
    throw invalidField("metric", `${id} is a state, not a number; see /events for changes of health`);
  return metric;
}

async function historyOf({ db, clock, network, settings }: Services, query: HistoryQuery): Promise<History> {
  const view = network.get(query.switchId);
  const metrics = query.metric.map(numericMetric);
  const kind = metrics[0]?.kind as KindId;
  if (metrics.some((metric) => metric.kind !== kind))
    throw invalidField("metric", "Ask for metrics of one kind at a time");
  const now = clock.now();
  const [from, to] = [Date.parse(query.from), query.to ? Date.parse(query.to) : now];
  if (from >= to) throw invalidField("from", "The range must begin before it ends");

  const name = view.reading(kind, query.name)?.name ?? query.name;
  const widthMs = (to - from) / query.points;
  const resolution =
    widthMs >= HOURLY_FROM_POINT_MS || from < now - settings.historyDays * DAY - MINUTE ? "hour" : "poll";
  const keys = metrics.map((metric) => metric.key);
  const block = await readHistory(db, { switchId: view.id, kind, keys, names: [name], from, to, resolution });
  return { from: isoTime(from), to: isoTime(to), resolution, ...chartOf(block, name, metrics, widthMs) };
}

async function storeSamples(transaction: Db, { before, after, readings, at }: PollOutcome): Promise<Topic[]> {
  const fellSilent = before.reachability === "reachable" && after.reachability === "unreachable";
  const sampled: Partial<Record<KindId, unknown[]>> = {};
  for (const kind of KIND_IDS) {
    // The moment that a switch fell silent is marked, so that even one missed poll shows.
    if (after.readings(kind).length > 0 && (readings[kind] || fellSilent)) sampled[kind] = readings[kind] ?? [];
  }
  await appendPoll(transaction, after.id, sampled as Readings, at, (kind) =>
    intervalMs(after.record, KINDS[kind].tier),
  );
  return [];
}

export function historyFeature(services: Services): Feature {
  const { db, clock, settings } = services;
  return {
    pollStep: storeSamples,
    expire: (now, stopping) => expireHistory(db, now, settings, stopping),
    jobs: [{ name: "history", everyMs: MINUTE, run: (stopping) => packHistory(db, clock.now(), stopping) }],
    routes(api) {
      api.get(
        "/history",
        operation("viewer", "A reading's metrics over time", {
          querystring: historyQuerySchema,
          response: { 200: historySchema },
        }),
        ({ query }) => historyOf(services, query),
      );
    },
  };
}
