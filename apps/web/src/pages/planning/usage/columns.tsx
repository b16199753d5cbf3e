import type { CircuitUsage } from "@trunkwatch/api/planning-usage";
import type { ReactNode } from "react";
import { formatDuration, formatQuantity } from "../../../format/quantity.ts";
import { NamedLink } from "../../../readings/links.tsx";
import type { Column } from "../../../table/columns.ts";
import { Moment } from "../../../ui/Age.tsx";
import { HealthMark, Mark, type Tone } from "../../../ui/marks.tsx";
import { mbitColumn, SWITCH_COLUMN } from "../columns.tsx";

export const VERDICT_NAMES: Record<CircuitUsage["verdict"], string> = {
  idle: "Idle",
  undecided: "Too early to say",
  unmeasured: "Not measured",
  inUse: "In use",
};

const TONES: Record<CircuitUsage["verdict"], Tone> = {
  idle: "warning",
  undecided: "unknown",
  unmeasured: "unknown",
  inUse: "up",
};

function evidenceOf({ verdict, idleSeconds, watchedSeconds, lastTrafficAt }: CircuitUsage): string {
  if (verdict === "unmeasured") return "No traffic counts yet";
  if (verdict === "inUse" && !idleSeconds) return "Carrying traffic";
  if (verdict === "undecided") {
    return lastTrafficAt
      ? `Watched for only ${formatDuration(idleSeconds)} since`
      : `Watched for only ${formatDuration(watchedSeconds)}`;
  }
  return `Seen idle for ${lastTrafficAt ? "" : "all "}${formatDuration(idleSeconds)}`;
}

function lastTraffic({ verdict, lastTrafficAt }: CircuitUsage): ReactNode {
  if (lastTrafficAt) return <Moment at={lastTrafficAt} />;
  return verdict === "unmeasured" ? null : <span className="muted">none seen</span>;
}

export const USAGE_COLUMNS: Column<CircuitUsage>[] = [
  SWITCH_COLUMN,
  {
    key: "name",
    label: "Circuit",
    sortable: true,
    render: ({ switchId, name, label }) => <NamedLink kind="circuit" switchId={switchId} name={name} label={label} />,
  },
  {
    key: "verdict",
    label: "Use",
    secondary: true,
    sortable: true,
    render: ({ verdict }) => <Mark tone={TONES[verdict]}>{VERDICT_NAMES[verdict]}</Mark>,
  },
  {
    key: "idleSeconds",
    label: "Evidence",
    help: "Only time in which its counters were read counts.",
    sortable: true,
    render: evidenceOf,
  },
  { key: "lastTrafficAt", label: "Last traffic", sortable: true, render: lastTraffic },
  {
    key: "idlePeakBps",
    label: "Peak since",
    help: "The highest rate that counted as idle.",
    numeric: true,
    secondary: true,
    render: ({ idlePeakBps }) => (idlePeakBps === null ? null : formatQuantity(idlePeakBps, "bit/s")),
  },
  {
    key: "watchedSeconds",
    label: "Watched",
    numeric: true,
    secondary: true,
    sortable: true,
    render: ({ watchedSeconds }) => formatDuration(watchedSeconds),
  },
  mbitColumn("bookedBps", "Booked", "What CAC holds for it at this interface."),
  { ...mbitColumn<CircuitUsage>("cirBps", "CIR", "A DLCI's committed rate."), sortable: false, secondary: true },
  {
    key: "health",
    label: "Health",
    help: "A circuit that is down may be silent because it is broken.",
    secondary: true,
    render: ({ health, stale, readAt }) => <HealthMark health={health} stale={stale} readAt={readAt} />,
  },
];
