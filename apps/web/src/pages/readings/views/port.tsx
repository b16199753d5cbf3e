import type { Row } from "@trunkwatch/api";
import { alarmTerms, isUnused } from "@trunkwatch/passport/kinds";
import { Fragment, type ReactNode } from "react";
import { formatDuration, formatNumber } from "../../../format/quantity.ts";
import { formatState } from "../../../format/words.ts";
import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { ComponentLink } from "../../../readings/links.tsx";
import type { Fact } from "../../../ui/Facts.tsx";
import { type KindView, showFilter, stateFilter } from "../view.ts";
import { SerialLeads } from "./SerialLeads.tsx";

type Port = Row<"port">;

const column = fieldColumns("port");

export function usersOf(row: Row<"port" | "imaGroup" | "protectionGroup">): ReactNode {
  if (isUnused(row)) return <span className="muted">unused</span>;
  return row.users?.map((name, at) => (
    <Fragment key={name}>
      {at > 0 && ", "}
      {name === "NS" ? (
        <ComponentLink switchId={row.switchId} name="Shelf">
          network clock
        </ComponentLink>
      ) : (
        <ComponentLink switchId={row.switchId} name={name} />
      )}
    </Fragment>
  ));
}

function alarmsOf({ alarms, otherAlarms, health }: Port): ReactNode {
  const terms = [alarmTerms(alarms ?? []), ...(otherAlarms ?? [])].filter(Boolean);
  if (terms.length > 0) return terms.join(", ");
  // The switch holds every alarm of a locked port at off.
  return <span className="muted">{health === "locked" ? "not monitored" : "none"}</span>;
}

function lineFigures(row: Port): Fact[] {
  const total = (count: number | null): string | false =>
    count !== null && `${formatNumber(count)} in ${formatDuration(row.runningSeconds)}`;
  return [
    factOf(row, "alarms", { value: alarmsOf(row) }),
    factOf(row, "erroredSecondsPercent", { label: "ES", note: total(row.erroredSeconds) }),
    factOf(row, "severelyErroredSecondsPercent", { label: "SES", note: total(row.severelyErroredSeconds) }),
    factOf(row, "unavailableSecondsPercent", { label: "UAS", note: total(row.unavailableSeconds) }),
    ...(row.farEnd ? [factOf(row, "farEnd.erroredSecondsPercent")] : []),
  ];
}

function serialFigures(row: Port): Fact[] {
  return (["serial.mode", "serial.txSpeedBps", "serial.rxSpeedBps", "serial.leadChangesPerMinute"] as const).map(
    (key) => factOf(row, key),
  );
}

export const portView: KindView<"port"> = {
  columns: [
    column("users", { wrap: true, width: 200, render: usersOf }),
    column("vendor"),
    column("comment"),
    column("erroredSecondsPercent", { label: "ES", decimals: 1, fault: true, secondary: false }),
    column("severelyErroredSecondsPercent", { label: "SES", decimals: 1, fault: true }),
    column("unavailableSecondsPercent", { label: "UAS", decimals: 1, fault: true }),
    column("farEnd.erroredSecondsPercent", { width: 96, decimals: 1, fault: true }),
  ],
  phoneNote: usersOf,
  filters: [
    stateFilter("port", "type"),
    showFilter({
      "In use": "inUse=true",
      Unused: "inUse=false",
      "With errored seconds": "erroredSecondsPercent>=0.001",
      "With far-end errors": "farEnd.erroredSecondsPercent>=0.001",
      "With slips": "slipsPerMinute>=0.001",
    }),
  ],
  summary: (row) => (
    <>
      {formatState(row.type ?? "unknown")} port, {row.inUse && "used by "}
      {usersOf(row)}
    </>
  ),
  figures: (row) => [
    ...(row.serial ? serialFigures(row) : lineFigures(row)),
    ...(row.clockSource ? [factOf(row, "clockSource")] : []),
    ...(row.comment || row.vendor ? [factOf(row, "comment", { note: row.vendor })] : []),
  ],
  panels: (row) => <SerialLeads port={row} />,
  tables: ["channels"],
  charts: (row) =>
    row.serial
      ? [{ title: "Lead changes", keys: ["serial.leadChangesPerMinute"] }]
      : [
          {
            title: "Near-end errors",
            keys: ["erroredSecondsPercent", "severelyErroredSecondsPercent", "unavailableSecondsPercent"],
          },
          {
            title: "Far-end errors",
            keys: [
              "farEnd.erroredSecondsPercent",
              "farEnd.severelyErroredSecondsPercent",
              "farEnd.unavailableSecondsPercent",
            ],
          },
          {
            title: "Code violations",
            keys: ["codeViolationsPerSecond", "pathViolationsPerSecond", "farEnd.codeViolationsPerSecond"],
          },
          { title: "HEC errors", keys: ["hecErrorsPerSecond"] },
          { title: "Slips", keys: ["slipsPerMinute"] },
        ],
  foldsFlatCharts: true,
  holds: ["imaGroup", "port"],
};
