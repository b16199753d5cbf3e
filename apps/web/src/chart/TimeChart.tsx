import { lazy, type ReactElement, Suspense } from "react";
import { formatQuantity } from "../format/quantity.ts";
import { Empty, Loading } from "../ui/states.tsx";
import styles from "./chart.module.css";
import type { PlotProps } from "./Plot.tsx";
import { known, lineStyle, type Series, seriesColor, summarize } from "./series.ts";

const Plot = lazy(() => import("./Plot.tsx"));

export const CHART_HEIGHT = 180;

/** Lines over time with their legend. `HistoryChart` feeds it from the server's history. */
export function TimeChart({
  height = CHART_HEIGHT,
  ...data
}: Omit<PlotProps, "height"> & { height?: number }): ReactElement {
  const { series, unit, thresholds = [] } = data;
  if (series.every(({ avg }) => known(avg).length === 0)) {
    return (
      <div className={styles.blank} style={{ height }}>
        <Empty title="No data in this range">The switch was not polled then, or does not report this metric.</Empty>
      </div>
    );
  }
  return (
    <figure>
      <Suspense fallback={<Loading height={height} />}>
        <Plot {...data} height={height} />
      </Suspense>
      <figcaption className={styles.legend}>
        {series.map((one, order) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: labels can repeat
          <LegendEntry key={order} series={one} order={order} unit={unit} />
        ))}
        {thresholds.map(({ label, value, tone }) => (
          <div key={`${label} ${value}`} className={styles.entry}>
            <i style={{ color: `var(--${tone})` }} data-dashed />
            <span className="muted">
              {label}: {formatQuantity(value, unit)}
            </span>
          </div>
        ))}
      </figcaption>
    </figure>
  );
}

function LegendEntry({
  series,
  order,
  unit,
}: {
  series: Series;
  order: number;
  unit: PlotProps["unit"];
}): ReactElement {
  const { last, peak } = summarize(series);
  const figures = series.dashed ? {} : { last, mean: series.mean, peak };
  return (
    <div className={styles.legendRow}>
      <span className={styles.entry}>
        <i style={{ color: seriesColor(order), borderTopStyle: lineStyle(series, order) }} />
        {series.label}
      </span>
      {Object.entries(figures).map(
        ([name, value]) =>
          value !== undefined && (
            <span key={name} className={styles.summary}>
              {name} <b>{formatQuantity(value, unit)}</b>
            </span>
          ),
      )}
    </div>
  );
}
