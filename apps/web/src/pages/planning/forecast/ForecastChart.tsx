import type { Basis } from "@trunkwatch/api/planning";
import type { Forecast } from "@trunkwatch/api/planning-forecast";
import type { ReactElement } from "react";
import { DAY } from "../../../chart/range.ts";
import { type ChartData, chartCells } from "../../../chart/series.ts";
import { TimeChart } from "../../../chart/TimeChart.tsx";
import { formatDate } from "../../../format/time.ts";
import { ComponentLink } from "../../../readings/links.tsx";
import { CsvButton } from "../../../table/CsvButton.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Verdict } from "../Verdict.tsx";
import { explain, MEASURE_NAMES, OUTLOOK_NAMES, toneOf } from "./words.ts";

/** The trend runs on to the date, where there is one. */
function chartOf(row: Forecast, fullPercent: number): ChartData {
  const { perDay, trendPercent, fullAt } = row;
  const dailyPeaks = row.dailyPeaks.slice(row.dailyPeaks.findIndex((peak) => peak !== null));
  const end = Date.parse(row.dailyPeaksEndAt);
  const ahead = fullAt ? Math.ceil((Date.parse(fullAt) - end) / DAY) : 0;
  const days = Array.from({ length: dailyPeaks.length + ahead }, (_, index) => index + 1 - dailyPeaks.length);
  const times = days.map((day) => end + day * DAY);
  const lineOn = (day: number): number =>
    Math.min(day > 0 ? fullPercent : Infinity, Math.max(0, (trendPercent ?? 0) + day * (perDay ?? 0)));
  const trend = trendPercent === null ? [] : [{ label: "Trend", dashed: true, avg: days.map(lineOn) }];
  return {
    label: `${MEASURE_NAMES[row.measure]}, ${row.switchName} ${row.name}`,
    unit: "%",
    from: times[0] ?? end - DAY,
    to: times.at(-1) ?? end,
    times,
    series: [{ label: "Busiest hour of each day", avg: days.map((_, index) => dailyPeaks[index] ?? null) }, ...trend],
    thresholds: [{ label: "Full", value: fullPercent, tone: "down" }],
  };
}

interface ForecastChartProps {
  row: Forecast;
  fullPercent: number;
  basis: Basis;
}

export function ForecastChart({ row, fullPercent, basis }: ForecastChartProps): ReactElement {
  const { switchId, switchName, name, kind, outlook, fullAt } = row;
  const verdict = fullAt ? `full by about ${formatDate(fullAt)}` : OUTLOOK_NAMES[outlook].toLowerCase();
  return (
    <>
      <Verdict
        tone={toneOf(row) ?? (outlook === "tooLittleHistory" || outlook === "unsteady" ? "unknown" : "up")}
        title={`${switchName} ${name}: ${verdict}`}
        basis={basis}
      >
        {explain(row)}
      </Verdict>
      {row.daysWatched > 1 && (
        <Panel
          title={MEASURE_NAMES[row.measure]}
          actions={
            <CsvButton name={`${switchName} ${name} trend`} source={() => chartCells(chartOf(row, fullPercent))} />
          }
          note={
            <ComponentLink switchId={switchId} name={name} kind={kind}>
              {switchName} {name}
            </ComponentLink>
          }
        >
          <TimeChart {...chartOf(row, fullPercent)} />
        </Panel>
      )}
    </>
  );
}
