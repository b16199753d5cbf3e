import type { PathBlocker, PathHop, PathReply, Routing } from "@trunkwatch/api/planning";
import type { ReactElement, ReactNode } from "react";
import { formatCount, formatNumber, formatQuantity } from "../../../format/quantity.ts";
import type { Column } from "../../../table/columns.ts";
import { Mark } from "../../../ui/marks.tsx";
import { END_COLUMNS, METRIC_COLUMNS, mbitColumn } from "../columns.tsx";
import { Report } from "../Report.tsx";
import { Verdict } from "../Verdict.tsx";

const CONSTRAINT_NAMES: Record<PathBlocker["constraint"], string> = {
  state: "link state",
  pors: "path administrator",
  tandem: "tandem traffic",
  hops: "hop limit",
  channels: "logical channels",
  adaptation: "adaptation level",
  trunkMode: "trunk mode",
  mtuBytes: "MTU",
  trafficType: "traffic type",
  trunkTypes: "trunk type",
  security: "security level",
  customerParameter: "customer parameter",
  txBps: "Tx bandwidth",
  rxBps: "Rx bandwidth",
  maxCost: "maximum cost",
  maxDelayMs: "maximum delay",
};

const bumpsOf = ({ bumps }: PathHop): string =>
  bumps
    .map(
      ({ bps, direction, holdingPriority }) =>
        `${formatQuantity(bps, "bit/s")} ${direction === "tx" ? "Tx" : "Rx"} at priority ${holdingPriority}`,
    )
    .join(", ");

const HOP_COLUMNS: Column<PathHop>[] = [
  ...METRIC_COLUMNS,
  mbitColumn("txRoomBps", "Available Tx", "Unreserved towards the destination, before this path."),
  mbitColumn("rxRoomBps", "Available Rx", "Unreserved from the destination, before this path."),
  {
    key: "bumps",
    label: "Would bump",
    help: "At least this much, held at that holding priority. Paths are bumped whole, and then look for another route.",
    wrap: true,
    value: (hop) => bumpsOf(hop) || "nothing",
    render: (hop) =>
      hop.bumps.length > 0 ? <Mark tone="troubled">{bumpsOf(hop)}</Mark> : <span className="muted">nothing</span>,
  },
];

const PNNI_HOP_COLUMNS: Column<PathHop>[] = [
  ...END_COLUMNS,
  { key: "cost", label: "Admin weight", numeric: true, value: (hop) => hop.cost },
  mbitColumn("txRoomBps", "Available Tx", "In the service category's CAC pool, towards the destination."),
  mbitColumn("rxRoomBps", "Available Rx", "In the service category's CAC pool at the far end."),
];

interface AnswerProps extends Pick<Routing, "routing"> {
  reply: PathReply;
}

type Failing = PathBlocker["trunks"][number] & Pick<PathBlocker, "constraint">;

const FAILING_COLUMNS: Column<Failing>[] = [
  ...END_COLUMNS,
  { key: "constraint", label: "Fails on", value: (trunk) => CONSTRAINT_NAMES[trunk.constraint] },
  { key: "reason", label: "Why", wrap: true, value: (trunk) => trunk.reason },
];

function Refusal({ reply: { blockers, notes, basis } }: { reply: PathReply }): ReactElement {
  const names = blockers.map(({ constraint }) => CONSTRAINT_NAMES[constraint]).join(", ");
  const remedy = blockers[0]?.alone ? "Relaxing any one of these would give a route." : "All of these must be relaxed.";
  return (
    <Verdict
      tone="down"
      title={names ? `No route, because of ${names}` : "No route"}
      basis={basis}
      notes={[...blockers.map(({ explanation }) => explanation), ...notes]}
    >
      {blockers.length > 1 && remedy}
    </Verdict>
  );
}

export function RouteVerdict({ reply, routing }: AnswerProps): ReactElement {
  const { found, hops, cost, delayMs, bumpingPriority, notes, basis } = reply;
  if (!found) return <Refusal reply={reply} />;
  if (hops.length === 0)
    return <Verdict tone="up" title="Both ends are on one node, so it needs no trunk" basis={basis} />;
  const bumping = hops.filter(({ bumps }) => bumps.length > 0).length;
  const figures =
    routing === "pnni"
      ? `admin weight ${formatNumber(cost)}`
      : `cost ${formatNumber(cost)}, delay ${formatQuantity(delayMs, "ms")}`;
  const title = `Route found: ${formatCount(hops.length, "hop")}, ${figures}`;
  return (
    <Verdict tone={bumping > 0 ? "troubled" : "up"} title={title} basis={basis} notes={notes}>
      {[hops[0]?.from.nodeId, ...hops.map(({ to }) => to.nodeId)].join(" → ")}.{" "}
      {bumping > 0
        ? `It would bump paths on ${formatCount(bumping, "trunk")}, at bumping priority ${bumpingPriority}.`
        : routing === "pors" && "Nothing would be bumped."}
    </Verdict>
  );
}

export function RouteDetails({ reply: { hops, blockers }, routing }: AnswerProps): ReactNode {
  const failing = blockers.flatMap(({ constraint, trunks }) => trunks.map((trunk) => ({ ...trunk, constraint })));
  const age = {
    readAt: (row: Failing | PathHop): string => row.readAt,
    isStale: (row: Failing | PathHop): boolean => row.stale,
  };
  if (hops.length > 0)
    return <Report title="Hops" rows={hops} columns={routing === "pnni" ? PNNI_HOP_COLUMNS : HOP_COLUMNS} {...age} />;
  return (
    failing.length > 0 && (
      <Report
        title={routing === "pnni" ? "Blocking links" : "Blocking trunks"}
        rows={failing}
        columns={FAILING_COLUMNS}
        {...age}
      />
    )
  );
}
