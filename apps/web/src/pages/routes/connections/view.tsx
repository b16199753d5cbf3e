import type { Row } from "@trunkwatch/api";
import type { ReactNode } from "react";
import { formatQuantity } from "../../../format/quantity.ts";
import { capitalize, formatState } from "../../../format/words.ts";
import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { NodeLink } from "../../../readings/links.tsx";
import { type KindView, showFilter, stateFilter } from "../../readings/view.ts";
import { OffRouteFlag } from "./OffRoute.tsx";
import { PathPanel } from "./PathPanel.tsx";

const column = fieldColumns("porsConnection");

function farEnd({ remoteNode, remoteComponent }: Row<"porsConnection">): ReactNode {
  return remoteNode && <NodeLink nodeName={remoteNode} component={remoteComponent} />;
}

export const porsConnectionView: KindView<"porsConnection"> = {
  columns: [
    column("remoteNode", {
      label: "Far end",
      secondary: false,
      wrap: true,
      render: (row) => (
        <>
          {farEnd(row)}
          <div>
            <OffRouteFlag row={row} />
          </div>
        </>
      ),
    }),
    column("hopCount"),
    column("costMetric"),
    column("delayMs", { label: "Delay" }),
    column("roundTripDelayMs", { label: "Round trip" }),
    column("txBps", { divisor: 1e3 }),
    column("reconnections", { label: "Reconnects" }),
  ],
  filters: [
    stateFilter("porsConnection", "type"),
    showFilter({ "Calling ends": "end=calling", "With reconnections": "reconnections>=1" }),
  ],
  summary: (row) => (
    <>
      {capitalize(formatState(row.type ?? "PORS"))} connection{row.remoteNode && <> to {farEnd(row)}</>}
      {row.end && `, ${row.end} end`}
    </>
  ),
  figures: (row) => [
    factOf(row, "hopCount"),
    factOf(row, "costMetric"),
    factOf(row, "delayMs", { note: `${formatQuantity(row.roundTripDelayMs, "ms")} round trip` }),
    factOf(row, "txBps", { note: `${formatQuantity(row.rxBps, "bit/s")} Rx` }),
    factOf(row, "setupPriority", { note: row.holdingPriority !== null && `holding priority ${row.holdingPriority}` }),
    factOf(row, "reconnections", {
      note: row.lastTearDownReason && `last teardown: ${formatState(row.lastTearDownReason)}`,
    }),
  ],
  panels: (row) => row.hopCount !== 0 && <PathPanel row={row} />,
  charts: [
    { title: "Delay", keys: ["delayMs", "roundTripDelayMs"] },
    { title: "Cost", keys: ["costMetric"] },
    { title: "Hops", keys: ["hopCount"] },
    { title: "Reconnections", keys: ["reconnectionsPerMinute"] },
  ],
};
