import type { FitLimit, FitReply } from "@trunkwatch/api/planning-fit";
import { BITS_PER_CELL } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { formatNumber, formatQuantity } from "../../../format/quantity.ts";
import { capitalize } from "../../../format/words.ts";
import { ComponentLink } from "../../../readings/links.tsx";
import type { Column } from "../../../table/columns.ts";
import { Meter } from "../../../ui/Meter.tsx";
import { Report } from "../Report.tsx";
import { Verdict } from "../Verdict.tsx";

const LIMIT_NAMES: Record<FitLimit["limit"], string> = {
  bandwidth: "bandwidth",
  vccs: "the number of VCCs",
  ubrVccs: "the number of UBR VCCs",
  vpcs: "the number of VPCs",
};

function titleOf({ fits, count }: FitReply): string {
  if (fits === null) return "The switch does not give the figures to tell";
  if (!fits) return "It does not fit";
  if (count === null) return "It fits, as it books nothing";
  return count === 1 ? "It fits, and is the last that would" : `It fits, and ${formatNumber(count - 1)} more would`;
}

function columnsOf({ unit, poolName, required }: FitReply, switchId: string): Column<FitLimit>[] {
  const isBandwidth = ({ limit }: FitLimit): boolean => limit === "bandwidth";
  const ownerOf = (row: FitLimit): string => (isBandwidth(row) && poolName) || row.owner;
  const percentOf = ({ used, capacity }: FitLimit): number | null =>
    used === null || !capacity ? null : (100 * used) / capacity;
  return [
    {
      key: "limit",
      label: "Limit",
      value: (row) => (isBandwidth(row) ? `Bandwidth (${unit})` : capitalize(LIMIT_NAMES[row.limit].slice(4))),
    },
    {
      key: "owner",
      label: "Of",
      value: ownerOf,
      render: (row) => (
        <ComponentLink switchId={switchId} name={ownerOf(row)} kind={ownerOf(row) === poolName ? "cacPool" : null} />
      ),
    },
    {
      key: "allows",
      label: "Would take",
      help: "How many such connections, this one included.",
      numeric: true,
      value: (row) => row.allows,
    },
    { key: "each", label: "Each needs", numeric: true, value: (row) => (isBandwidth(row) ? required : 1) },
    { key: "used", label: "In use", numeric: true, value: (row) => row.used },
    { key: "capacity", label: "Capacity", numeric: true, value: (row) => row.capacity },
    {
      key: "percent",
      label: "Used now",
      width: 150,
      secondary: true,
      render: (row) => <Meter percent={percentOf(row)} />,
    },
  ];
}

export function FitAnswer({ reply, switchId }: { reply: FitReply; switchId: string }): ReactElement {
  const { fits, count, poolName, required, unit, limits, notes, basis } = reply;
  const [first] = limits;
  const amount = (value: number): string =>
    formatQuantity(value, unit) + (unit === "cells/s" ? ` (${formatQuantity(value * BITS_PER_CELL, "bit/s")})` : "");
  const { used = null, capacity = null } = limits.find(({ limit }) => limit === "bandwidth") ?? {};
  return (
    <>
      <Verdict
        tone={fits === null ? "unknown" : fits ? "up" : "down"}
        title={titleOf(reply)}
        basis={basis}
        notes={notes}
      >
        It books {amount(required)}
        {poolName && (
          <>
            {" "}
            from <ComponentLink switchId={switchId} name={poolName} kind="cacPool" />
            {used !== null && capacity !== null && `, which has ${amount(Math.max(0, capacity - used))} left`}
          </>
        )}
        .{" "}
        {first &&
          count !== null &&
          `The limit that ${fits ? "comes first" : "refuses it"} is ${LIMIT_NAMES[first.limit]}.`}
      </Verdict>
      {first && (
        <Report
          title="Limits"
          note="in the order they are reached"
          rows={limits}
          columns={columnsOf(reply, switchId)}
          readAt={() => basis.oldestReadAt}
        />
      )}
    </>
  );
}
