import type { Condition } from "./condition.ts";
import { carriesTraffic } from "./ports.ts";
import { cheapestPath } from "./routing.ts";
import { costOf, speedOf, trunkUp } from "./state.ts";
import type { Link, Moment, Node, PorsConnection, PorsEnd, Reservation, Trunk } from "./types.ts";
import { sum } from "./units.ts";

/** The percentage of a trunk that PORS may reserve. */
export const RESERVABLE_PERCENT = 65;
export const MAX_CHANNELS = 512;

/** The trunks of the path from the calling end, or why there is none. */
export type Route =
  | { path: Trunk[]; refusal?: undefined }
  | { path?: undefined; refusal: "none" | "unknownDestination" | "attributesNotMet" | "routesDelayTooLong" };

/** The connections that have lost their usual path, and the trunks that have taken them. */
interface Rerouting {
  routes: Map<PorsConnection, Route>;
  guests: Map<Trunk, Reservation[]>;
}

export const oneWayDelayMs = ({ delayMs }: Link): number => delayMs / 2;

export function reservableOf(trunk: Trunk, condition: Condition): number {
  return Math.floor((speedOf(trunk, condition) * RESERVABLE_PERCENT) / 100);
}

/** Enters a connection at both ends of each trunk of its path. */
export function reserve(connection: PorsConnection, path: Trunk[], listOf: (trunk: Trunk) => Reservation[]): void {
  for (const trunk of path) {
    listOf(trunk).push({ connection, bps: connection.forwardBps });
    listOf(trunk.far).push({ connection, bps: connection.backwardBps });
  }
}

export function endUp({ node, port }: PorsEnd, condition: Condition): boolean {
  return port ? carriesTraffic(port, condition) : !condition.down.has(node);
}

const heldBps = (reservations: readonly Reservation[]): number => sum(reservations, ({ bps }) => bps);

/** Those that cannot stay on a trunk: all if it is down, and the lowest priorities if it has become too narrow. */
function evicted(trunk: Trunk, condition: Condition): PorsConnection[] {
  let excess = heldBps(trunk.reservations) - reservableOf(trunk, condition);
  if (excess <= 0) return [];
  return trunk.reservations
    .toSorted((one, other) => other.connection.holdingPriority - one.connection.holdingPriority)
    .flatMap(({ connection, bps }) => {
      excess -= bps;
      return excess + bps > 0 ? connection : [];
    });
}

function selectRoute(connection: PorsConnection, condition: Condition, roomOn: (trunk: Trunk) => number): Route {
  const { ends, trafficType, forwardBps, backwardBps, maxDelayMs } = connection;
  if (ends.some(({ node }) => condition.down.has(node))) return { refusal: "unknownDestination" };
  if (!ends.every((end) => endUp(end, condition))) return { refusal: "none" };
  const suits = (trunk: Trunk): boolean =>
    trunkUp(trunk, condition) &&
    trunk.link.trafficTypes.includes(trafficType) &&
    roomOn(trunk) >= forwardBps &&
    roomOn(trunk.far) >= backwardBps;
  const path = cheapestPath(ends[0].node, ends[1].node, suits, (link) => costOf(link, condition));
  if (!path) return { refusal: "attributesNotMet" };
  return sum(path, ({ link }) => oneWayDelayMs(link)) > maxDelayMs ? { refusal: "routesDelayTooLong" } : { path };
}

/** The highest priorities choose first, and none bumps another. Room is kept for connections that are yet to come. */
function reroute({ world }: Node, condition: Condition): Rerouting {
  const displaced = new Set(
    world.nodes.flatMap(({ trunks, porsEnds }) => [
      ...trunks.flatMap((trunk) => evicted(trunk, condition)),
      ...porsEnds.flatMap((end) => (endUp(end, condition) ? [] : end.connection)),
    ]),
  );
  const rerouting: Rerouting = { routes: new Map(), guests: new Map() };
  const guestsOf = (trunk: Trunk): Reservation[] => {
    const guests = rerouting.guests.get(trunk) ?? [];
    rerouting.guests.set(trunk, guests);
    return guests;
  };
  const roomOn = (trunk: Trunk): number =>
    reservableOf(trunk, condition) -
    sum(trunk.reservations, ({ connection, bps }) => (displaced.has(connection) ? 0 : bps)) -
    heldBps(rerouting.guests.get(trunk) ?? []);
  for (const connection of [...displaced].sort((one, other) => one.holdingPriority - other.holdingPriority)) {
    const route = selectRoute(connection, condition, roomOn);
    rerouting.routes.set(connection, route);
    reserve(connection, route.path ?? [], guestsOf);
  }
  return rerouting;
}

const reroutings = new WeakMap<Condition, Rerouting>();

function reroutingUnder(node: Node, condition: Condition): Rerouting {
  const rerouting = reroutings.get(condition) ?? reroute(node, condition);
  reroutings.set(condition, rerouting);
  return rerouting;
}

export function routeOf(connection: PorsConnection, condition: Condition): Route {
  return reroutingUnder(connection.ends[0].node, condition).routes.get(connection) ?? { path: connection.usualPath };
}

/** What is held on this end of a trunk. */
export function reservationsOn(trunk: Trunk, { time, condition }: Moment): Reservation[] {
  const { routes, guests } = reroutingUnder(trunk.node, condition);
  const staying = trunk.reservations.filter(({ connection }) => !routes.has(connection));
  return [...staying, ...(guests.get(trunk) ?? [])].filter(({ connection }) => connection.createdAt <= time);
}

/** In all, or at one holding priority. */
export function reservedBps(trunk: Trunk, at: Moment, priority?: number): number {
  return sum(reservationsOn(trunk, at), ({ connection, bps }) =>
    priority === undefined || connection.holdingPriority === priority ? bps : 0,
  );
}
