import {
  AVAILABILITY_LABELS,
  type Availability,
  type AvailabilityFigures,
  type AvailabilitySubject,
  availabilityText,
  type Outage,
  subjectTitle,
} from "@trunkwatch/api/availability";
import type { ReactElement, ReactNode } from "react";
import { formatDuration, formatNumber } from "../../format/quantity.ts";
import { formatClock, formatDay } from "../../format/time.ts";
import { ComponentLink } from "../../readings/links.tsx";
import readingStyles from "../../readings/readings.module.css";
import { endsText, ServiceLink } from "../../services/links.tsx";
import type { Column } from "../../table/columns.ts";

export const subjectKey = ({ kind, switchId, name }: AvailabilitySubject): string => `${kind} ${switchId} ${name}`;
export const outageKey = (outage: Outage): string => `${subjectKey(outage)} ${outage.startedAt}`;

function Subject({ subject }: { subject: AvailabilitySubject }): ReactElement {
  const { kind, switchId, name, label, serviceId, ends } = subject;
  const place = [subjectTitle(subject), ...(ends.length > 1 ? ends.slice(-1) : [])].join(" to ");
  const [title, aside] = kind === "service" && label ? [label, endsText(ends)] : [place, label];
  return (
    <>
      {kind !== "service" && (
        <ComponentLink {...{ switchId, kind, name }} main>
          {title}
        </ComponentLink>
      )}
      {kind === "service" && (serviceId ? <ServiceLink id={serviceId}>{title}</ServiceLink> : title)}
      {aside && <span className={readingStyles.why}> {aside}</span>}
    </>
  );
}

export function subjectColumn(label: string): Column<AvailabilitySubject> {
  return { key: "name", label, wrap: true, sortable: true, render: (subject) => <Subject subject={subject} /> };
}

export const KIND_COLUMN: Column<AvailabilitySubject> = {
  key: "kind",
  label: "Type",
  secondary: true,
  render: ({ kind }) => AVAILABILITY_LABELS[kind],
};

const duration = (seconds: number): ReactNode =>
  seconds > 0 ? formatDuration(seconds) : <span className="muted">0</span>;

interface Figure extends Column<AvailabilityFigures> {
  key: keyof Availability;
  render: (figures: AvailabilityFigures) => ReactNode;
}

export const FIGURE_COLUMNS: readonly Figure[] = (
  [
    {
      key: "availabilityPercent",
      label: "Availability",
      help: "Time up, over time up plus time down. Maintenance and time not watched count as neither.",
      render: ({ availabilityPercent: percent }) => (percent === null ? null : availabilityText(percent)),
    },
    { key: "downSeconds", label: "Downtime", render: ({ downSeconds }) => duration(downSeconds) },
    { key: "outages", label: "Outages", secondary: true, render: ({ outages }) => formatNumber(outages) },
    {
      key: "meanRepairSeconds",
      label: "MTTR",
      help: "Mean time to repair, of the outages that began and ended in the period.",
      secondary: true,
      render: ({ meanRepairSeconds: seconds }) => (seconds === null ? null : formatDuration(seconds)),
    },
    {
      key: "maintenanceSeconds",
      label: "Maintenance",
      help: "In a maintenance window, or locked by an operator.",
      secondary: true,
      render: ({ maintenanceSeconds }) => duration(maintenanceSeconds),
    },
    {
      key: "unknownSeconds",
      label: "Not watched",
      help: "Before it was first polled, and while polling was paused, Trunkwatch was off or its switch was unreachable.",
      secondary: true,
      render: ({ unknownSeconds }) => duration(unknownSeconds),
    },
  ] satisfies Figure[]
).map((column) => ({ ...column, numeric: true, sortable: true }));

const dayAndClock = (time: string): string => `${formatDay(time)}, ${formatClock(time)}`;

export const OUTAGE_COLUMNS: readonly Column<Outage>[] = [
  {
    key: "startedAt",
    label: "Start",
    help: "The first poll that found it down. ≤ marks one that was already down when the period, or watching, began.",
    sortable: true,
    render: ({ startedAt, startKnown }) => `${startKnown ? "" : "≤ "}${dayAndClock(startedAt)}`,
  },
  {
    key: "endedAt",
    label: "End",
    secondary: true,
    render: ({ endedAt }) => (endedAt ? dayAndClock(endedAt) : "Not restored"),
  },
  {
    key: "downSeconds",
    label: "Downtime",
    help: "Within the period, less maintenance and time not watched.",
    numeric: true,
    sortable: true,
    render: ({ downSeconds }) => formatDuration(downSeconds),
  },
  { key: "reason", label: "Reason", wrap: true, secondary: true, render: ({ reason }) => reason },
];
