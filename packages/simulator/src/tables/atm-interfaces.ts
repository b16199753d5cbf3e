import { atmPortAlarm } from "../model/alarms.ts";
import { atmPortName, lineName } from "../model/names.ts";
import { atmPortUp, capacityOf, isShrunk } from "../model/state.ts";
import { cellCount, cellRate, congestedCells, type Direction, policedCells } from "../model/traffic.ts";
import type { AtmPort, Line, Moment } from "../model/types.ts";
import { type Attributes, type Read, serve } from "../view/serving.ts";
import { admissionParts } from "./admission.ts";
import { newer, osiStatus, percent, wrapped } from "./values.ts";

const CELL_MEMORY = 32_768;

const utilization =
  (direction: Direction): ((port: AtmPort, at: Moment) => number) =>
  ({ bearer }, at) =>
    percent(cellRate(bearer.connections, direction, at), capacityOf(bearer, at.condition));

/** Of the ATM interface that runs on a line. */
export function linkUtilization(line: Line, direction: Direction, at: Moment): number {
  const port = at.node.atmPorts.find((each) => each.line === line);
  return port ? utilization(direction)(port, at) : 0;
}

const cells =
  (direction: Direction): Read<AtmPort> =>
  ({ bearer }, at) =>
    wrapped(cellCount(bearer.connections, direction, at));

const isCongested = ({ trunk }: AtmPort, { time }: Moment): boolean => (trunk?.overflow.rate(time) ?? 0) > 0;
const queued = (port: AtmPort, at: Moment): number =>
  Math.round(CELL_MEMORY * (isCongested(port, at) ? 0.55 : (utilization("tx")(port, at) / 100) ** 3 * 0.1));

const attributes: Attributes<AtmPort> = {
  ...osiStatus((port, at) => ({
    up: atmPortUp(port, at.condition),
    locked: port.locked,
    degraded: isShrunk(port.trunk, at.condition),
    alarm: atmPortAlarm(port, at)?.severity,
  })),
  InterfaceName: ({ line }) => lineName(line),
  RemoteAtmInterfaceLabel: ({ label }) => label,
  Type: ({ trunk }) => (trunk ? "ppi" : "uni"),
  OamSegmentBoundary: ({ trunk }) => (trunk ? "no" : "yes"),
  MaxVccs: ({ bearer }) => bearer.maxVccs,
  MaxVpcs: 128,
  MaxVpiBits: 8,
  SegLinkSideLoopback: "on",
  SegSwitchSideLoopback: "on",
  EndToEndLoopback: "on",
  TxLinkUtilization: utilization("tx"),
  RxLinkUtilization: utilization("rx"),
  TransmittedCells: cells("tx"),
  ReceivedCells: cells("rx"),
  TxCell: newer(cells("tx")),
  RxCell: newer(cells("rx")),
  TxCellDiscard: ({ bearer }, at) => wrapped(congestedCells(bearer.connections, at)),
  RxCellDiscard: ({ bearer }, at) => wrapped(policedCells(bearer.connections, at)),
  // A frame or two is cut short whenever the line comes back.
  Aal5RxErrors: ({ trunk }, { bootedAt, time }) => 2 * (trunk?.tx.resumptions(bootedAt, time) ?? 0),
  TxCellMemoryCongestionState: (port, at) => (isCongested(port, at) ? 2 : 3),
  TxCellMemoryUsage: queued,
  TxCellMemoryAvailable: (port, at) => CELL_MEMORY - queued(port, at),
  TxCellMemoryThresholdValue: (_port, _at, state) => CELL_MEMORY * ([1, 0.9, 0.75, 0.35][state] ?? 0),
};

export const atmInterfaces = serve<AtmPort>({
  classes: ["AtmIf"],
  subjects: (node) => node.atmPorts,
  name: atmPortName,
  parts: { "": { attributes }, ConnMap: {}, ...admissionParts(({ bearer }: AtmPort) => bearer) },
});
