import type { Row } from "@trunkwatch/api";
import type { ReactNode } from "react";
import { DemoTrunkButton } from "../../../demo/controls.tsx";
import { formatCount, formatNumber, formatQuantity } from "../../../format/quantity.ts";
import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { NodeLink } from "../../../readings/links.tsx";
import type { Fact } from "../../../ui/Facts.tsx";
import { TrunkPlanning } from "../../planning/PlanningLinks.tsx";
import { type ChartSpec, type KindView, showFilter, stateFilter } from "../view.ts";
import { TrunkEnds } from "./TrunkEnds.tsx";
import { TrunkFields } from "./TrunkFields.tsx";

const column = fieldColumns("trunk");
const SOURCES: Record<string, string> = { lastSeen: " (last seen)", expected: " (expected)" };

function farEnd({ remoteNode, remoteComponent, remoteSource }: Row<"trunk">): ReactNode {
  if (!remoteNode) return null;
  return (
    <>
      <NodeLink nodeName={remoteNode} component={remoteComponent} />
      <span className="muted">{SOURCES[remoteSource ?? ""]}</span>
    </>
  );
}

function loadFigures(row: Row<"trunk">): Fact[] {
  const { pors } = row;
  const link = [
    factOf(row, "utilizationPercent", { note: row.utilizationDirection }),
    factOf(row, "speedBps"),
    factOf(row, "roundTripDelayMs"),
  ];
  if (!pors) return link;
  return [
    ...link,
    factOf(row, "pors.reservedPercent", { note: `of ${formatQuantity(pors.reservableBps, "bit/s")}` }),
    factOf(row, "pors.usedChannels", { label: "Logical channels", note: `of ${formatNumber(pors.maxChannels)}` }),
    ...(pors.adaptationLevel ? [factOf(row, "pors.adaptationLevel")] : []),
  ];
}

function errorFigures(row: Row<"trunk">): Fact[] {
  const { framer, stagingAttempts: attempts } = row;
  const aborts = `aborts ${formatQuantity(framer?.abortsPerSecond, "/s")}`;
  return [
    factOf(row, "discardsPerSecond"),
    ...(framer ? [factOf(row, "framer.crcErrorsPerSecond", { note: aborts })] : []),
    factOf(row, "restagesPerMinute", { note: attempts !== null && `${formatCount(attempts, "attempt")} in all` }),
  ];
}

const IN_SERVICE_CHARTS: ChartSpec<"trunk">[] = [
  { title: "Traffic", keys: ["txBps", "rxBps"] },
  { title: "PORS bandwidth", keys: ["pors.reservedBps", "pors.unreservedBps"] },
  { title: "PORS channels", keys: ["pors.usedChannels"] },
  { title: "PORS cost", keys: ["pors.cost"] },
  { title: "Delay", keys: ["roundTripDelayMs", "pors.delayMs"] },
];

export const trunkView: KindView<"trunk"> = {
  columns: [
    column("remoteNode", { label: "Far end", render: farEnd }),
    column("speedBps", { divisor: 1e6, decimals: 1 }),
    column("utilizationPercent", { meter: true, secondary: false }),
    column("pors.reservedPercent", { label: "Reserved", meter: true }),
    column("pors.usedChannels", { label: "Channels" }),
    column("pors.cost"),
    column("roundTripDelayMs", { label: "Round trip", decimals: 1 }),
    column("discardsPerSecond", { decimals: 1, fault: true }),
  ],
  phoneNote: (row) => row.remoteNode && <>to {farEnd(row)}</>,
  filters: [
    stateFilter("trunk", "access"),
    showFilter({
      "Busy (80% or more)": "utilizationPercent>=80",
      "Reserved 80% or more": "pors.reservedPercent>=80",
      Discarding: "discardsPerSecond>=0.001",
      Restaging: "restagesPerMinute>=0.001",
      "PORS adaptation active": "pors.adaptationLevel>=1",
    }),
  ],
  summary: (row) => (
    <>
      {row.access === "atm" ? "ATM trunk" : row.access === "frame" ? "Frame trunk" : "Trunk"} to{" "}
      {farEnd(row) ?? "an unknown node"}
    </>
  ),
  figures: (row) => (row.health === "down" ? [] : [...loadFigures(row), ...errorFigures(row)]),
  actions: (row) => (
    <>
      <DemoTrunkButton node={row.nodeName} trunk={row.name} />
      <TrunkPlanning row={row} />
    </>
  ),
  panels: (row) => <TrunkEnds near={row} />,
  fields: (row) => <TrunkFields near={row} />,
  // When a trunk fails, its traffic and PORS figures all drop to zero. One chart is enough to show that.
  charts: ({ health }) => [
    { title: "Utilization", keys: ["utilizationPercent"] },
    ...(health === "down" ? [] : IN_SERVICE_CHARTS),
    { title: "Frame errors", keys: ["framer.crcErrorsPerSecond", "framer.abortsPerSecond"] },
    { title: "Discards", keys: ["discardsPerSecond"] },
    { title: "Stability", keys: ["restagesPerMinute", "silencesPerMinute"] },
  ],
};
