import type { ForecastQuery } from "@trunkwatch/api/planning-forecast";
import { type Collector, DailyPeaks, Distribution, fitTrend, type Trend } from "@trunkwatch/passport/planning";
import { readHistory } from "../../network/history/store.ts";
import { DAY, floorTo, HOUR } from "../../platform/runtime/clock.ts";
import { FORECAST_MEASURES, type MeasureInfo, seriesId } from "./measures.ts";
import type { Planner } from "./workload.ts";

/** As much history as is decoded between two pauses. */
const SLICE_MS = { poll: DAY / 4, hour: 16 * DAY };

export type DigestQuery = Pick<ForecastQuery, "trendDays" | "periodDays" | "periodEnd">;

export interface Percentile {
  value: number | null;
  resolution: "poll" | "hour";
  coverage: number;
}

/** What a switch's history says of its trunks and pools, by `seriesId`. */
export interface Digest {
  at: number;
  peaksEndAt: number;
  trends: Map<string, { trend: Trend; peaks: (number | null)[] }>;
  percentiles: Map<string, Percentile>;
}

interface Span {
  switchId: string;
  resolution: "poll" | "hour";
  from: number;
  to: number;
}

/** Feeds each series, from `from` up to but not including `to`, to a collector of its own. */
async function collect<Kept extends Collector>(
  { db, workload }: Planner,
  span: Span,
  create: () => Kept,
): Promise<Map<string, [MeasureInfo, Kept]>> {
  const collectors = new Map<string, [MeasureInfo, Kept]>();
  const sliceMs = SLICE_MS[span.resolution];
  for (const kind of ["trunk", "cacPool"]) {
    const measures = FORECAST_MEASURES.filter((info) => info.kind === kind);
    const keys = measures.map(({ key }) => key);
    for (let start = floorTo(span.from, sliceMs); start < span.to; start += sliceMs) {
      const [from, to] = [Math.max(start, span.from), Math.min(start + sliceMs, span.to) - 1];
      const { times, steps, readings } = await readHistory(db, { ...span, kind, keys, from, to });
      // Polls by hand come between the scheduled ones, and must not count for a whole interval each.
      const lengths = times.map((time, at) => Math.min(steps[at] ?? 0, (times[at + 1] ?? span.to) - time));
      for (const [name, series] of readings) {
        for (const info of measures) {
          const id = seriesId(name, info.measure);
          const entry = collectors.get(id) ?? [info, create()];
          collectors.set(id, entry);
          series.get(info.key)?.forEach((value, at) => {
            if (typeof value === "number") entry[1].add(times[at] ?? 0, value, lengths[at] ?? 0);
          });
        }
      }
      await workload.pause();
    }
  }
  return collectors;
}

async function percentilesOf(
  planner: Planner,
  switchId: string,
  query: DigestQuery,
  now: number,
): Promise<Digest["percentiles"]> {
  const to = query.periodEnd ? Date.parse(query.periodEnd) : now;
  const from = to - query.periodDays * DAY;
  // Single polls are used where they go back far enough.
  const resolution = from >= now - planner.settings.historyDays * DAY ? "poll" : "hour";
  const collected = await collect(
    planner,
    { switchId, resolution, from, to: Math.min(to, now + 1) },
    () => new Distribution(),
  );
  return new Map(
    [...collected].map(([id, [, values]]) => [
      id,
      { value: values.percentile(95), resolution, coverage: Math.min(1, values.coveredMs / (to - from)) },
    ]),
  );
}

export async function digestOf(planner: Planner, switchId: string, query: DigestQuery): Promise<Digest> {
  const at = planner.clock.now();
  // The last hour's polls may not be averaged yet, and a single poll would pass for a busy hour.
  const peaksEndAt = floorTo(at, HOUR) - HOUR;
  const from = peaksEndAt - query.trendDays * DAY;
  const days = await collect(
    planner,
    { switchId, resolution: "hour", from, to: peaksEndAt },
    () => new DailyPeaks(from, query.trendDays),
  );
  const trends: Digest["trends"] = new Map();
  for (const [id, [{ isTraffic }, daily]] of days) {
    const peaks = daily.peaks();
    trends.set(id, { peaks, trend: fitTrend(peaks, isTraffic) });
    await planner.workload.pause();
  }
  return { at, peaksEndAt, trends, percentiles: await percentilesOf(planner, switchId, query, at) };
}
