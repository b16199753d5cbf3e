import type { Displacement, FailureReply, LongerRoute, NodeRef } from "@trunkwatch/api/planning-failure";
import type { ReactElement } from "react";
import { formatCount, formatNumber } from "../../../format/quantity.ts";
import type { Column } from "../../../table/columns.ts";
import { LocalTable } from "../../../table/LocalTable.tsx";
import { Mark, type Tone } from "../../../ui/marks.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { END_COLUMNS, mbitColumn } from "../columns.tsx";
import { Report } from "../Report.tsx";
import { Verdict } from "../Verdict.tsx";
import { Connections } from "./Connections.tsx";
import { NodeNames } from "./NodeNames.tsx";

const VERDICTS: Record<Displacement["verdict"], [Tone, string]> = {
  noRoute: ["down", "No alternate route"],
  noRoom: ["down", "Insufficient bandwidth"],
  unknown: ["unknown", "Unknown"],
  endFailed: ["unknown", "End node fails"],
  fitsSplit: ["troubled", "Fits, split over several routes"],
  fits: ["up", "Fits"],
  nothing: ["up", "Nothing reserved"],
};

function verdictOf({ verdict, detour, txRoomBps }: Displacement): string {
  // Other routes exist, but a connection's own limits or its manual path rule them out.
  if (verdict === "noRoute" && txRoomBps) return "No route for some paths";
  if (verdict !== "fits" || detour.length === 0) return VERDICTS[verdict][1];
  const via = detour.slice(1).map(({ from }) => from.nodeId);
  return via.length > 0 ? `Fits, via ${via.join(", ")}` : `Fits, on ${detour[0]?.from.name}`;
}

const AVAILABLE_HELP =
  "Unreserved between its ends over all other routes together, once the known connections and the trunks above it have moved.";
const OTHER_HELP = "Reserved by paths that are not known, such as those between nodes that are not polled.";

const DISPLACED_COLUMNS: Column<Displacement>[] = [
  ...END_COLUMNS,
  {
    key: "verdict",
    label: "Reroute",
    wrap: true,
    value: verdictOf,
    render: (row) => <Mark tone={VERDICTS[row.verdict][0]}>{verdictOf(row)}</Mark>,
  },
  mbitColumn("txBps", "Reserved Tx"),
  mbitColumn("otherTxBps", "Other paths Tx", OTHER_HELP),
  mbitColumn("txRoomBps", "Available Tx", AVAILABLE_HELP),
  mbitColumn("rxBps", "Reserved Rx"),
  mbitColumn("otherRxBps", "Other paths Rx", OTHER_HELP),
  mbitColumn("rxRoomBps", "Available Rx", AVAILABLE_HELP),
];

function changeColumns(figure: keyof LongerRoute["before"], label: string, unit?: string): Column<LongerRoute>[] {
  const column = { unit, numeric: true };
  return [
    { ...column, key: `${figure}Now`, label: `${label} now`, secondary: true, value: ({ before }) => before[figure] },
    { ...column, key: figure, label: `${label} after`, value: ({ after }) => after?.[figure] },
  ];
}

const viaOf = ({ after, via }: LongerRoute): string => (after ? via.join(", ") || "direct" : "no usable route");

const LONGER_COLUMNS: Column<LongerRoute>[] = [
  { key: "from", label: "From", value: ({ from }) => from },
  { key: "to", label: "To", value: ({ to }) => to },
  ...changeColumns("cost", "Cost"),
  ...changeColumns("delayMs", "Delay", "ms"),
  ...changeColumns("hops", "Hops"),
  { key: "via", label: "New route via", wrap: true, value: viaOf },
];

const PNNI_LONGER_COLUMNS: Column<LongerRoute>[] = [
  { key: "from", label: "From", value: ({ from }) => from },
  { key: "to", label: "To", value: ({ to }) => to },
  ...changeColumns("cost", "Admin weight"),
  ...changeColumns("hops", "Hops"),
  { key: "via", label: "New route via", wrap: true, value: viaOf },
];

interface AnswerProps {
  reply: FailureReply;
  pnni: boolean;
}

const CUT_OFF_COLUMNS: Column<NodeRef>[] = [
  { key: "node", label: "Node", value: ({ nodeId }) => nodeId, render: (node) => <NodeNames nodes={[node]} /> },
  {
    key: "known",
    label: "Reason",
    wrap: true,
    value: ({ switchId }) =>
      switchId
        ? "No remaining link to the rest of the network"
        : "No remaining known trunk. It is not polled, and may have others",
  },
];

const SERVICES_NAMED = 5;

function connectionsText({ items, total, down, rerouted }: FailureReply["connections"]): string {
  const names = items.flatMap(({ after, outcome, label }) => (!after && outcome !== "unknown" && label ? [label] : []));
  const more = names.length > SERVICES_NAMED ? ", …" : "";
  const named = names.length > 0 ? ` (${names.slice(0, SERVICES_NAMED).join(", ")}${more})` : "";
  const outcomes = [
    down > 0 && `${formatNumber(down)} would go down${named}`,
    rerouted > 0 && `${formatNumber(rerouted)} would reroute`,
    total > down + rerouted && `${formatNumber(total - down - rerouted)} unknown`,
  ];
  return `${formatCount(total, "PORS connection")} affected: ${outcomes.filter(Boolean).join(", ")}.`;
}

export function FailureVerdict({
  reply: { cutOff, longer, displaced, connections, basis },
  pnni,
}: AnswerProps): ReactElement {
  const having = (...verdicts: Displacement["verdict"][]): number =>
    displaced.filter(({ verdict }) => verdicts.includes(verdict)).length;
  const [stranded, moved, unknown, ended] = [
    having("noRoom", "noRoute"),
    having("fits", "fitsSplit"),
    having("unknown"),
    having("endFailed"),
  ];
  const reservations = (count: number): string => `The reservations of ${formatCount(count, "trunk")}`;
  const notes = [
    connections.total > 0 && connectionsText(connections),
    longer.total > 0
      ? `Routes get longer between ${longer.complete ? "" : "at least "}${formatCount(longer.total, "pair")} of nodes.`
      : longer.complete && "No route gets longer.",
    !longer.complete && "In a network this large, only the routes from nodes near the failure are compared.",
    stranded > 0 && `${reservations(stranded)} cannot all be rerouted.`,
    moved > 0 && `${reservations(moved)} fit elsewhere.`,
    unknown > 0 && `${reservations(unknown)} depend on figures that are not known.`,
    ended > 0 &&
      `${reservations(ended)} end on a failed node. Beyond the known connections, the switches do not say how much of that is tandem traffic.`,
    pnni
      ? "An estimate among polled nodes, with each direction counted apart. The switches do not say which calls would move."
      : displaced.length === 0 && "The selection is already out of service.",
  ].filter((note) => note !== false);
  const tone =
    cutOff.length + connections.down > 0 ? "down" : stranded > 0 ? "troubled" : unknown + ended > 0 ? "unknown" : "up";
  const caveat =
    connections.down > 0
      ? `, but ${formatCount(connections.down, "PORS connection")} would go down`
      : stranded > 0
        ? ", but not every path could reroute"
        : "";
  const title =
    cutOff.length > 0
      ? `${formatCount(cutOff.length, "node")} would be cut off`
      : `No ${ended > 0 ? "other " : ""}node would be cut off${caveat}`;
  return (
    <Verdict tone={tone} title={title} basis={basis} notes={notes}>
      {cutOff.length > 0 && <NodeNames nodes={cutOff} />}
    </Verdict>
  );
}

export function FailureDetails({
  reply: { cutOff, longer, displaced, connections, basis },
  pnni,
}: AnswerProps): ReactElement {
  return (
    <>
      {cutOff.length > 0 && (
        <Report title="Nodes cut off" rows={cutOff} columns={CUT_OFF_COLUMNS} readAt={() => basis.oldestReadAt} />
      )}
      {connections.total > 0 && <Connections connections={connections} />}
      {displaced.length > 0 && (
        <Report
          title="Displaced reservations"
          help="Known connections reroute first. The rest of each reservation is rerouted between the failed trunk's ends, the largest first and without bumping."
          rows={displaced}
          columns={DISPLACED_COLUMNS}
          readAt={({ readAt }) => readAt}
          isStale={({ stale }) => stale}
        />
      )}
      {longer.total > 0 && (
        <Panel
          title="Routes that get longer"
          note={longer.total > longer.items.length ? `the worst of ${formatNumber(longer.total)}` : "worst first"}
          flush
        >
          <LocalTable
            label="Routes that get longer"
            rows={longer.items}
            columns={pnni ? PNNI_LONGER_COLUMNS : LONGER_COLUMNS}
            rowKey={({ from, to }) => `${from} ${to}`}
            pageSize={10}
            urlPrefix="routes."
          />
        </Panel>
      )}
    </>
  );
}
