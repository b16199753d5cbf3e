import type { Forecast, ForecastQuery, Forecasts } from "@trunkwatch/api/planning-forecast";
import { type ReadingOf, valueAt } from "@trunkwatch/passport/kinds";
import { fitTrend, forecastOf } from "@trunkwatch/passport/planning";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { DAY, isoTime } from "../../platform/runtime/clock.ts";
import { Ranking, type SortKey, wordMatcher, wordsOf } from "../readings/index.ts";
import { basisOf } from "./basis.ts";
import type { Digest } from "./digest.ts";
import type { Digests } from "./digests.ts";
import { FORECAST_MEASURES, type MeasureInfo, seriesId } from "./measures.ts";
import type { Planner } from "./workload.ts";

const NO_TREND = { trend: fitTrend([], false), peaks: [] };

interface Subject {
  view: SwitchView;
  reading: ReadingOf<"trunk" | "cacPool">;
  info: MeasureInfo;
}

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

function forecastRow({ view, reading, info }: Subject, digest: Digest, query: ForecastQuery, now: number): Forecast {
  const id = seriesId(reading.name, info.measure);
  const { trend, peaks } = digest.trends.get(id) ?? NO_TREND;
  const percentile = digest.percentiles.get(id);
  const value = valueAt(reading, info.key);
  const currentPercent = typeof value === "number" ? value : null;
  // Traffic is full when its busy hour usually is, and not because of one burst.
  const lastWeek = peaks
    .slice(-7)
    .filter((peak) => peak !== null)
    .sort((a, b) => a - b);
  const usualPeak = lastWeek[lastWeek.length >> 1] ?? null;
  const level = info.isTraffic ? (trend.line?.level ?? usualPeak) : currentPercent;
  const { outlook, daysLeft } = forecastOf(trend, level, query.fullPercent);
  const dateAfter = (days: number | undefined): string | null =>
    days === undefined ? null : isoTime(Math.round(now + days * DAY));
  return {
    kind: info.kind,
    switchId: view.id,
    switchName: view.name,
    name: reading.name,
    label: view.labelOf(reading)?.label ?? null,
    remoteNode: "remoteNode" in reading ? reading.remoteNode : null,
    measure: info.measure,
    stale: reading.stale || view.isStale(info.kind, now),
    readAt: reading.readAt,
    currentPercent,
    p95Percent: percentile?.value ?? null,
    p95Resolution: percentile?.resolution ?? "hour",
    p95CoveragePercent: rounded(100 * (percentile?.coverage ?? 0), 2),
    outlook,
    daysWatched: trend.days,
    perDay: trend.line && rounded(trend.line.perDay, 4),
    trendPercent: trend.line && level !== null ? rounded(level, 2) : null,
    fullAt: dateAfter(daysLeft?.likely),
    fullEarliestAt: dateAfter(daysLeft?.least),
    fullLatestAt: dateAfter(daysLeft?.most),
    dailyPeaks: peaks,
    dailyPeaksEndAt: isoTime(digest.peaksEndAt),
  };
}

function sortKeyOf(row: Forecast, sort: ForecastQuery["sort"]): SortKey {
  const fullAt = row.fullAt === null ? null : Date.parse(row.fullAt);
  if (sort !== "outlook") return sort === "fullAt" ? fullAt : row[sort];
  // What is full comes first, then what has a date, then the rest from the fullest down.
  if (row.outlook === "full") return -1;
  return fullAt ?? Number.MAX_SAFE_INTEGER - 10 * Math.max(0, row.p95Percent ?? 0, row.currentPercent ?? 0);
}

/** What a trunk end in `senders` sends is listed there, and not again as received at the far end. */
function subjectsOn(view: SwitchView, query: ForecastQuery, senders: ReadonlySet<string>): Subject[] {
  const name = query.name?.toLowerCase();
  return FORECAST_MEASURES.filter(({ measure }) => measure === (query.measure ?? measure)).flatMap((info) =>
    view
      .readings(info.kind)
      .filter(wordMatcher(view, info.kind, wordsOf(query.q)))
      .filter((reading) => {
        if (name && reading.name.toLowerCase() !== name) return false;
        if (!("pors" in reading)) return true;
        if (info.measure === "reserved") return reading.pors !== null;
        return info.measure !== "receive" || !senders.has(`${reading.remoteNode} ${reading.remoteComponent}`);
      })
      .map((reading) => ({ view, reading, info })),
  );
}

/** The trunk ends that measure what they send. With a filter, each end is listed with both its directions. */
function sendersOf(views: readonly SwitchView[], { q, measure }: ForecastQuery): Set<string> {
  if (q || measure) return new Set();
  return new Set(
    views.flatMap((view) =>
      view
        .readings("trunk")
        .flatMap(({ name, txUtilizationPercent: sent }) =>
          sent === null ? [] : `${view.nodeName?.toUpperCase()} ${name}`,
        ),
    ),
  );
}

export async function forecastsFor(
  planner: Planner,
  digests: Digests,
  query: ForecastQuery,
  budgetMs: number,
): Promise<Forecasts> {
  const views = planner.network.all(query);
  const digested = await digests.of(views, query, budgetMs);
  const now = planner.clock.now();
  const senders = sendersOf(views, query);
  const ranking = new Ranking<Forecast>(query.offset + query.limit, query.order);
  for (const view of views) {
    const digest = digested.get(view.id);
    if (!digest) continue;
    for (const subject of subjectsOn(view, query, senders)) {
      const row = forecastRow(subject, digest, query, now);
      if (row.outlook === (query.outlook ?? row.outlook)) ranking.offer(sortKeyOf(row, query.sort), row);
    }
    await planner.workload.pause();
  }
  return {
    items: ranking.items().slice(query.offset),
    total: ranking.total,
    pendingSwitches: views.filter(({ id }) => !digested.has(id)).length,
    basis: basisOf(views, ["trunk", "cacPool"], now),
  };
}
