import type { FailureReply, Reroute } from "@trunkwatch/api/planning-failure";
import type { ReactElement } from "react";
import { formatNumber } from "../../../format/quantity.ts";
import type { Column } from "../../../table/columns.ts";
import { LocalTable } from "../../../table/LocalTable.tsx";
import { Mark, type Tone } from "../../../ui/marks.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { CONNECTION_COLUMNS, EXTRA_COLUMNS } from "../../routes/connections/columns.tsx";

const OUTCOMES: Record<Reroute["outcome"], [Tone, string]> = {
  endFailed: ["down", "Down: end node failed"],
  noRoute: ["down", "Down: no route"],
  overLimit: ["down", "Down: maximum cost or delay exceeded"],
  noBandwidth: ["down", "Down: insufficient bandwidth"],
  manualPath: ["down", "Down: manual path"],
  unknown: ["unknown", "Unknown"],
  mayBeRefused: ["troubled", "May be refused: best route exceeds a limit"],
  bumps: ["troubled", "Reroutes by bumping"],
  reroutes: ["up", "Reroutes"],
};

function viaOf({ after }: Reroute): string | null {
  const via = after?.trunks.slice(1).map(({ from }) => from.nodeId);
  return via ? via.join(", ") || `direct, on ${after?.trunks[0]?.from.name}` : null;
}

const COLUMNS: Column<Reroute>[] = [
  ...CONNECTION_COLUMNS,
  {
    key: "outcome",
    label: "Outcome",
    wrap: true,
    value: ({ outcome }) => OUTCOMES[outcome][1],
    render: ({ outcome }) => <Mark tone={OUTCOMES[outcome][0]}>{OUTCOMES[outcome][1]}</Mark>,
  },
  { key: "via", label: "Via", wrap: true, secondary: true, value: viaOf },
  ...EXTRA_COLUMNS.map((column) => ({ ...column, secondary: true })),
];

export function Connections({ connections: { items, total } }: Pick<FailureReply, "connections">): ReactElement {
  return (
    <Panel
      title="Affected PORS connections"
      help="Those whose real path crosses the failure. Each is rerouted from its own end, with its own requirements."
      note={`${total > items.length ? `the first ${formatNumber(items.length)} of ` : ""}${formatNumber(total)}`}
      flush
    >
      <LocalTable
        label="Affected PORS connections"
        rows={items}
        columns={COLUMNS}
        rowKey={({ switchId, name }) => `${switchId} ${name}`}
        pageSize={10}
        urlPrefix="connections."
      />
    </Panel>
  );
}
