import { channelName, globalName, porsEndName, portName, trunkName } from "../model/names.ts";
import { endUp, oneWayDelayMs, routeOf } from "../model/pors.ts";
import { noise } from "../model/random.ts";
import { costOf } from "../model/state.ts";
import { lazyFlow, tally } from "../model/tallies.ts";
import type { Moment, PorsConnection, PorsEnd, Trunk } from "../model/types.ts";
import { sum } from "../model/units.ts";
import { type Attributes, type Read, serve } from "../view/serving.ts";
import { osiState, osiStatus, switchTime, wrapped } from "./values.ts";

const PACKET_BYTES = 44;
/** The share of its bandwidth that a service uses. Only bit-transparent ones send all the time. */
const ACTIVITY = { Vs: 0.4, Btds: 1, Htds: 0.35, Aal1Ces: 1, Ep: 0.5 };
/** Path numbers, which let a flow keep a connection's history. Every other path has a number above these. */
const [NO_PATH, USUAL_PATH] = [0, 1];

const isCalling = (end: PorsEnd): boolean => end.connection.ends[0] === end;
const farEnd = (end: PorsEnd): PorsEnd => end.connection.ends[isCalling(end) ? 1 : 0];
const farName = (end: PorsEnd): string => globalName(farEnd(end).node, porsEndName(farEnd(end)));
const txBps = (end: PorsEnd): number => (isCalling(end) ? end.connection.forwardBps : end.connection.backwardBps);
const isUp = ({ connection }: PorsEnd, at: Moment): boolean => routeOf(connection, at.condition).path !== undefined;

/** The trunks by which the path leaves each node, from this end. */
function pathFrom(end: PorsEnd, { condition }: Moment): Trunk[] {
  const { path = [] } = routeOf(end.connection, condition);
  return isCalling(end) ? path : path.map(({ far }) => far).reverse();
}

const pathHistory = lazyFlow<PorsConnection>((connection, condition) => {
  const { path } = routeOf(connection, condition);
  if (!path) return NO_PATH;
  if (path === connection.usualPath) return USUAL_PATH;
  return 2 + sum(path, ({ node, line }) => noise(node.id, line.number));
});

const startOf = ({ connection }: PorsEnd, { bootedAt }: Moment): number => Math.max(bootedAt, connection.createdAt);

function lastTearDownReason(end: PorsEnd, at: Moment): string {
  const { connection } = end;
  const history = pathHistory(connection, at);
  const changedAt = history.steadySince(at.time);
  if (changedAt <= startOf(end, at)) return connection.optimized ? "none" : "trunkFailure";
  const [before, now] = [history.rate(changedAt - 1), history.rate(at.time)];
  if (now === USUAL_PATH && before !== NO_PATH) return "optimized";
  const { condition } = at.node.world.timeline.at(now === USUAL_PATH ? changedAt - 1 : changedAt);
  return connection.ends.every((each) => endUp(each, condition)) ? "trunkFailure" : "farEndNotReady";
}

const secondsUp = tally<PorsConnection>((connection, condition) => routeOf(connection, condition).path !== undefined);

const sent =
  (sender: (end: PorsEnd) => PorsEnd, unitBytes: number): Read<PorsEnd> =>
  (end, at) => {
    const seconds = secondsUp(end.connection, { ...at, bootedAt: startOf(end, at) });
    return wrapped((seconds * txBps(sender(end)) * ACTIVITY[end.connection.service]) / 8 / unitBytes);
  };

/** What is provisioned under Plc, and reported again under LCo. */
const requirements: Attributes<PorsEnd> = {
  SetupPriority: ({ connection }) => connection.holdingPriority,
  HoldingPriority: ({ connection }) => connection.holdingPriority,
  RequiredTxBandwidth: txBps,
  RequiredRxBandwidth: (end) => txBps(farEnd(end)),
  RequiredTrafficType: ({ connection }) => connection.trafficType,
  PermittedTrunkTypes: ["terrestrial", "satellite"],
  RequiredSecurity: 7,
  PathType: ({ connection }) => connection.pathType,
  PathFailureAction: "reRoutePath",
  Optimization: ({ connection }) => (connection.optimized ? "enabled" : "disabled"),
};

const logicalConnection: Attributes<PorsEnd> = {
  ...requirements,
  State: (end, at) => (isUp(end, at) ? "pathUp" : isCalling(end) ? "pathDownRetrying" : "pathDown"),
  End: (end) => (isCalling(end) ? "calling" : "called"),
  CostMetric: (end, at) => sum(pathFrom(end, at), ({ link }) => costOf(link, at.condition)),
  DelayMetric: (end, at) => Math.round(sum(pathFrom(end, at), ({ link }) => oneWayDelayMs(link))),
  RoundTripDelay: (end, at) => Math.ceil(sum(pathFrom(end, at), ({ link }) => link.delayMs)),
  PathValue: (end, at) =>
    isUp(end, at) ? [...pathFrom(end, at).map((trunk) => globalName(trunk.node, trunkName(trunk))), farName(end)] : [],
  PathFailureCount: (end, at) =>
    Math.min(
      65_535,
      Number(!end.connection.optimized) + pathHistory(end.connection, at).restarts(startOf(end, at), at.time),
    ),
  PathUpDateTime: (end, at) =>
    isUp(end, at) ? switchTime(Math.max(startOf(end, at), pathHistory(end.connection, at).steadySince(at.time))) : "",
  ReasonForNoRoute: (end, at) => (isCalling(end) && routeOf(end.connection, at.condition).refusal) || "none",
  LastTearDownReason: lastTearDownReason,
  PktsToNetwork: sent((end) => end, PACKET_BYTES),
  BytesToNetwork: sent((end) => end, 1),
  PktsFromNetwork: sent(farEnd, PACKET_BYTES),
  BytesFromNetwork: sent(farEnd, 1),
};

const interfaceOf = ({ channel, port }: PorsEnd): string | null =>
  channel ? channelName(channel) : port ? portName(port) : null;

const connectionEnds = serve<PorsEnd>({
  classes: ["Vs", "Btds", "Htds", "Aal1Ces", "McsMgr DprsMcsEpG Ep"],
  subjects: (node) => node.porsEnds,
  name: porsEndName,
  exists: ({ connection }, { time }) => connection.createdAt <= time,
  parts: {
    "": {
      attributes: {
        ...osiStatus((end, at) => ({ up: isUp(end, at) })),
        InterfaceName: interfaceOf,
        ServiceType: "basicStructured",
        ConnectionStatus: (end, at) => (isUp(end, at) ? "connected" : "atmNotReady"),
        ServiceFailureReason: (end, at) => [isUp(end, at) ? "none" : "logicalConnection"],
        Type: (end) => (isCalling(end) ? "originating" : "terminating"),
        ForwardBandwith: ({ connection }) => connection.forwardBps,
        ReverseBandwidth: ({ connection }) => connection.backwardBps,
      },
    },
    Framer: {
      attributes: { ...osiState((end, at) => ({ up: endUp(end, at.condition) })), InterfaceName: interfaceOf },
    },
    Plc: {
      attributes: {
        ...requirements,
        RemoteName: farName,
        MaximumAcceptableCost: 1280,
        MaximumAcceptableDelay: ({ connection }) => connection.maxDelayMs,
      },
    },
    LCo: { attributes: logicalConnection },
  },
});

const endPointGroups = serve<PorsEnd>({
  classes: ["McsMgr DprsMcsEpG"],
  subjects: (node) => node.porsEnds.filter(({ group, number }) => group > 0 && number === 1),
  name: ({ group }) => `McsMgr DprsMcsEpG/${group}`,
  parts: { "": {} },
});

export const porsConnections = [connectionEnds, endPointGroups];
