import { apsAlarm } from "../model/alarms.ts";
import type { Condition } from "../model/condition.ts";
import { erroredSeconds, runningSeconds, severelyErroredSeconds, unavailableSeconds } from "../model/line-errors.ts";
import { apsName, channelName, imaLinkName, imaName, portName } from "../model/names.ts";
import {
  bandwidthShare,
  carriesTraffic,
  isDegraded,
  isOnProtection,
  isProtected,
  isReceiving,
  lineUp,
  receivesRai,
} from "../model/ports.ts";
import { onsets, type Tally, tally } from "../model/tallies.ts";
import type { Line, Moment, Node, Port } from "../model/types.ts";
import { CELL_BITS } from "../model/units.ts";
import { type Read, serve } from "../view/serving.ts";
import { linkUtilization } from "./atm-interfaces.ts";
import { osiStatus, ticking, wrapped } from "./values.ts";

const linesOf = ({ cards }: Node): Line[] => cards.flatMap(({ lines }) => lines);
const imaLinesOf = (node: Node): Line[] => linesOf(node).filter(({ medium }) => medium === "ima");
const counter =
  <Subject>(count: Tally<Subject>): Read<Subject> =>
  (subject, at) =>
    wrapped(count(subject, at));
const lineDown = (line: Line, condition: Condition): boolean => !lineUp(line, condition);
const linkDown = (port: Port, condition: Condition): boolean => !carriesTraffic(port, condition);
const linkIds = (ports: Port[]): string[] => ports.map(({ number }) => `n${number}`);

const imaGroups = serve<Line>({
  classes: ["Lp Ima"],
  subjects: imaLinesOf,
  name: imaName,
  parts: {
    "": {
      attributes: {
        ...osiStatus((line, { condition }) => ({
          up: lineUp(line, condition),
          degraded: bandwidthShare(line, condition) < 1,
        })),
        ApplicationFramerName: ({ application }) => application ?? null,
        MaxDiffDelay: 25,
        FailureCause: (line, at) => (lineUp(line, at.condition) ? "noFailure" : "noGoodLinks"),
        RemoteLidsConfig: ({ ports }) => linkIds(ports),
        RemoteLidsActive: ({ ports }, at) => linkIds(ports.filter((port) => carriesTraffic(port, at.condition))),
        CellCapacity: (line, at) => Math.floor((line.bps / CELL_BITS) * bandwidthShare(line, at.condition)),
        RunningTime: ticking(1),
        UnavailSecs: counter(tally(lineDown)),
        Failures: counter(onsets(lineDown)),
        ReceiveCellUtilization: (line, at) => linkUtilization(line, "rx", at),
        TransmitCellUtilization: (line, at) => linkUtilization(line, "tx", at),
      },
    },
  },
});

const unusableSeconds = counter(tally(linkDown));

const imaLinks = serve<Port>({
  classes: ["Lp Ima Lk"],
  subjects: (node) => imaLinesOf(node).flatMap(({ ports }) => ports),
  name: imaLinkName,
  parts: {
    "": {
      attributes: {
        ...osiStatus((port, at) => ({ up: carriesTraffic(port, at.condition) })),
        InterfaceName: ({ channels }) => channels.map(channelName)[0] ?? null,
        FailureCause: (port, { condition }) => {
          if (!isReceiving(port, condition)) return "interfaceDown";
          return receivesRai(port, condition) ? "remoteFailure" : "noFailure";
        },
        RemoteDefect: (port, at) => (receivesRai(port, at.condition) ? "physicalLayerDefect" : "noDefect"),
        RemoteLid: ({ number }) => number,
        RelativeDelay: ({ number }) => number % 3,
        RunningTime: counter(runningSeconds),
        UnavailSecs: counter(unavailableSeconds),
        Failures: counter(onsets(linkDown)),
        UnusableSec: unusableSeconds,
        FarEndUnusableSec: unusableSeconds,
        SevErroredSec: counter(severelyErroredSeconds),
        FarEndSevErroredSec: ({ far }, at) => wrapped(far ? severelyErroredSeconds(far, at) : 0),
        FarEndUnavailSec: ({ far }, at) => wrapped(far ? unavailableSeconds(far, at) : 0),
        IcpViolations: counter(erroredSeconds),
      },
    },
  },
});

interface Request {
  request: string;
  channel: "working" | "protection";
}

/** What this end itself asks for in the K1 byte, if anything. */
function ownRequest({ ports }: Line, condition: Condition): Request | undefined {
  const failed = ports.findLastIndex((port) => !isReceiving(port, condition));
  const position = failed >= 0 ? failed : ports.findLastIndex((port) => isDegraded(port, condition));
  if (position < 0) return undefined;
  return { request: failed >= 0 ? "signalFail" : "signalDegrade", channel: position === 0 ? "working" : "protection" };
}

const farLine = (line: Line): Line => line.ports[0]?.far?.line ?? line;

/** An end with no request of its own acknowledges the other's. */
function requestOf(line: Line, { condition }: Moment): Request {
  const reverse = ownRequest(farLine(line), condition);
  const idle: Request = reverse
    ? { ...reverse, request: "reverseRequest" }
    : { request: "noRequest", channel: "protection" };
  return ownRequest(line, condition) ?? idle;
}

const toProtection = onsets(isOnProtection);
const toWorking = onsets<Line>((line, condition) => !isOnProtection(line, condition));

const apsPairs = serve<Line>({
  classes: ["Aps"],
  subjects: (node) => linesOf(node).filter(isProtected),
  name: apsName,
  parts: {
    "": {
      attributes: {
        ...osiStatus((line, at) => ({
          up: lineUp(line, at.condition),
          degraded: line.ports.some((port) => linkDown(port, at.condition)),
          alarm: apsAlarm(line, at)?.severity,
        })),
        ApplicationFramerName: ({ application }) => application ?? null,
        WorkingLine: ({ ports }) => ports.map(portName)[0] ?? null,
        ProtectionLine: ({ ports }) => ports.map(portName)[1] ?? null,
        Mode: "bidirectional",
        Revertive: "yes",
        SignalDegradeRatio: -5,
        NearEndRxActiveLine: (line, at) => (isOnProtection(line, at.condition) ? "protection" : "working"),
        NearEndRequest: (line, at) => requestOf(line, at).request,
        NearEndRequestChannel: (line, at) => requestOf(line, at).channel,
        FarEndRequest: (line, at) => requestOf(farLine(line), at).request,
        FarEndRequestChannel: (line, at) => requestOf(farLine(line), at).channel,
        SdOnLines: ({ ports }, at) =>
          ports.flatMap((port, position) =>
            isDegraded(port, at.condition) ? (position ? "protection" : "working") : [],
          ),
        Switchovers: (line, at) => toProtection(line, at) + toWorking(line, at),
      },
    },
  },
});

export const portGroups = [imaGroups, imaLinks, apsPairs];
