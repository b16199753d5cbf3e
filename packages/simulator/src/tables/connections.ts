import { atmAddress, connectionName } from "../model/names.ts";
import {
  atmPortUp,
  connectionsUnder,
  connectionUp,
  exists,
  isShrunk,
  isSource,
  isTroubled,
  relayOf,
  speedOf,
  workingRoute,
} from "../model/state.ts";
import { cellCount, cellRate, congestedCells, type Direction, policedCells } from "../model/traffic.ts";
import type { Category, Connection, Moment } from "../model/types.ts";
import { CELL_BITS } from "../model/units.ts";
import { type Attributes, type Read, serve } from "../view/serving.ts";
import { admissionParts } from "./admission.ts";
import { hasNewSoftware, newer, osiState, percent, wrapped } from "./values.ts";

const CATEGORY_LABELS: Record<Category, string> = {
  cbr: "constantBitRate",
  rtVbr: "rtVariableBitRate",
  nrtVbr: "nrtVariableBitRate",
  ubr: "unspecifiedBitRate",
};
export const MAX_BURST_CELLS = 200;

/** Q.2931 causes. */
export const CAUSES = { unallocatedNumber: 1, noRoute: 3, normalClearing: 16, temporaryFailure: 41 };

function pointType({ application, inner, bearer }: Connection): string {
  if (application || inner) return "connectionEndPoint";
  return bearer.port.trunk ? "connectingPoint" : "segmentEndPoint";
}

/** An OAM state that only one type of connection point has. */
function oam(type: string, isBad: (connection: Connection, at: Moment) => boolean): Read<Connection> {
  return (connection, at) => {
    if (pointType(connection) !== type) return "notApplicable";
    if (!connectionUp(connection, at.condition)) return "unknown";
    return isBad(connection, at) ? "bad" : "good";
  };
}

const troubled = (connection: Connection, at: Moment): boolean => isTroubled(connection, at.condition);

function operStatus(connection: Connection, at: Moment): string {
  if (!connectionUp(connection, at.condition)) return "localDown";
  const type = pointType(connection);
  if (type === "connectionEndPoint") return troubled(connection, at) ? "end2endDown" : "end2endUp";
  return type === "segmentEndPoint" ? "localUpEnd2endUnknown" : "unknown";
}

/** In cells a second. */
function reduction(connection: Connection, { condition }: Moment): number {
  const { trunk } = connection.bearer.port;
  if (trunk?.connection !== connection || !isShrunk(trunk, condition)) return 0;
  return Math.round((trunk.speedBps - speedOf(trunk, condition)) / CELL_BITS);
}

function failureCause(connection: Connection, at: Moment): string {
  if (!atmPortUp(connection.bearer.port, at.condition)) return "portDown";
  if (!connection.admitted) return "notAdmitted";
  return reduction(connection, at) > 0 ? "bwReduced" : "noFailure";
}

/** Type 3 gives the peak rate alone; type 6 adds the sustained rate and the burst. Element 5 is the booked rate. */
const descriptorType = ({ circuit }: Connection): string => (circuit.scr > 0 ? "n6" : "n3");
const descriptor: Read<Connection> = ({ circuit: { pcr, scr, ecr } }, _, element) =>
  [pcr, scr, scr > 0 ? MAX_BURST_CELLS : 0, 0, ecr][element - 1];
const provisionedDescriptor: Read<Connection> = (connection, at, element) =>
  element > 3 ? 0 : descriptor(connection, at, element, 0);

const provisioned: Attributes<Connection> = {
  AtmServiceCategory: ({ circuit }) => CATEGORY_LABELS[circuit.category],
  TxTrafficDescType: descriptorType,
  RxTrafficDescType: descriptorType,
  TxTdpValue: provisionedDescriptor,
  RxTdpValue: provisionedDescriptor,
};

const contract: Attributes<Connection> = {
  ...provisioned,
  TxTdpValue: descriptor,
  TxQueueCongestionState: 3,
  BandwidthElastic: (connection) =>
    connection.bearer.port.trunk?.connection === connection && connection.bearer.port.line.medium === "ima"
      ? "yes"
      : "no",
  BandwidthReduction: reduction,
};

const cells =
  (direction: Direction): Read<Connection> =>
  (connection, at) =>
    wrapped(cellCount([connection], direction, at));
const utilization =
  (direction: Direction): Read<Connection> =>
  (connection, at) =>
    percent(cellRate([connection], direction, at), connection.circuit.pcr);
const congested: Read<Connection> = (connection, at) => wrapped(congestedCells([connection], at));
const policed: Read<Connection> = (connection, at) => wrapped(policedCells([connection], at));

const attributes: Attributes<Connection> = {
  ...osiState((connection, at) => ({ up: connectionUp(connection, at.condition) })),
  // Old software has the contract here rather than under Tm.
  ...contract,
  ConnectionPointType: pointType,
  OperStatus: operStatus,
  LocalFailureCause: failureCause,
  Troubled: (connection, at) => (troubled(connection, at) ? "yes" : "no"),
  AisState: oam("connectionEndPoint", troubled),
  RdiState: oam("connectionEndPoint", () => false),
  EndToEndLoopbackState: oam("connectionEndPoint", troubled),
  SegLinkSideLoopbackState: oam("segmentEndPoint", () => false),
  SegSwitchSideLoopbackState: oam("segmentEndPoint", troubled),
  RxOamCellCongestionState: "good",
  StatsTxCell: cells("tx"),
  StatsRxCell: cells("rx"),
  TxUtilization: utilization("tx"),
  RxUtilization: utilization("rx"),
  TxDiscard: congested,
  RxDiscard: policed,
  StatsTxCellDiscard: newer(congested),
  StatsRxCellDiscard: newer(policed),
  StatsRxUpcViolationOnEnforcer2: policed,
};

const isNailed = ({ circuit }: Connection): boolean => circuit.setup === "nailed";
const isDescribed = (connection: Connection): boolean => isNailed(connection) || isSource(connection);
const relays = ({ application, inner }: Connection): boolean => !application && !inner;
const firstOf = ({ circuit }: Connection): Connection | undefined => circuit.routes[0]?.[0];
const lastOf = ({ circuit }: Connection): Connection | undefined => circuit.routes[0]?.at(-1);
const isDestination = (connection: Connection): boolean =>
  connection.circuit.setup === "soft" && lastOf(connection) === connection;

function nextHops(connection: Connection, at: Moment): string[] {
  const next = relayOf(connection, at.condition);
  return next ? [`${connectionName(next)} ${isNailed(next) ? "Nrp" : "Rp"}`] : [];
}
const nextHop: Read<Connection> = (connection, at) => nextHops(connection, at)[0] ?? null;

function addressOf(connection: Connection | undefined, wrong = false): string | undefined {
  const port = connection?.bearer.port;
  return port && atmAddress(port.node, wrong ? 0x0bad : port.line.number);
}
const vpiVci = (connection: Connection | undefined): string | undefined =>
  connection && `${connection.vpi}.${connection.vci}`;
const calledAddress: Read<Connection> = (connection) => addressOf(lastOf(connection), connection.circuit.misaddressed);

const source: Attributes<Connection> = {
  State: ({ circuit }, at) => (workingRoute(circuit, at.condition) ? "active" : "inactive"),
  CallingAddress: (connection) => addressOf(connection),
  CalledAddress: calledAddress,
  RemoteAddress: calledAddress,
  CalledVpi: (connection) => lastOf(connection)?.vpi,
  CalledVpiVci: (connection) => vpiVci(lastOf(connection)),
  RemoteVpiVci: (connection) => vpiVci(lastOf(connection)),
  RetryCount: ({ circuit: { retries } }, { bootedAt, time }) =>
    retries && wrapped(retries.amount(Math.max(bootedAt, retries.steadySince(time)), time)),
  LastFailureCauseCode: ({ circuit }, { bootedAt, time }) => {
    if (circuit.misaddressed) return CAUSES.unallocatedNumber;
    return circuit.retries?.amount(bootedAt, time) ? CAUSES.noRoute : 0;
  },
};

const destination: Attributes<Connection> = {
  CalledAddress: (connection) => addressOf(connection),
  CallingAddress: (connection) => addressOf(firstOf(connection)),
  CallingVpi: (connection) => String(firstOf(connection)?.vpi),
  CallingVpiVci: (connection) => vpiVci(firstOf(connection)),
};

const descriptorComponent = {
  only: isDescribed,
  attributes: { ...provisioned, CorrelationTag: ({ circuit }: Connection) => circuit.tag },
};
const descriptorTraffic = {
  only: (connection: Connection): boolean => isDescribed(connection) && !connection.bearer.port.node.oldSoftware,
  attributes: provisioned,
};
const application: Attributes<Connection> = { ApplicationName: (connection) => connection.application };

export const connections = serve<Connection>({
  classes: ["AtmIf Vcc", "AtmIf Vpc", "AtmIf Vpt", "AtmIf Vpt Vcc"],
  subjects: (node) => node.atmPorts.flatMap(({ bearer }) => connectionsUnder(bearer)),
  name: connectionName,
  exists,
  parts: {
    "": { attributes },
    Tm: { only: hasNewSoftware, attributes: contract },
    Vcd: descriptorComponent,
    Vpd: descriptorComponent,
    "Vcd Tm": descriptorTraffic,
    "Vpd Tm": descriptorTraffic,
    Nrp: { only: (each) => isNailed(each) && relays(each), attributes: { NextHop: nextHop } },
    Rp: { only: (each) => !isNailed(each) && relays(each), attributes: { NextHop: nextHop, NextHopsValue: nextHops } },
    Nep: { only: (each) => isNailed(each) && !relays(each), attributes: application },
    Ep: { only: (each) => !isNailed(each) && !relays(each), attributes: application },
    Src: { only: isSource, attributes: source },
    Dst: { only: isDestination, attributes: destination },
    ...admissionParts(({ inner }: Connection) => inner),
  },
});
