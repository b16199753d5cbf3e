import { atmAddress, connectionName, endPointName } from "../model/names.ts";
import { workingRoute } from "../model/state.ts";
import type { Dlci, EndPoint, Moment, Node } from "../model/types.ts";
import { FRAME_BYTES, sum } from "../model/units.ts";
import { type Attributes, serve, serveOne } from "../view/serving.ts";
import { CAUSES, MAX_BURST_CELLS } from "./connections.ts";
import { type OsiStatus, osiState, osiStatus, ticking } from "./values.ts";

const MCS_END_SYSTEM = 0xfff0;
const mcsAddress = (node: Node): string => atmAddress(node, MCS_END_SYSTEM);

const statusOf = ({ circuit }: EndPoint, at: Moment): OsiStatus => ({
  up: workingRoute(circuit, at.condition) !== undefined,
});
const dlcisOf = (endPoint: EndPoint): Dlci[] =>
  endPoint.node.framePorts.flatMap(({ dlcis }) => dlcis.filter((dlci) => dlci.endPoint === endPoint));
const role = ({ master }: EndPoint): string => (master ? "master" : "slave");

export const mcsManager = serveOne("McsMgr", {
  "": {
    only: ({ endPoints, porsEnds }) => endPoints.length > 0 || porsEnds.some(({ group }) => group > 0),
    attributes: {
      MaxEps: 256,
      EpAlarmThreshold: 230,
      CurrentEps: ({ endPoints, porsEnds }, at) =>
        endPoints.length +
        sum(porsEnds, ({ group, connection }) => Number(group > 0 && connection.createdAt <= at.time)),
      CurrentLp: "Lp/0",
      CanLpsValue: ["Lp/0"],
      NsapAddress: mcsAddress,
    },
  },
});

export const frf5Groups = serve<EndPoint>({
  classes: ["McsMgr Frf5EpG"],
  subjects: (node) => node.endPoints,
  name: ({ group }) => `McsMgr Frf5EpG/${group}`,
  parts: {
    "": {},
    Addr: {
      attributes: {
        RemoteAddress: ({ far }) => mcsAddress(far.node),
        CommentText: ({ circuit, far }) => `${circuit.tag} to ${far.node.name}`,
        AddrPreValue: ({ far }) =>
          dlcisOf(far)
            .slice(0, 1)
            .map(({ port }) => `e.${port.address}`),
      },
    },
  },
});

const endPoint: Attributes<EndPoint> = {
  ...osiStatus(statusOf),
  Type: role,
  LastVccClearCause: (endPoint, at) => (statusOf(endPoint, at).up ? 0 : CAUSES.noRoute),
  ConnectionTransferPriority: ({ number }) => number,
  ServiceCategory: "nrtVbr",
  PeakCellRate01: ({ circuit }) => circuit.pcr,
  SustainedCellRate01: ({ circuit }) => circuit.scr,
  MaximumBurstSize01: MAX_BURST_CELLS,
  AvgFrameSize: FRAME_BYTES,
};

export const frf5EndPoints = serve<EndPoint>({
  classes: ["McsMgr Frf5EpG Ep"],
  subjects: (node) => node.endPoints,
  name: endPointName,
  parts: {
    "": { attributes: endPoint },
    Lmi: {
      attributes: {
        ...osiState(statusOf),
        Procedures: "ansi",
        ProtocolStatus: (endPoint, at) => (statusOf(endPoint, at).up ? "normalCondition" : "errorCondition"),
        KeepAliveStatusToInterface: ticking(1 / 180),
      },
    },
    Epd: {
      attributes: {
        Type: role,
        RemoteConnectionIdentifier: ({ far }) => `${far.number}.${far.group}`,
        ConnectionTransferPriority: ({ number }) => number,
        CommittedInformationRate: (endPoint) => sum(dlcisOf(endPoint), ({ cirBps }) => cirBps),
      },
    },
    AtmCon: {
      attributes: {
        NextHop: ({ circuit, master }, at) => {
          const vcc = workingRoute(circuit, at.condition)?.at(master ? 0 : -1);
          return vcc ? `${connectionName(vcc)} Ep` : null;
        },
      },
    },
  },
});
