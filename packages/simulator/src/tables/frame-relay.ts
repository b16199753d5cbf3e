import { framePortAlarm } from "../model/alarms.ts";
import { isCarried } from "../model/dlci-state.ts";
import { atmAddress, framePortName, lineName } from "../model/names.ts";
import { framePortUp } from "../model/state.ts";
import type { Direction } from "../model/traffic.ts";
import type { FramePort, Moment } from "../model/types.ts";
import { FRAME_BYTES, sum } from "../model/units.ts";
import { type Attributes, type Read, serve } from "../view/serving.ts";
import { bytesOf, equivalentBps } from "./dlcis.ts";
import { amountOf, osiState, osiStatus, percent, ticking, wrapped } from "./values.ts";

const LMI_SECONDS = 10;
const POOL_SHARE = 100;
/** An FrDte carries the node's own management traffic. */
const MANAGEMENT_BPS = 24_000;

const isUp = (port: FramePort, at: Moment): boolean => framePortUp(port, at.condition);

function bytes(port: FramePort, direction: Direction, at: Moment): number {
  const own = port.service === "FrDte" ? (amountOf(port.answering, at) * MANAGEMENT_BPS) / 8 : 0;
  return own + sum(port.dlcis, (dlci) => bytesOf(dlci, direction, at));
}
const frames =
  (direction: Direction): Read<FramePort> =>
  (port, at) =>
    wrapped(bytes(port, direction, at) / FRAME_BYTES);
const octets: Read<FramePort> = (port, at) => wrapped(bytes(port, "rx", at));
const utilization =
  (direction: Direction): Read<FramePort> =>
  (port, { time }) => {
    const own = port.service === "FrDte" ? port.answering.rate(time) * MANAGEMENT_BPS : 0;
    return percent(own + sum(port.dlcis, (dlci) => dlci[direction].rate(time) * dlci.share), port.line.bps);
  };

const framer: Attributes<FramePort> = {
  InterfaceName: ({ line }) => lineName(line),
  FrmToIf: frames("tx"),
  FrmToIf64: frames("tx"),
  FrmFromIf: frames("rx"),
  FrmFromIf64: frames("rx"),
  OctetFromIf: octets,
  OctetFromIf64: octets,
  NormPrioLinkUtilToIf: utilization("tx"),
  NormPrioLinkUtilFromIf: utilization("rx"),
};

const polls: Read<FramePort> = ({ answering }, at) => wrapped(amountOf(answering, at) / LMI_SECONDS);

const lmi: Attributes<FramePort> = {
  ...osiState((port, at) => ({ up: isUp(port, at) })),
  Procedures: "ansi",
  OpProcedures: "ansi",
  ProtocolStatus: (port, at) => (isUp(port, at) ? "normalCondition" : "errorCondition"),
  LmiStatus: (port, at) => (isUp(port, at) ? "running" : "fault"),
  KeepAliveStatusToIf: polls,
  KeepAliveStatusEnqFromIf: polls,
  PollingVerifTimeouts: ({ answering }, at) =>
    wrapped((amountOf(at.node.power, at) - amountOf(answering, at) + 0.5) / 15),
};

const booked = ({ dlcis }: FramePort): number => sum(dlcis, equivalentBps);
const firstPool =
  (read: (port: FramePort) => number): Read<FramePort> =>
  (port, _, pool) =>
    pool === 0 ? read(port) : 0;

const admission: Attributes<FramePort> = {
  CallAdmissionControl: "on",
  LinkRate: ({ line }) => line.bps,
  NailedUpPvcs: ({ dlcis }) => sum(dlcis, ({ connection }) => Number(connection !== undefined)),
  SoftPvcs: ({ dlcis }) => sum(dlcis, ({ endPoint }) => Number(endPoint !== undefined)),
  TroubledDlcis: ({ dlcis }, at) => sum(dlcis, (dlci) => Number(!isCarried(dlci, at))),
  BwPoolValue: firstPool(() => POOL_SHARE),
  PoolProvBwValue: firstPool(booked),
  PoolAdmitBwValue: firstPool(booked),
  PoolAvailBwValue: firstPool((port) => (port.line.bps * POOL_SHARE) / 100 - booked(port)),
};

const committed = ({ dlcis }: FramePort): number => sum(dlcis, ({ cirBps }) => cirBps);
const uncommitted = (port: FramePort): number => (port.line.bps * POOL_SHARE) / 100 - committed(port);

/** A FrUni or FrNni books each DLCI's CIR, in each direction. Only the Carrier family has this. */
const cirAdmission: Attributes<FramePort> = {
  IngressApplyToCos: "cirOnly",
  EgressApplyToCos: "cirOnly",
  IngCirBPValue: firstPool(() => POOL_SHARE),
  EgCirBpValue: firstPool(() => POOL_SHARE),
  IngCirPoolAdmitBwValue: firstPool(committed),
  EgCirPoolAdmitBwValue: firstPool(committed),
  IngCirPoolAvailBwValue: firstPool(uncommitted),
  EgCirPoolAvailBwValue: firstPool(uncommitted),
};

export const framePorts = serve<FramePort>({
  classes: ["FrUni", "FrNni", "FrAtm", "FrDte"],
  subjects: (node) => node.framePorts,
  name: framePortName,
  parts: {
    "": {
      attributes: {
        ...osiStatus((port, at) => ({ up: isUp(port, at), alarm: framePortAlarm(port, at)?.severity })),
        IfIndex: ({ line }) => 100 + line.number,
        SnmpOperStatus: (port, at) => (isUp(port, at) ? "up" : "down"),
        LinkOperState: (port, at) => (isUp(port, at) ? "active" : "polling"),
        ErrType: "noErrorSinceReset",
        UnknownDlciFramesFromIf: ticking(1 / 400_000),
      },
    },
    Framer: { attributes: framer },
    Lmi: { attributes: lmi },
    Dna: { attributes: { NumberingPlanIndicator: "e164", DataNetworkAddress: ({ address }) => address } },
    Addr: {
      attributes: {
        Address: ({ address }) => `e.${address}`,
        MyAddress: ({ node, line }) => atmAddress(node, line.number),
      },
    },
    Ca: { attributes: { ...admission, ...cirAdmission } },
    "Rg/1": { attributes: { MaxTransmissionUnit: 1604, IfIndex: ({ line }) => 400 + line.number } },
    DynDlciDefs: {},
    "StDlci/16": {
      attributes: { CommittedInformationRate: 64_000, LinkToRemoteGroup: (port) => `${framePortName(port)} Rg/1` },
    },
  },
});
