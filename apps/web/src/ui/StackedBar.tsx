import type { ReactElement } from "react";
import styles from "./StackedBar.module.css";

export interface Segment {
  label: string;
  /** As it is shown in the legend. */
  text: string;
  value: number;
  /** A CSS colour. Left out, the segment is empty room. */
  color?: string;
}

/** Parts of a whole, with a legend that gives each in words. */
export function StackedBar({ segments }: { segments: readonly Segment[] }): ReactElement {
  const total = segments.reduce((sum, { value }) => sum + Math.max(0, value), 0);
  return (
    <div>
      <div className={styles.bar} aria-hidden>
        {segments.map(
          ({ label, text, value, color }) =>
            value > 0 && (
              <span key={label} title={`${label}: ${text}`} style={{ flexGrow: value / total, background: color }} />
            ),
        )}
      </div>
      <dl className={styles.legend}>
        {segments.map(({ label, text, color }) => (
          <div key={label}>
            <dt>
              <i style={{ background: color }} />
              {label}
            </dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
