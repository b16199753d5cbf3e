import { useQueries } from "@tanstack/react-query";
import type { History } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { formatQuantity } from "../format/quantity.ts";
import { Fold } from "../ui/Fold.tsx";
import { Columns } from "../ui/Panel.tsx";
import { HistoryChart, type HistoryChartProps } from "./HistoryChart.tsx";
import { historyQuery } from "./history-query.ts";
import { steadyValue } from "./series.ts";
import { useRange } from "./use-range.ts";

/** All that a flat or empty chart has to say. Undefined for one that moves. */
function steadyText({ series }: History, unit: string | null | undefined): string | undefined {
  const values = series.map(steadyValue);
  if (values.includes(undefined)) return undefined;
  const distinct = [...new Set(values.filter((value) => value !== null))];
  return distinct.map((value) => formatQuantity(value, unit)).join(" and ") || "no data";
}

/** Draws the first `leading` charts and those that move. The flat and the empty are folded into one line. */
export function ChartGrid({
  charts,
  leading,
}: {
  charts: readonly HistoryChartProps[];
  leading: number;
}): ReactElement {
  const [range] = useRange();
  const queries = useQueries({ queries: charts.map((chart) => historyQuery(chart, range)) });
  const entries = charts.flatMap((chart, index) => {
    const { data, error } = queries[index] ?? {};
    if (index < leading || error) return { chart, steady: undefined };
    return data ? { chart, steady: steadyText(data, chart.unit) } : [];
  });
  const folded = entries.filter(({ steady }) => steady);
  const draw = (some: typeof entries): ReactElement => (
    <Columns minWidth={480}>
      {some.map(({ chart }) => (
        <HistoryChart key={chart.title} {...chart} />
      ))}
    </Columns>
  );
  return (
    <>
      {draw(entries.filter(({ steady }) => !steady))}
      {folded.length > 0 && (
        <Fold title="Flat charts" note={folded.map(({ chart, steady }) => `${chart.title}: ${steady}`).join(" · ")}>
          {draw(folded)}
        </Fold>
      )}
    </>
  );
}
