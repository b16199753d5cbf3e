import type { ConnectionRef } from "@trunkwatch/api/planning-connections";
import { formatNumber, formatQuantity } from "../../../format/quantity.ts";
import { ComponentLink, NamedLink } from "../../../readings/links.tsx";
import type { Column } from "../../../table/columns.ts";

interface Extra {
  extraCost: number | null;
  extraDelayMs: number | null;
}

const signed = (value: number, text: string): string => (value > 0 ? `+${text}` : text);

/** `cost +35, delay +4 ms` */
export function extraText({ extraCost: cost, extraDelayMs: delay }: Extra): string {
  const parts = [
    cost !== null && `cost ${signed(cost, formatNumber(cost))}`,
    delay !== null && `delay ${signed(delay, formatQuantity(delay, "ms"))}`,
  ];
  return parts.filter(Boolean).join(", ");
}

const farName = ({ remoteNodeId, remoteName }: ConnectionRef): string => [remoteNodeId, remoteName].join(" ").trim();

export const CONNECTION_COLUMNS: Column<ConnectionRef>[] = [
  {
    key: "name",
    label: "Connection",
    value: ({ nodeId, name, label }) => `${nodeId} ${name}${label ? ` (${label})` : ""}`,
    render: ({ switchId, nodeId, name, label }) => (
      <NamedLink {...{ switchId, name, label }} kind="porsConnection" switchName={nodeId} />
    ),
  },
  {
    key: "remote",
    label: "Far end",
    secondary: true,
    value: farName,
    render: (ref) =>
      ref.remoteSwitchId && ref.remoteName ? (
        <ComponentLink switchId={ref.remoteSwitchId} name={ref.remoteName} kind="porsConnection">
          {farName(ref)}
        </ComponentLink>
      ) : (
        farName(ref)
      ),
  },
];

export const EXTRA_COLUMNS: Column<Extra>[] = [
  { key: "extraCost", label: "Extra cost", numeric: true, value: ({ extraCost }) => extraCost },
  {
    key: "extraDelayMs",
    label: "Extra delay",
    unit: "ms",
    numeric: true,
    secondary: true,
    value: ({ extraDelayMs }) => extraDelayMs,
  },
];
