import { useQuery } from "@tanstack/react-query";
import type { History } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { formatMoment } from "../format/time.ts";
import { CsvButton } from "../table/CsvButton.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Loaded } from "../ui/states.tsx";
import { historyQuery } from "./history-query.ts";
import { fixedRange } from "./range.ts";
import { AlertOnThis, useThresholds } from "./rules-on-chart.tsx";
import type { HistoryTarget } from "./series.ts";
import { type ChartData, chartCells } from "./series.ts";
import { CHART_HEIGHT, TimeChart } from "./TimeChart.tsx";
import { useRange } from "./use-range.ts";

export interface HistoryChartProps extends HistoryTarget {
  title: string;
  help?: string;
  unit?: string | null;
}

/** Explains a chart that is coarse, or mostly empty. */
function coverageOf({ from, to, times, series, resolution }: History): string {
  const first = times.find((_, index) => series.some(({ avg }) => avg[index] != null));
  const beginsLate = first !== undefined && Date.parse(first) > (Date.parse(from) + Date.parse(to)) / 2;
  return [resolution === "hour" && "hourly", beginsLate && `no data before ${formatMoment(first)}`]
    .filter(Boolean)
    .join(", ");
}

/** A panel with a reading's history over the range in the URL, and the alert thresholds that apply to it. */
export function HistoryChart({ title, help, unit, ...target }: HistoryChartProps): ReactElement {
  const [range, setRange] = useRange();
  const thresholds = useThresholds(target);
  const query = useQuery(historyQuery(target, range));

  function dataOf(history: History): ChartData {
    const labelOf = (metric: string): string => target.metrics.find(({ id }) => id === metric)?.label ?? metric;
    return {
      label: title,
      unit,
      thresholds,
      from: Date.parse(history.from),
      to: Date.parse(history.to),
      times: history.times.map(Date.parse),
      series: history.series.map((series) => ({ ...series, label: labelOf(series.metric) })),
    };
  }

  const { data } = query;
  return (
    <Panel
      title={title}
      help={help}
      note={data && coverageOf(data)}
      actions={
        <>
          <AlertOnThis target={target} />
          {data && <CsvButton name={`${target.name} ${title}`} source={() => chartCells(dataOf(data))} />}
        </>
      }
    >
      <Loaded query={query} height={CHART_HEIGHT + 24}>
        {(history) => <TimeChart {...dataOf(history)} onZoom={(from, to) => setRange(fixedRange(from, to))} />}
      </Loaded>
    </Panel>
  );
}
