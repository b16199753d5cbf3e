import { METRICS_BY_ID, type Preview, type RuleDefinition } from "@trunkwatch/api/alert-rules";
import type { ChartData, Period } from "../../../chart/series.ts";

type Drawn = Pick<RuleDefinition, "metric" | "comparison" | "threshold" | "clearThreshold" | "severity">;

/** A number is drawn against its levels. A state has no line of its own, so the count of alerts stands in. */
export function previewChart(
  { metric, comparison, threshold, clearThreshold, severity: tone }: Drawn,
  { components, history }: Preview,
): ChartData {
  const times = history.times.map(Date.parse);
  const [from, to] = [Date.parse(history.from), Date.parse(history.to)];
  const periods: Period[] = [];
  for (const [slice, time] of times.entries()) {
    if (!history.firing[slice]) continue;
    const [last, end] = [periods.at(-1), times[slice + 1] ?? to];
    if (last?.to === time) last.to = end;
    else periods.push({ from: time, to: end, tone });
  }
  const frame = { label: "the rule on the stored history", from, to, times, periods };
  const info = METRICS_BY_ID.get(metric);
  if (typeof threshold !== "number" || !info)
    return { ...frame, series: [{ label: "Alerts firing", avg: history.firing }] };
  const extreme = `, ${comparison.startsWith("<") ? "lowest" : "highest"} of ${history.replayed}`;
  return {
    ...frame,
    unit: info.unit,
    series: [{ label: info.label + (components > 1 ? extreme : ""), avg: history.extreme }],
    thresholds: [
      { label: "Threshold", value: threshold, tone },
      ...(clearThreshold === null ? [] : [{ label: "Clears at", value: clearThreshold, tone: "up" } as const]),
    ],
  };
}
