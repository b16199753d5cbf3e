import type { ReactElement, ReactNode } from "react";
import styles from "./chart.module.css";
import { TimeRangeControl } from "./TimeRangeControl.tsx";

/** A heading, and the range of every `HistoryChart` on the page. */
export function RangePicker({ title = "History", children }: { title?: string; children?: ReactNode }): ReactElement {
  return (
    <div className={styles.rangeBar}>
      <h2>{title}</h2>
      <span className={styles.hint}>Drag across a chart to zoom</span>
      {children}
      <TimeRangeControl />
    </div>
  );
}
