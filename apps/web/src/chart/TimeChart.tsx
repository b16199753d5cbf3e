import { lazy, type ReactElement, Suspense } from "react";
import { formatQuantity } from "../format/quantity.ts";
import { Empty, Loading } from "../ui/states.tsx";
import styles from "./chart.module.css";
import type { PlotProps } from "./Plot.tsx";
import { known, lineStyle, seriesColor, summarize } from "./series.ts";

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
        {series.map((one, order) => {
          const { last, peak } = summarize(one);
          return (
            <div key={one.label} className={styles.entry}>
              <i style={{ color: seriesColor(order), borderTopStyle: lineStyle(one, order) }} />
              {one.label}
              {!one.dashed && (
                <span className={styles.summary}>
                  <span>
                    last <b>{formatQuantity(last, unit)}</b>
                  </span>
                  {one.mean !== undefined && (
                    <span>
                      mean <b>{formatQuantity(one.mean, unit)}</b>
                    </span>
                  )}
                  <span>
                    peak <b>{formatQuantity(peak, unit)}</b>
                  </span>
                </span>
              )}
            </div>
          );
        })}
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
