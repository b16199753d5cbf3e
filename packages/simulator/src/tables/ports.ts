import { portAlarm } from "../model/alarms.ts";
import type { Defect } from "../model/condition.ts";
import { carrierOf, circuitIdOf } from "../model/facilities.ts";
import * as count from "../model/line-errors.ts";
import { apsName, channelName, portName } from "../model/names.ts";
import {
  carriesTraffic,
  defectOf,
  isOnProtection,
  isProtected,
  isReceiving,
  isRunning,
  receivesRai,
} from "../model/ports.ts";
import { hasLostClock } from "../model/shelf.ts";
import { type Tally, tally } from "../model/tallies.ts";
import type { Channel, Moment, Node, Port, PortType } from "../model/types.ts";
import { type Attributes, type Read, serve } from "../view/serving.ts";
import { linkUtilization } from "./atm-interfaces.ts";
import { type OsiStatus, osiStatus, wrapped } from "./values.ts";

const alarm =
  (isOn: (port: Port, at: Moment) => boolean): Read<Port> =>
  (port, at) =>
    isRunning(port, at.condition) && isOn(port, at) ? "on" : "off";
const receiving = (defect: Defect): Read<Port> => alarm((port, at) => defectOf(port, at.condition) === defect);
const anyDefect = alarm((port, at) => defectOf(port, at.condition) !== undefined);
const rai = alarm((port, at) => receivesRai(port, at.condition));

const near =
  (counter: Tally<Port>, scale = 1): Read<Port> =>
  (port, at) =>
    wrapped(counter(port, at) * scale);
/** The far end reports what it receives in the line's overhead. */
const far =
  (counter: Tally<Port>): Read<Port> =>
  (port, at) =>
    port.far ? wrapped(counter(port.far, at)) : 0;
const errorFree =
  (end: (port: Port) => Port | undefined): Read<Port> =>
  (port, at) => {
    const receiver = end(port);
    const bad = receiver ? count.erroredSeconds(receiver, at) + count.unavailableSeconds(receiver, at) : 0;
    return wrapped(Math.max(0, count.runningSeconds(port, at) - bad));
  };
/** At the lowest layer a second without signal is errored, where the layers above count it as unavailable. */
const withLos = (counter: Tally<Port>): Read<Port> =>
  near((port, at) => counter(port, at) + count.losSeconds(port, at));

/** One layer's performance counters, named with its prefix. Each port type has those of its own layers. */
function layer(prefix: string, end: typeof far): Attributes<Port> {
  return {
    [`${prefix}ErrorFreeSec`]: errorFree((port) => (end === far ? port.far : port)),
    [`${prefix}ErroredSec`]: end(count.erroredSeconds),
    [`${prefix}SevErroredSec`]: end(count.severelyErroredSeconds),
    [`${prefix}UnavailSec`]: end(count.unavailableSeconds),
  };
}
const codedLayer = (prefix: string, end: typeof far): Attributes<Port> => ({
  ...layer(prefix, end),
  [`${prefix}CodeViolations`]: end(count.codeViolations),
});
const lowestLayer = (prefix: string): Attributes<Port> => ({
  [`${prefix}CodeViolations`]: near(count.codeViolations),
  [`${prefix}ErroredSec`]: withLos(count.erroredSeconds),
  [`${prefix}SevErroredSec`]: withLos(count.severelyErroredSeconds),
  [`${prefix}LosSec`]: near(count.losSeconds),
  [`${prefix}Failures`]: near(count.losFailures),
});

/** A clock in free run slips a frame every few minutes. */
const slips = tally<Port>((port, condition) =>
  isReceiving(port, condition) && hasLostClock(port.card.node, condition) ? 1 / 240 : 0,
);

function portStatus(port: Port, at: Moment): OsiStatus {
  const { condition } = at;
  const failed = isRunning(port, condition) && defectOf(port, condition) !== undefined;
  const locked = condition.locked.has(port);
  return { up: isReceiving(port, condition), locked, failed, alarm: portAlarm(port, at)?.severity };
}

const carrying = (port: Port, at: Moment): OsiStatus => ({ up: carriesTraffic(port, at.condition) });
const carriesCells = ({ line }: Port): boolean => line.application?.startsWith("AtmIf") ?? false;
const applicationOf = ({ line }: Port): string | null =>
  isProtected(line) ? apsName(line) : (line.application ?? null);
const portsOf = ({ cards }: Node): Port[] => cards.flatMap(({ ports }) => ports);

const anyPort: Attributes<Port> = {
  ...osiStatus(portStatus),
  SnmpOperStatus: (port, at) => (isReceiving(port, at.condition) ? "up" : "down"),
  IfIndex: ({ card, number }) => 1000 + card.slot * 10 + number,
  Vendor: carrierOf,
  CommentText: circuitIdOf,
};

const framedPort: Attributes<Port> = {
  ...anyPort,
  ClockingSource: ({ card }) => (card.node.clockReferences.length > 0 ? "module" : "local"),
  LosAlarm: receiving("los"),
  LofAlarm: receiving("lof"),
  RxAisAlarm: receiving("ais"),
  RunningTime: near(count.runningSeconds),
  ErrorFreeSec: errorFree((port) => port),
};

const cell: Attributes<Port> = {
  ScrambleCellPayload: "on",
  LcdAlarm: "off",
  UncorrectableHecErrors: near(count.codeViolations, 0.01),
  CorrectableHeaderErrors: near(count.codeViolations, 0.09),
  SevErroredSec: near(count.severelyErroredSeconds),
  ReceiveCellUtilization: ({ line }, at) => linkUtilization(line, "rx", at),
  TransmitCellUtilization: ({ line }, at) => linkUtilization(line, "tx", at),
};

function servePorts(types: PortType[], parts: Parameters<typeof serve<Port>>[0]["parts"]): ReturnType<typeof serve> {
  return serve<Port>({
    classes: types.map((type) => `Lp ${type}`),
    subjects: (node) => portsOf(node).filter(({ type }) => types.includes(type)),
    name: portName,
    parts,
  });
}

const primaryRatePorts = servePorts(["DS1", "E1", "JT2"], {
  "": {
    attributes: {
      ...framedPort,
      ...layer("", near),
      LineType: ({ type }) => (type === "DS1" ? "esf" : "ccs"),
      ZeroCoding: "b8zs",
      ApplicationFramerName: applicationOf,
      RxAisPhysicalAlarm: receiving("ais"),
      RxRaiAlarm: rai,
      TxRaiAlarm: anyDefect,
      BpvErrors: near(count.codeViolations),
      CrcErrors: near(count.codeViolations, 0.6),
      FrmErrors: near(count.codeViolations, 0.01),
      LosStateChanges: near(count.losFailures),
      SlipErrors: near(slips),
    },
  },
  Cell: { attributes: cell },
});

const farEnd = codedLayer("FarEnd", far);

const ds3Ports = servePorts(["DS3", "E3"], {
  "": {
    attributes: {
      ...framedPort,
      ...lowestLayer("Line"),
      PathCodeViolations: near(count.codeViolations),
      PathErroredSec: near(count.erroredSeconds),
      PathSevErroredSec: near(count.severelyErroredSeconds),
      PathUnavailSec: near(count.unavailableSeconds),
      PathFailures: near(count.failures),
      ApplicationFramerName: applicationOf,
      CbitParity: "on",
      RxRaiAlarm: rai,
      TxRai: anyDefect,
    },
  },
  CBit: {
    attributes: {
      ...codedLayer("Cbit", near),
      ...farEnd,
      FarEndFailures: far(count.failures),
      FarEndAlarm: (port, { condition }) => {
        const defect = port.far && receivesRai(port, condition) && defectOf(port.far, condition);
        return defect === "lof" ? "sef" : defect || "none";
      },
    },
  },
  G832: { attributes: farEnd },
  Cell: { only: carriesCells, attributes: cell },
});

const opticalPorts = servePorts(["Sonet", "Sdh"], {
  "": {
    attributes: {
      ...framedPort,
      ...lowestLayer("Sect"),
      LineCodeViolations: near(count.codeViolations),
      LineErroredSec: near(count.erroredSeconds),
      LineSevErroredSec: near(count.severelyErroredSeconds),
      LineUnavailSec: near(count.unavailableSeconds),
      LineFailures: near(count.failures),
      ...codedLayer("FarEndLine", far),
      FarEndLineFailures: far(count.failures),
      RxRfiAlarm: rai,
      TxRdi: anyDefect,
      StandbyStatus: (port, { condition }) => {
        if (!isProtected(port.line)) return "notSet";
        const active = port.line.ports[Number(isOnProtection(port.line, condition))];
        return port === active ? "providingService" : "hotStandby";
      },
    },
  },
  "Path/0": {
    attributes: {
      ...osiStatus(carrying),
      ...codedLayer("Path", near),
      ...codedLayer("FarEndPath", far),
      PathFailures: near(count.failures),
      FarEndPathFailures: far(count.failures),
      ApplicationFramerName: applicationOf,
      RxRfiAlarm: rai,
      TxRdi: anyDefect,
    },
  },
  "Path/0 Cell": { only: carriesCells, attributes: cell },
});

/** The leads that each side raises. */
const LEADS: Partial<Record<PortType, { dce: string[]; dte: string[] }>> = {
  V35: { dce: ["rfs", "dsr", "dcd"], dte: ["rts"] },
  X21: { dce: ["indication"], dte: ["control"] },
  Hssi: { dce: ["ca"], dte: ["ta"] },
};
/** A trunk is plugged into a carrier's modem, and a customer's router into the switch. */
const linkMode = ({ far }: Port): "dce" | "dte" => (far ? "dte" : "dce");
const allLeads = ({ type }: Port): string[] => Object.values(LEADS[type] ?? {}).flat();
const lineSpeed: Read<Port> = (port, at) => (isReceiving(port, at.condition) ? port.line.bps : 0);

const serialPorts = servePorts(["V35", "X21", "Hssi"], {
  "": {
    attributes: {
      ...anyPort,
      ApplicationFramerName: applicationOf,
      LinkMode: linkMode,
      ActualLinkMode: linkMode,
      ReadyLineState: allLeads,
      DataTransferLineState: allLeads,
      LineState: (port, { condition }) => {
        if (isReceiving(port, condition)) return allLeads(port);
        return (isRunning(port, condition) && LEADS[port.type]?.[linkMode(port)]) || [];
      },
      LineSpeed: ({ line }) => line.bps,
      ActualTxLineSpeed: lineSpeed,
      ActualRxLineSpeed: lineSpeed,
      DataXferStateChanges: near(count.failures),
    },
  },
});

const ofPort = (attributes: Attributes<Port>): Attributes<Channel> =>
  Object.fromEntries(
    Object.entries(attributes).map(([name, read]) => [
      name,
      typeof read === "function" ? ({ port }: Channel, at: Moment) => read(port, at, 0, 0) : read,
    ]),
  );

const channels = serve<Channel>({
  classes: ["Lp DS1 Chan", "Lp E1 Chan"],
  subjects: (node) => portsOf(node).flatMap((port) => port.channels),
  name: channelName,
  parts: {
    "": {
      attributes: {
        ...ofPort(osiStatus(carrying)),
        ApplicationFramerName: ({ application }) => application,
        Timeslots: ({ firstTimeslot, timeslots }) =>
          Array.from({ length: timeslots }, (_, at) => `n${firstTimeslot + at}`),
        TimeslotDataRate: "doNotOverride",
        ActualChannelSpeed: ({ timeslots }) => timeslots * 64_000,
      },
    },
    Cell: { only: ({ port }) => carriesCells(port), attributes: ofPort(cell) },
  },
});

export const ports = [primaryRatePorts, ds3Ports, opticalPorts, serialPorts, channels];
