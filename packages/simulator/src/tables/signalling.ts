import { atmAddress, bearerName, nodePrefix, PNNI_LEVEL, peerGroupId, pnniNodeId } from "../model/names.ts";
import { atmPortUp, exists } from "../model/state.ts";
import type { Bearer, Moment, Node } from "../model/types.ts";
import { sum } from "../model/units.ts";
import { type Attributes, type Read, serve, serveOne } from "../view/serving.ts";
import { CAUSES } from "./connections.ts";
import { amountOf, newer, osiState, ticking, wrapped } from "./values.ts";

const WORDS = { uni: "Uni", iisp: "Iisp", pnni: "Pnni" };
const CLASSES = Object.values(WORDS).flatMap((word) => [`AtmIf ${word}`, `AtmIf Vpt ${word}`]);
const CALLS_PER_SECOND = 0.02;
const HELLO_SECONDS = 15;

function signalled(node: Node): Bearer[] {
  const bearers = node.atmPorts.flatMap(({ bearer }) => [
    bearer,
    ...bearer.connections.flatMap(({ inner }) => inner ?? []),
  ]);
  return bearers.filter(({ signalling }) => signalling);
}

const nameOf = (bearer: Bearer): string => `${bearerName(bearer)} ${WORDS[bearer.signalling ?? "uni"]}`;
const isUp = ({ port }: Bearer, at: Moment): boolean => atmPortUp(port, at.condition);
const channelState = osiState<Bearer>((bearer, at) => ({ up: isUp(bearer, at) }));

/** A counter that stands still while a network line is down. */
function whileUp(perSecond: number): (bearer: Bearer, at: Moment) => number {
  return ({ port }, at) => wrapped(amountOf(port.trunk?.service ?? port.node.power, at) * perSecond);
}

/** An interface's port id is its number. One under a Vpt has the VPI above that. */
const portId = ({ port, path }: Bearer): number => port.line.number + (path ? path.vpi * 0x1_0000 : 0);
const farBearer = ({ port }: Bearer): Bearer | undefined => port.trunk?.far.connection?.bearer;
const weight: Read<Bearer> = ({ port }) => (port.trunk?.link.cost ?? 50) * 100;

const currentCalls = ({ connections }: Bearer, at: Moment): number =>
  sum(connections, (connection) =>
    Number(connection.circuit.setup !== "nailed" && exists(connection, at) && connection.tx.rate(at.time) > 0),
  );

/** Each retry of a soft PVC that starts here is a call that fails. */
function failedCalls({ connections }: Bearer, at: Moment): number {
  return sum(connections, (connection) => {
    const { retries, routes } = connection.circuit;
    return retries && routes[0]?.[1] === connection ? Math.floor(amountOf(retries, at)) : 0;
  });
}

function lastCause(bearer: Bearer, at: Moment): number {
  if (!isUp(bearer, at)) return CAUSES.temporaryFailure;
  const misaddressed = bearer.connections.some(({ circuit }) => circuit.misaddressed && circuit.createdAt <= at.time);
  return misaddressed ? CAUSES.unallocatedNumber : CAUSES.normalClearing;
}

const channel: Attributes<Bearer> = {
  ...channelState,
  Vci: 5,
  CurrentConnections: currentCalls,
  NewCurrentConnections: newer(currentCalls),
  PeakConnections: ({ connections }) => 2 + sum(connections, ({ circuit }) => Number(circuit.setup !== "nailed")),
  SuccessfulConnections: whileUp(CALLS_PER_SECOND),
  FailedConnections: (bearer, at) => wrapped(failedCalls(bearer, at)),
  LastTxCauseCode: (bearer, at) => (isUp(bearer, at) ? CAUSES.normalClearing : CAUSES.temporaryFailure),
  LastRxCauseCode: lastCause,
  TxPdus: whileUp(0.6),
  RxPdus: whileUp(0.6),
};

const routingChannel: Attributes<Bearer> = {
  ...channelState,
  Vci: 18,
  HelloInterval: HELLO_SECONDS,
  Type: (bearer, at) => (isUp(bearer, at) ? "lowestLevelHorizLink" : "unknown"),
  NegotiatedVersion: "version1point0",
  HelloState: (bearer, at) => (isUp(bearer, at) ? "twoWayInside" : "down"),
  RemoteNodeId: (bearer, at) => {
    const far = farBearer(bearer);
    return far && isUp(bearer, at) ? pnniNodeId(far.port.node) : "00".repeat(22);
  },
  RemotePortId: (bearer, at) => {
    const far = farBearer(bearer);
    return far && isUp(bearer, at) ? portId(far) : 0;
  },
  HelloPacketsRx: whileUp(1 / HELLO_SECONDS),
  HelloPacketsTx: whileUp(1 / HELLO_SECONDS),
};

export const signalling = serve<Bearer>({
  classes: CLASSES,
  subjects: signalled,
  name: nameOf,
  parts: {
    "": {
      attributes: {
        Version: ({ signalling }) => (signalling === "uni" ? "atmForum31" : "iisp10Sig31"),
        Side: ({ signalling, port: { trunk } }) => {
          if (signalling === "uni") return "network";
          return trunk?.link.ends[1] === trunk && trunk ? "userSide" : "networkSide";
        },
        PortId: portId,
        Vpci: ({ path }) => path?.vpi,
        CbrWeight: weight,
        RtVbrWeight: weight,
        NrtVbrWeight: weight,
        UbrWeight: 5040,
      },
    },
    Sig: { attributes: channel },
    Rcc: { attributes: routingChannel },
    Ilmi: {
      attributes: {
        ...channelState,
        Vci: 16,
        OperatingMode: "addressRegEnabled",
        TxPdus: ticking(0.2),
        RxPdus: ticking(0.2),
      },
    },
  },
});

function addressesOf(bearer: Bearer): string[] {
  const { port, path, signalling } = bearer;
  if (signalling === "pnni") return [];
  if (port.trunk) return [`${nodePrefix(port.trunk.far.node)},primary`];
  const own = `${atmAddress(port.node, port.line.number + (path?.vpi ?? 0) * 0x100)},default`;
  const registered = `${nodePrefix(port.node)}0060700A${String(port.line.number).padStart(4, "0")}00,registered`;
  return signalling === "uni" && !path ? [own, registered] : [own];
}

export const addresses = serve<string>({
  classes: CLASSES.map((path) => `${path} Addr`),
  subjects: (node) =>
    signalled(node).flatMap((bearer) => addressesOf(bearer).map((address) => `${nameOf(bearer)} Addr/${address}`)),
  name: (name) => name,
  parts: { "": {} },
});

const pnniLinks = (node: Node): Bearer[] => signalled(node).filter((bearer) => bearer.signalling === "pnni");
const hasPnni = (node: Node): boolean => pnniLinks(node).length > 0;
const routed = (node: Node, at: Moment): number => ticking(CALLS_PER_SECOND * node.atmPorts.length)(node, at);
const unrouted = (node: Node, at: Moment): number => sum(signalled(node), (bearer) => failedCalls(bearer, at));
/** When a line fails, calls crank back and try an alternate route. */
const alternateRouteTries: Read<Node> = (node, { bootedAt, time }) =>
  3 * sum(pnniLinks(node), ({ port }) => port.trunk?.tx.resumptions(bootedAt, time) ?? 0);

export const atmRouting = serveOne("ARtg", {
  "": {
    only: (node) => signalled(node).length > 0,
    attributes: {
      RoutingAttempts: (node, at) => wrapped(routed(node, at) + unrouted(node, at)),
      FailedRoutingAttempts: unrouted,
    },
  },
  Pnni: {
    only: hasPnni,
    attributes: {
      NodeAddressPrefix: (node) => atmAddress(node, 0).slice(0, 38),
      Domain: "national",
      HelloInterval: HELLO_SECONDS,
      RoutingAttempts: routed,
      SuccessfulRoutingAttempts: routed,
      FailedRoutingAttempts: unrouted,
      CallsRerouted: alternateRouteTries,
      AlternateRoutingAttempts: alternateRouteTries,
      OptMetricValue: "aw",
    },
  },
  [`Pnni CfgNode/${PNNI_LEVEL}`]: {
    only: hasPnni,
    attributes: {
      OpNodeId: pnniNodeId,
      OpPeerGroupId: peerGroupId,
      NodeAddress: (node) => atmAddress(node, 0),
      NumRccs: (node, at) => sum(pnniLinks(node), (bearer) => Number(isUp(bearer, at))),
      NumNeighbors: (node, at) =>
        new Set(pnniLinks(node).flatMap((bearer) => (isUp(bearer, at) ? [farBearer(bearer)?.port.node] : []))).size,
      CurrentLeadershipPriority: ({ id }) => (id === 1 ? 150 : 0),
      PglElectionState: ({ id }) => (id === 1 ? "operPgl" : "operNotPgl"),
    },
  },
});
