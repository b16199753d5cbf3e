import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { type History, historySchema } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { request } from "../api/client.ts";
import { formatMoment } from "../format/time.ts";
import { serverNow } from "../live/store.ts";
import { useUrlState } from "../routing/url-state.ts";
import { CsvButton } from "../table/CsvButton.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Loaded } from "../ui/states.tsx";
import { MINUTE, rangeOf, type TimeRange } from "./range.ts";
import { AlertOnThis, useThresholds } from "./rules-on-chart.tsx";
import type { HistoryTarget } from "./series.ts";
import { type ChartData, chartCells } from "./series.ts";
import { CHART_HEIGHT, TimeChart } from "./TimeChart.tsx";

const POINTS = 360;

interface HistoryChartProps extends HistoryTarget {
  title: string;
  help?: string;
  unit?: string | null;
}

/** Refetched about as often as it gains a point, not at every poll. */
function useHistory({ switchId, name, metrics }: HistoryTarget, { spanMs, to }: TimeRange): UseQueryResult<History> {
  const metric = metrics.map(({ id }) => id);
  return useQuery({
    queryKey: ["history", switchId, name, metric, spanMs, to],
    queryFn: ({ signal }) => {
      const end = to ?? serverNow();
      const times = { from: new Date(end - spanMs).toISOString(), to: new Date(end).toISOString() };
      return request("/history", {
        params: { switchId, name, metric, points: POINTS, ...times },
        schema: historySchema,
        signal,
      });
    },
    staleTime: 0,
    refetchInterval: to === null && Math.min(10 * MINUTE, Math.max(5000, spanMs / POINTS / 4)),
    placeholderData: keepPreviousData,
  });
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
  const [url, setUrl] = useUrlState();
  const thresholds = useThresholds(target);
  const query = useHistory(target, rangeOf(url));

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

  function zoom(from: number, to: number): void {
    setUrl({ from: new Date(from).toISOString(), to: new Date(to).toISOString() }, { push: true });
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
        {(history) => <TimeChart {...dataOf(history)} onZoom={zoom} />}
      </Loaded>
    </Panel>
  );
}
