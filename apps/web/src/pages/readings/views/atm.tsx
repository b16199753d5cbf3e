import { BITS_PER_CELL } from "@trunkwatch/passport/kinds";
import type { ReactNode } from "react";
import { formatNumber, formatQuantity, type MaybeNumber } from "../../../format/quantity.ts";
import { formatState } from "../../../format/words.ts";
import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { InterfacePlanning } from "../../planning/PlanningLinks.tsx";
import { type KindView, showFilter, stateFilter } from "../view.ts";

const CONGESTION = ["severe", "heavy", "mild", "clear"];

/** The switch counts from 3, which is clear, down to 0. */
function congestion(state: number | null): ReactNode {
  if (state === null) return null;
  return state === 3 ? <span className="muted">clear</span> : <Mark tone="troubled">{CONGESTION[state]}</Mark>;
}

function cellsAndBits(cells: MaybeNumber): string | undefined {
  return cells == null
    ? undefined
    : `${formatQuantity(cells, "cells/s")} · ${formatQuantity(cells * BITS_PER_CELL, "bit/s")}`;
}

const atm = fieldColumns("atmInterface");

export const atmInterfaceView: KindView<"atmInterface"> = {
  columns: [
    atm("port"),
    atm("txUtilizationPercent", { label: "Tx", meter: true, secondary: false }),
    atm("rxUtilizationPercent", { label: "Rx", meter: true }),
    atm("txCellsPerSecond", { decimals: 0 }),
    atm("rxCellsPerSecond", { decimals: 0 }),
    atm("txDiscardsPerSecond", { label: "Tx discards", decimals: 1, fault: true }),
    atm("errorsPerSecond", { label: "Errors", decimals: 1, fault: true }),
    atm("congestionState", {
      label: "Congestion",
      numeric: false,
      help: "Of transmit cell memory.",
      render: (row) => congestion(row.congestionState),
    }),
    atm("troubledVccs", { fault: true }),
  ],
  filters: [
    showFilter({
      "Busy (80% or more)": "txUtilizationPercent>=80",
      Discarding: "txDiscardsPerSecond>=0.001",
      Congested: "congestionState<=2",
      "With troubled VCCs": "troubledVccs>=1",
    }),
  ],
  summary: ({ port, remoteLabel }) =>
    ["ATM interface", port && `on ${port}`, remoteLabel && `to ${remoteLabel}`].filter(Boolean).join(" "),
  figures: (row) => [
    factOf(row, "txUtilizationPercent", { note: cellsAndBits(row.txCellsPerSecond) }),
    factOf(row, "rxUtilizationPercent", { note: cellsAndBits(row.rxCellsPerSecond) }),
    factOf(row, "bookedPercent", { note: `of ${formatQuantity(row.linkCellsPerSecond, "cells/s")}` }),
    factOf(row, "txDiscardsPerSecond", { note: `Rx ${formatQuantity(row.rxDiscardsPerSecond, "/s")}` }),
    factOf(row, "congestionState", { label: "Congestion", value: congestion(row.congestionState) }),
    factOf(row, "troubledVccs", { note: `of ${formatNumber(row.vccs)}` }),
  ],
  charts: [
    { title: "Utilization", keys: ["txUtilizationPercent", "rxUtilizationPercent"] },
    { title: "Traffic", keys: ["txBps", "rxBps"] },
    { title: "Tx discards", keys: ["txDiscardsPerSecond"] },
    { title: "Rx discards", keys: ["rxDiscardsPerSecond", "rxFrameDiscardsPerSecond"] },
    { title: "Unknown VPI.VCI drops", keys: ["droppedCellsPerSecond"] },
    { title: "Frame errors", keys: ["errorsPerSecond"] },
  ],
  actions: (row) => <InterfacePlanning row={row} />,
  holds: ["cacPool", "signalling", "circuit"],
};

const channel = fieldColumns("signalling");

export const signallingView: KindView<"signalling"> = {
  columns: [
    channel("protocol", { secondary: false }),
    channel("side"),
    channel("pnni.helloState"),
    channel("ilmi.state"),
    channel("currentCalls"),
    channel("failuresPerMinute", { decimals: 1, fault: true }),
    channel("pnni.cbrWeight"),
    channel("lastRxCause", { wrap: true }),
  ],
  filters: [stateFilter("signalling", "protocol"), showFilter({ "With failing calls": "failuresPerMinute>=0.001" })],
  summary: ({ protocol }) => `${formatState(protocol ?? "atm")} signalling`,
  figures: (row) => [
    factOf(row, "currentCalls"),
    factOf(row, "callsPerMinute"),
    factOf(row, "failuresPerMinute", { note: `${formatNumber(row.failedCalls)} in all` }),
    ...(row.pnni ? [factOf(row, "pnni.helloState")] : []),
    ...(row.ilmi ? [factOf(row, "ilmi.state")] : []),
  ],
  charts: [
    { title: "Active calls", keys: ["currentCalls"] },
    { title: "Call attempts", keys: ["callsPerMinute", "failuresPerMinute"] },
    { title: "PNNI weights", keys: ["pnni.cbrWeight", "pnni.rtVbrWeight", "pnni.nrtVbrWeight", "pnni.ubrWeight"] },
  ],
};

const node = fieldColumns("pnniNode");

export const pnniNodeView: KindView<"pnniNode"> = {
  columns: [
    node("level"),
    node("peerGroupId"),
    node("neighbours", { secondary: false }),
    node("routingChannels"),
    node("electionState"),
    node("leader"),
  ],
};
