import { useQueries } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { historyQuery } from "../../chart/history-query.ts";
import { fixedRange } from "../../chart/range.ts";
import { chartCells } from "../../chart/series.ts";
import { TimeChart } from "../../chart/TimeChart.tsx";
import { useRange } from "../../chart/use-range.ts";
import { CsvButton } from "../../table/CsvButton.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Loading, Notice } from "../../ui/states.tsx";
import { align } from "./align.ts";

const HEIGHT = 320;

export interface Line {
  switchId: string;
  name: string;
  label: string;
  metric: { id: string; label: string };
  unit: string | undefined;
}

/** One chart for each unit, since lines of different units cannot share an axis. */
export function CompareCharts({ lines }: { lines: readonly Line[] }): ReactElement[] {
  return [...new Set(lines.map(({ unit }) => unit))].map((unit) => (
    <CompareChart key={unit ?? ""} unit={unit} lines={lines.filter((line) => line.unit === unit)} />
  ));
}

function CompareChart({ lines, unit }: { lines: readonly Line[]; unit: string | undefined }): ReactElement {
  const [range, setRange] = useRange();
  const queries = useQueries({
    queries: lines.map((line) => historyQuery({ ...line, metrics: [line.metric] }, range)),
  });
  const metricLabels = [...new Set(lines.map(({ metric }) => metric.label))];
  const title = metricLabels.join(", ");
  const histories = queries.flatMap(({ data }) => data ?? []);
  const data = {
    label: title,
    unit,
    from: Math.min(...histories.map(({ from }) => Date.parse(from))),
    to: Math.max(...histories.map(({ to }) => Date.parse(to))),
    ...align(
      lines.map(({ label, metric }, index) => {
        const history = queries[index]?.data;
        return {
          avg: [],
          ...history?.series[0],
          label: metricLabels.length > 1 ? `${label}: ${metric.label}` : label,
          times: history?.times.map(Date.parse) ?? [],
        };
      }),
    ),
  };
  return (
    <Panel
      title={title}
      note={histories.some(({ resolution }) => resolution === "hour") && "hourly"}
      actions={<CsvButton name={`Compare ${title}`} source={() => chartCells(data)} />}
    >
      {lines.map(({ switchId, name, label }, index) => {
        const error = queries[index]?.error;
        return (
          error && (
            <Notice key={`${switchId} ${name}`} tone="troubled" title={`${label} could not be loaded.`}>
              {error.message}
            </Notice>
          )
        );
      })}
      {queries.some(({ isPending }) => isPending) ? (
        <Loading height={HEIGHT} />
      ) : (
        <TimeChart {...data} height={HEIGHT} onZoom={(from, to) => setRange(fixedRange(from, to))} />
      )}
    </Panel>
  );
}
