import { Link, type LinkProps } from "@tanstack/react-router";
import type { HealthCounts } from "@trunkwatch/api";
import { HEALTHS, type Health } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { formatNumber } from "../format/quantity.ts";
import { Mark } from "../ui/marks.tsx";
import styles from "./readings.module.css";

export function totalOf(counts: HealthCounts | undefined): number {
  return HEALTHS.reduce((sum, health) => sum + (counts?.[health] ?? 0), 0);
}

/** How many are in each health other than up, each a link to its list. */
export function Counts({
  counts,
  linkTo,
}: {
  counts: HealthCounts;
  linkTo: (health: Health) => LinkProps;
}): ReactElement {
  const present = HEALTHS.filter((health) => health !== "up" && counts[health] > 0);
  if (present.length === 0) return <Mark tone="up">all up</Mark>;
  return (
    <span className={styles.counts}>
      {present.map((health) => (
        <Link key={health} {...linkTo(health)}>
          <Mark tone={health}>
            {formatNumber(counts[health])} {health}
          </Mark>
        </Link>
      ))}
    </span>
  );
}
