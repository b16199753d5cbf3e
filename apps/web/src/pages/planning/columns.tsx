import type { Route, TrunkRef } from "@trunkwatch/api/planning";
import type { ReactElement } from "react";
import { formatFixed } from "../../format/quantity.ts";
import { ComponentLink } from "../../readings/links.tsx";
import type { Column } from "../../table/columns.ts";

type End = TrunkRef["from"];

export const endName = ({ nodeId, name }: End): string => (name ? `${nodeId} ${name}` : nodeId);

export function EndLink({ end }: { end: End }): ReactElement {
  if (!end.switchId || !end.name) return <span title="This end is not polled">{endName(end)}</span>;
  return (
    <ComponentLink switchId={end.switchId} name={end.name} kind={/ Pnni$/i.test(end.name) ? "signalling" : "trunk"}>
      {endName(end)}
    </ComponentLink>
  );
}

export const END_COLUMNS: Column<TrunkRef>[] = (["from", "to"] as const).map((key) => ({
  key,
  label: key === "from" ? "From" : "To",
  value: (trunk) => endName(trunk[key]),
  render: (trunk) => <EndLink end={trunk[key]} />,
}));

export const METRIC_COLUMNS: Column<Route["trunks"][number]>[] = [
  ...END_COLUMNS,
  { key: "cost", label: "Cost", numeric: true, value: (hop) => hop.cost },
  { key: "delayMs", label: "Delay", unit: "ms", numeric: true, value: (hop) => hop.delayMs },
];

export function mbitColumn<Row>(key: keyof Row & string, label: string, help?: string): Column<Row> {
  const value = (row: Row): number | null => {
    const bps = row[key];
    return typeof bps === "number" ? bps / 1e6 : null;
  };
  return { key, label, help, unit: "Mbit/s", numeric: true, value, render: (row) => formatFixed(value(row), 2) };
}

export const SWITCH_COLUMN: Column<{ switchName: string }> = {
  key: "switchName",
  label: "Switch",
  value: (row) => row.switchName,
};
