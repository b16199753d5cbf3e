import type { Alert } from "@trunkwatch/api/alerts";
import type { ReactNode } from "react";
import { formatDuration } from "../../../format/quantity.ts";
import { capitalize } from "../../../format/words.ts";
import { useSwitchFilter, useTagFilters } from "../../../readings/filters.ts";
import type { Column } from "../../../table/columns.ts";
import type { Filter } from "../../../table/Toolbar.tsx";
import { Age, Moment } from "../../../ui/Age.tsx";
import { Mark, ToneIcon } from "../../../ui/marks.tsx";
import styles from "../alerts.module.css";
import { SEVERITY_OPTIONS } from "../parts.tsx";
import { WhatCell, WhereCell } from "./cells.tsx";

/** The server keeps the order: worst first, or newest first. */
const column = (definition: Column<Alert>): Column<Alert> => ({ sortable: false, ...definition });

const SEVERITY = column({
  key: "severity",
  label: "Severity",
  width: 90,
  secondary: true,
  value: ({ incidentSeverity }) => incidentSeverity,
  render: ({ incidentSeverity: tone, state }) =>
    state === "firing" ? <Mark tone={tone} /> : <span className="muted">{capitalize(tone)}</span>,
});

const WHAT = column({
  key: "alert",
  label: "Alert",
  wrap: true,
  value: ({ name, summary, affects, assignee, ticket }) =>
    [
      `${name}: ${summary}`,
      affects && `Affects ${affects}`,
      assignee && `Assigned to ${assignee}`,
      ticket && `Ticket ${ticket}`,
    ]
      .filter(Boolean)
      .join(". "),
  render: (alert) => (
    <>
      {alert.state === "firing" && (
        <span className={styles.narrowOnly}>
          <Mark tone={alert.incidentSeverity} />
        </span>
      )}
      <WhatCell alert={alert} />
    </>
  ),
});

const WHERE = column({
  key: "where",
  label: "Where",
  width: 240,
  secondary: true,
  value: ({ switchName, component, label }) => `${switchName} ${component}${label ? ` (${label})` : ""}`,
  render: (alert) => <WhereCell alert={alert} />,
});

const AGE = column({
  key: "since",
  label: "Since",
  numeric: true,
  value: ({ startedAt }) => startedAt,
  render: ({ startedAt }) => <Age since={startedAt} />,
});

const STARTED = column({
  key: "started",
  label: "Started",
  value: ({ startedAt }) => startedAt,
  render: ({ startedAt }) => <Moment at={startedAt} />,
});

const ENDED = column({
  key: "ended",
  label: "Outcome",
  secondary: true,
  value: ({ resolvedAt, state }) => resolvedAt ?? state,
  render: ({ startedAt, resolvedAt, firings, state, alarm }) => {
    if (!resolvedAt) return state === "firing" ? "Still firing" : "Pending";
    if (firings === 0)
      return <span className="muted">{alarm?.status === "message" ? "Message" : "Clear without a set"}</span>;
    return (
      <>
        <ToneIcon tone="up" /> Resolved after {formatDuration((Date.parse(resolvedAt) - Date.parse(startedAt)) / 1000)}
      </>
    );
  },
});

export const OPEN_COLUMNS = [SEVERITY, WHERE, WHAT, AGE];

/** A phone has no room for another column, so there the actions go under the alert's text. */
export function openColumnsWith(actions: (alert: Alert) => ReactNode): Column<Alert>[] {
  const what = (alert: Alert): ReactNode => (
    <>
      {WHAT.render?.(alert)}
      <div className={`${styles.narrowOnly} ${styles.phoneActions}`}>{actions(alert)}</div>
    </>
  );
  const last = { key: "action", label: "Actions", width: 1, secondary: true, render: actions };
  return [SEVERITY, WHERE, { ...WHAT, render: what }, AGE, last];
}

export const TIMELINE_COLUMNS = [STARTED, SEVERITY, WHERE, WHAT, ENDED];

export const alertKey = ({ id }: Alert): string => id;

const SOURCES = [
  { value: "rule", label: "Rules" },
  { value: "trap", label: "Switch alarms" },
];

export function useAlertFilters(): Filter[] {
  return [
    { name: "severity", label: "Severity", options: SEVERITY_OPTIONS },
    useSwitchFilter(),
    ...useTagFilters(),
    { name: "source", label: "Source", options: SOURCES },
  ];
}
