import { SegmentedControl } from "@mantine/core";
import type { ReactElement, ReactNode } from "react";
import { formatMoment } from "../format/time.ts";
import { useUrlState } from "../routing/url-state.ts";
import styles from "./chart.module.css";
import { RANGES, rangeOf } from "./range.ts";

/** A heading, and the range of every `HistoryChart` on the page. */
export function RangePicker({ title = "History", children }: { title?: string; children?: ReactNode }): ReactElement {
  const [url, setUrl] = useUrlState();
  const { value, spanMs, to } = rangeOf(url);
  return (
    <div className={styles.rangeBar}>
      <h2>{title}</h2>
      <span className="muted">
        {to === null ? "Drag across a chart to zoom" : `${formatMoment(to - spanMs)} to ${formatMoment(to)}`}
      </span>
      {children}
      <SegmentedControl
        aria-label="Time range"
        data={RANGES.map(({ value, label }) => ({ value: String(value), label }))}
        value={value}
        onChange={(range) => setUrl({ range, from: undefined, to: undefined })}
      />
    </div>
  );
}
