import type { ReactElement } from "react";
import { formatFixed, type MaybeNumber, UNKNOWN } from "../format/quantity.ts";
import styles from "./Meter.module.css";

export const HIGH_PERCENT = 80;
export const FULL_PERCENT = 95;

export function loadTone(percent: number): "down" | "troubled" | undefined {
  if (percent >= FULL_PERCENT) return "down";
  return percent >= HIGH_PERCENT ? "troubled" : undefined;
}

interface MeterProps {
  percent: MaybeNumber;
  /** No colour: the value is stale, or a high one is no concern. */
  quiet?: boolean;
}

/** A percentage and its bar, which fills the width that it is given. Past 100% the bar is hatched. */
export function Meter({ percent, quiet }: MeterProps): ReactElement {
  const tone = percent == null || quiet ? undefined : loadTone(percent);
  return (
    <span className={styles.meter} data-tone={tone}>
      <span className={styles.figure}>
        {percent == null ? <span className="muted">{UNKNOWN}</span> : `${formatFixed(percent, 0)}%`}
      </span>
      <span className={styles.track} data-unknown={percent == null || undefined}>
        {percent != null && (
          <span
            className={styles.fill}
            data-over={percent > 100 || undefined}
            style={{ width: `${Math.max(0, Math.min(100, percent))}%` }}
          />
        )}
      </span>
    </span>
  );
}
