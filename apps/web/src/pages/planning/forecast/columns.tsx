import { Link } from "@tanstack/react-router";
import type { Forecast } from "@trunkwatch/api/planning-forecast";
import type { ReactElement, ReactNode } from "react";
import { formatFixed } from "../../../format/quantity.ts";
import { formatDate } from "../../../format/time.ts";
import { ComponentLink } from "../../../readings/links.tsx";
import type { UrlState } from "../../../routing/url-state.ts";
import type { Column } from "../../../table/columns.ts";
import { Meter } from "../../../ui/Meter.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { SWITCH_COLUMN } from "../columns.tsx";
import { explain, MEASURE_NAMES, OUTLOOK_NAMES, toneOf } from "./words.ts";

/** Below this, a percentile says how much of its period was watched. */
const WELL_COVERED_PERCENT = 90;

export const forecastKey = ({ switchId, measure, name }: Forecast): string => `${switchId} ${measure} ${name}`;

function Outlook({ row }: { row: Forecast }): ReactElement {
  const [tone, name] = [toneOf(row), OUTLOOK_NAMES[row.outlook]];
  return (
    <Link to="." search={(old: UrlState) => ({ ...old, chart: forecastKey(row) })} title={explain(row)} data-main>
      {tone ? <Mark tone={tone}>{name}</Mark> : <span className="muted">{name}</span>}
    </Link>
  );
}

function percentile({ p95Percent, p95CoveragePercent }: Forecast): ReactNode {
  if (p95Percent === null) return null;
  return (
    <>
      {p95CoveragePercent < WELL_COVERED_PERCENT && (
        <span className="muted">({formatFixed(p95CoveragePercent, 0)}% watched) </span>
      )}
      {formatFixed(p95Percent, 1)}
    </>
  );
}

export const FORECAST_COLUMNS: Column<Forecast>[] = [
  SWITCH_COLUMN,
  {
    key: "name",
    label: "Pool or trunk",
    sortable: true,
    render: ({ switchId, name, kind, label, remoteNode }) => (
      <>
        <ComponentLink switchId={switchId} name={name} kind={kind} />{" "}
        <span className="muted">{label ?? (remoteNode && `to ${remoteNode}`)}</span>
      </>
    ),
  },
  { key: "outlook", label: "Outlook", sortable: true, render: (row) => <Outlook row={row} /> },
  { key: "measure", label: "Measure", value: ({ measure }) => MEASURE_NAMES[measure] },
  {
    key: "fullAt",
    label: "Full by about",
    help: "Only where the history supports a date.",
    sortable: true,
    render: ({ fullAt }) => fullAt && formatDate(fullAt),
  },
  {
    key: "perDay",
    label: "Trend",
    unit: "points/day",
    numeric: true,
    sortable: true,
    secondary: true,
    render: ({ perDay }) => (perDay === null ? null : `${perDay > 0 ? "+" : ""}${formatFixed(perDay, 2)}`),
  },
  {
    key: "currentPercent",
    label: "Now",
    numeric: true,
    sortable: true,
    width: 130,
    secondary: true,
    render: (row) => <Meter percent={row.currentPercent} quiet={row.stale} />,
  },
  {
    key: "p95Percent",
    label: "95th percentile",
    unit: "%",
    help: "Exceeded for 5% of the period. From single polls while those are kept, and otherwise from hourly averages, which hide short bursts.",
    numeric: true,
    sortable: true,
    render: percentile,
  },
];
