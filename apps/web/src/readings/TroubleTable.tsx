import type { Trouble } from "@trunkwatch/api";
import { KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { CsvButton } from "../table/CsvButton.tsx";
import type { Cell, Column } from "../table/columns.ts";
import { Table } from "../table/Table.tsx";
import { Age } from "../ui/Age.tsx";
import { HealthMark } from "../ui/marks.tsx";
import { rowKey } from "./columns.tsx";
import { ImpactLine } from "./ImpactLine.tsx";
import { NamedLink } from "./links.tsx";
import styles from "./readings.module.css";

const COLUMNS: Column<Trouble>[] = [
  {
    key: "health",
    label: "Health",
    width: 1,
    render: ({ health, stale, readAt }) => <HealthMark {...{ health, stale, readAt }} />,
  },
  {
    key: "name",
    label: "What and why",
    wrap: true,
    render: (fault) => (
      <>
        <NamedLink {...fault} />
        {fault.farEnd && ` to ${fault.farEnd}`}
        <div className={styles.why} title={fault.reasons.join("\n")}>
          {[KINDS[fault.kind].label, ...fault.reasons.slice(0, 1)].join(" · ")}
        </div>
        <ImpactLine fault={fault} />
      </>
    ),
  },
  { key: "since", label: "For", numeric: true, render: (row) => <Age since={row.since} atLeast={!row.sinceKnown} /> },
];

export function TroubleTable({ rows }: { rows: readonly Trouble[] }): ReactElement {
  return <Table label="Down or troubled" columns={COLUMNS} rows={rows} rowKey={rowKey} />;
}

export function TroubleCsv({ rows }: { rows: readonly Trouble[] }): ReactElement {
  const cells = (): Cell[][] => [
    ["Health", "Stale", "Switch", "Component", "Label", "Far end", "Why", "Components affected", "Since (UTC)"],
    ...rows.map((row) => [
      row.health,
      row.stale,
      row.switchName,
      row.name,
      row.label,
      row.farEnd,
      row.reasons.join(". "),
      row.affected,
      row.since,
    ]),
  ];
  return <CsvButton name="Needs attention" source={cells} />;
}
