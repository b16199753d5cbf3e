import type { Row } from "@trunkwatch/api";
import { BITS_PER_CELL } from "@trunkwatch/passport/kinds";
import type { ReactElement, ReactNode } from "react";
import { formatQuantity } from "../../../format/quantity.ts";
import { formatState } from "../../../format/words.ts";
import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { ComponentLink } from "../../../readings/links.tsx";
import { useReadings } from "../../../readings/use-readings.ts";
import { Facts } from "../../../ui/Facts.tsx";
import { HealthMark } from "../../../ui/marks.tsx";
import { Columns, Panel } from "../../../ui/Panel.tsx";
import { type KindView, showFilter } from "../view.ts";
import { usersOf } from "./port.tsx";

const ima = fieldColumns("imaGroup");

const linksUp = ({ links, linksUp: up }: Row<"imaGroup">): string | null =>
  links === null ? null : `${up} of ${links}`;

function usage(what: string, row: Row<"imaGroup" | "protectionGroup">): ReactNode {
  return (
    <>
      {what}, {row.inUse && "used by "}
      {usersOf(row)}
    </>
  );
}

export const imaGroupView: KindView<"imaGroup"> = {
  columns: [
    ima("users", { render: usersOf }),
    ima("linksUp", { render: linksUp, secondary: false }),
    ima("cellCapacity", { decimals: 0 }),
    ima("unavailableSecondsPercent", { label: "UAS", decimals: 1, fault: true }),
    ima("icpViolationsPerSecond", { decimals: 1, fault: true }),
  ],
  filters: [showFilter({ "With links down": "linksDown>=1" })],
  summary: (row) => usage("IMA group", row),
  figures: (row) => [
    factOf(row, "linksUp", { value: linksUp(row) }),
    factOf(row, "cellCapacity", {
      note: row.cellCapacity !== null && formatQuantity(row.cellCapacity * BITS_PER_CELL, "bit/s"),
    }),
    factOf(row, "unavailableSecondsPercent"),
    factOf(row, "icpViolationsPerSecond"),
    factOf(row, "maxDifferentialDelayMs"),
  ],
  tables: ["members"],
  foldsFlatCharts: true,
  charts: [
    { title: "Links", keys: ["linksUp", "linksDown"] },
    { title: "Capacity", keys: ["cellCapacity"] },
    { title: "Unavailable seconds", keys: ["unavailableSecondsPercent"] },
    { title: "ICP violations", keys: ["icpViolationsPerSecond"] },
  ],
};

function ApsLine({ pair, line }: { pair: Row<"protectionGroup">; line: "working" | "protection" }): ReactElement {
  const { switchId, activeLine } = pair;
  const name = pair[`${line}Line`] ?? "";
  const [port] = useReadings("port", { switchId, name }, name !== "").data?.items ?? [];
  return (
    <Panel
      title={line === "working" ? "Working line" : "Protection line"}
      note={name && <ComponentLink switchId={switchId} name={name} />}
      actions={port && <HealthMark health={port.health} stale={port.stale} readAt={port.readAt} />}
    >
      <Facts
        facts={[
          { label: "Role", value: activeLine && (activeLine === line ? <b>active</b> : "standby") },
          ...(port?.reasons.length ? [{ label: "Why", value: port.reasons.join(". ") }] : []),
          ...(port ? (["vendor", "comment", "erroredSecondsPercent"] as const).map((key) => factOf(port, key)) : []),
        ]}
      />
    </Panel>
  );
}

const aps = fieldColumns("protectionGroup");

export const protectionGroupView: KindView<"protectionGroup"> = {
  columns: [
    aps("users", { render: usersOf }),
    aps("activeLine", { secondary: false }),
    aps("protected"),
    aps("workingLine"),
    aps("protectionLine"),
    aps("mode"),
    aps("switchovers", { label: "Switchovers" }),
  ],
  filters: [showFilter({ Unprotected: "protected=false", "On the protection line": "activeLine=protection" })],
  summary: (row) => usage("APS pair", row),
  figures: (row) => [
    factOf(row, "activeLine", {
      note: row.restoreMinutes !== null && `reverts in ${formatQuantity(row.restoreMinutes, "min")}`,
    }),
    factOf(row, "protected"),
    factOf(row, "nearEndRequest", { note: row.farEndRequest && `far end: ${formatState(row.farEndRequest)}` }),
    factOf(row, "mode", { note: row.revertive !== null && (row.revertive ? "revertive" : "non-revertive") }),
    factOf(row, "switchovers"),
  ],
  panels: (row) => (
    <Columns>
      <ApsLine pair={row} line="working" />
      <ApsLine pair={row} line="protection" />
    </Columns>
  ),
  foldsFlatCharts: true,
  charts: [{ title: "Switchovers", keys: ["switchoversPerMinute"] }],
};
