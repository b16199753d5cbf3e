import { type Decision, decisionOf } from "../model/decision.ts";
import { globalName, trunkName } from "../model/names.ts";
import { routeOf } from "../model/pors.ts";
import { cheapestPath } from "../model/routing.ts";
import { costOf, trunkUp } from "../model/state.ts";
import type { Moment, Node, Trunk } from "../model/types.ts";
import { HOUR, MINUTE, sum } from "../model/units.ts";
import { type Attributes, type Read, serve, serveOne } from "../view/serving.ts";
import { amountOf, newer, switchTime, ticking, wrapped } from "./values.ts";

const UNKNOWN_METRIC = 999_999;
const LOWEST_PRIORITY = 4;
const BY_SETUP_PRIORITY = [0.04, 0.1, 0.44, 0.24, 0.18];
const OPTIMIZATION_INTERVAL = 2 * HOUR;
const OPTIMIZATION_TIME = 6 * MINUTE;

const decided =
  (read: (decision: Decision, element: number) => string | number): Read<Node> =>
  (_, at, element) =>
    read(decisionOf(at), element);
const metric =
  (amount: (trunk: Trunk, at: Moment) => number): Read<Node> =>
  (_, at) => {
    const { path } = decisionOf(at);
    return path ? sum(path, (trunk) => amount(trunk, at)) : UNKNOWN_METRIC;
  };

/** Requests keep pace with the load on the first trunk, so that they follow the day. */
function selections(at: Moment, setup: number, bumping: number): number {
  const share = bumping === LOWEST_PRIORITY ? 1 : bumping >= setup ? 0.004 : 0;
  const [first] = at.node.trunks;
  const requests = first ? (amountOf(first.tx, at) / first.tx.signal.mean) * 0.06 * at.node.trunks.length : 0;
  return Math.floor(requests * share * (BY_SETUP_PRIORITY[setup] ?? 0));
}

/** Row 0 counts requests, and rows 1 to 5 the selections at bumping priorities 0 to 4. */
const statistics: Read<Node> = (node, at, row, setup) => {
  if (row > 0) return wrapped(selections(at, setup, row - 1));
  const failures = setup === LOWEST_PRIORITY ? Math.floor(amountOf(node.routeFailures, at)) : 0;
  return wrapped(failures + sum([0, 1, 2, 3, 4], (bumping) => selections(at, setup, bumping)));
};

const routeSelector: Attributes<Node> = {
  SourceId: ({ id }) => id,
  Destination: newer(decided(({ destination }) => `EM/${destination.name}`)),
  RemoteName: decided(({ destination }) => `EM/${destination.name}`),
  LastRouteSelectionTime: decided(({ time }) => switchTime(time)),
  SetupPriority: decided(({ setupPriority }) => setupPriority),
  RequiredTxBandwidth: decided(({ bps }) => bps),
  RequiredRxBandwidth: decided(({ bps }) => bps),
  RouteCostMetric: metric(({ link }, at) => costOf(link, at.condition)),
  RouteDelayMetric: metric(({ link }) => Math.round(link.delayMs / 2)),
  RouteGatewayCostMetric: metric(() => 0),
  RouteType: decided(({ path }) => (path ? "destinationNode" : "noRoute")),
  ReasonForNoRoute: decided(({ refusal }) => refusal ?? "none"),
  AttributeNotMet: decided(({ refusal }) =>
    refusal === "attributesNotMet" ? "requiredTxBandwidth" : "allAttributesMet",
  ),
  BumpingPriority: LOWEST_PRIORITY,
  SrdValue: decided(({ path }, hop) => {
    const trunk = path?.[hop - 1];
    return trunk ? `EM/${trunk.node.name} Trm Lk/${trunk.node.trunks.indexOf(trunk) + 1}` : "";
  }),
  RouteStatisticsValue: statistics,
  TrafficType: "data",
  PermittedTrunkTypes: ["terrestrial", "satellite"],
  Security: 7,
  MaximumAcceptableCost: 1280,
  MaximumAcceptableDelay: 100_000,
};

const intoPass = ({ time, node }: Moment): number => (time + node.id * 7 * MINUTE) % OPTIMIZATION_INTERVAL;
const passes = ticking(1000 / OPTIMIZATION_INTERVAL);

const pors: Attributes<Node> = {
  ActiveConnections: (node, at) =>
    sum(node.porsEnds, ({ connection }) =>
      Number(connection.createdAt <= at.time && routeOf(connection, at.condition).path !== undefined),
    ),
  OptimizationInterval: OPTIMIZATION_INTERVAL / MINUTE,
  OptimizationState: (_, at) => (intoPass(at) < OPTIMIZATION_TIME ? "optimizing" : "scheduled"),
  OptimizationProgress: (_, at) => Math.min(100, (100 * intoPass(at)) / OPTIMIZATION_TIME),
  LastOptimizationTime: (_, at) => switchTime(at.time - intoPass(at)),
  NextOptimizationTime: (_, at) => switchTime(at.time - intoPass(at) + OPTIMIZATION_INTERVAL),
  OptimizationPasses: passes,
  PathsOptimized: ({ id }) => id % 4,
  TotalPathsOptimized: (node, at) => passes(node, at) * (node.id % 4),
};

export const routing = serveOne("Rtg", {
  "": { attributes: { TandemTraffic: ({ listed }) => (listed ? "allowed" : "denied") } },
  Rs: { attributes: routeSelector },
  Top: {
    attributes: {
      ControlPktRx: ticking(0.4),
      ControlPktTx: ticking(0.4),
      ControlBytesRx: ticking(52),
      ControlBytesTx: ticking(50),
    },
  },
  Pors: { attributes: pors },
});

const isCore = ({ tags }: Node): boolean => tags.includes("core");

const PROFILES = [
  { number: 1, type: "voice", bps: 32_000, priority: 1, minimize: "delay", maxDelayMs: 150 },
  { number: 2, type: "data", bps: 128_000, priority: 3, minimize: "cost", maxDelayMs: 100_000 },
  { number: 3, type: "video", bps: 768_000, priority: 2, minimize: "delay", maxDelayMs: 200 },
];

export const porsProfiles = serve<(typeof PROFILES)[number]>({
  classes: ["Rtg Pors Prof"],
  subjects: (node) => (isCore(node) ? PROFILES : []),
  name: ({ number }) => `Rtg Pors Prof/${number}`,
  parts: {
    "": {
      attributes: {
        SetupPriority: ({ priority }) => priority,
        HoldingPriority: ({ priority }) => priority - 1,
        RequiredTxBandwidth: ({ bps }) => bps,
        RequiredRxBandwidth: ({ bps }) => bps,
        RequiredTrafficType: ({ type }) => type,
        PermittedTrunkTypes: ({ type }) => (type === "data" ? ["terrestrial", "satellite"] : ["terrestrial"]),
        RequiredSecurity: 4,
        PathAttributeToMinimize: ({ minimize }) => minimize,
        MaximumAcceptableCost: 1280,
        MaximumAcceptableDelay: ({ maxDelayMs }) => maxDelayMs,
        PathFailureAction: "reRoutePath",
        Optimization: "enabled",
      },
    },
  },
});

/** A path to the first neighbour that avoids the direct trunk. */
function diversePath({ trunks: [direct] }: Node): Trunk[][] {
  const path =
    direct &&
    cheapestPath(
      direct.node,
      direct.far.node,
      ({ far }) => far.node !== direct.far.node || !direct.node.trunks.includes(far.far),
    );
  return path ? [path] : [];
}

const hopName = (trunk: Trunk | undefined): string => (trunk ? globalName(trunk.node, trunkName(trunk)) : "");
/** The switch remembers the last failure after the trunk has come back. */
const failedHop = (path: Trunk[], at: Moment): Trunk | undefined =>
  path.find((trunk) => !trunkUp(trunk, at.condition) || trunk.tx.resumptions(at.bootedAt, at.time) > 0);

export const porsManualPaths = serve<Trunk[]>({
  classes: ["Rtg Pors Mpath"],
  subjects: (node) => (isCore(node) ? diversePath(node) : []),
  name: () => "Rtg Pors Mpath/1",
  parts: {
    "": {
      attributes: {
        RouteValue: (path, _, hop) => hopName(path[hop]),
        LastSetupFailureReason: (path, at) => (failedHop(path, at) ? "trunkFailure" : "none"),
        LastSetupFailurePoint: (path, at) => hopName(failedHop(path, at)),
      },
    },
  },
});
