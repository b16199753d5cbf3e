import type { Condition } from "./timeline.ts";
import type { AtmPort, Bearer, Circuit, Connection, FramePort, Moment, Node, Trunk, World } from "./types.ts";

/** An IMA group of eight lines that has lost two. */
const SHRUNK_SHARE = 0.75;

export function momentOf({ timeline }: World, node: Node, time: number): Moment {
  const bootedAt = Math.max(node.firstBoot, node.power.steadySince(time));
  return { node, time, condition: timeline.at(time).condition, bootedAt };
}

export function trunkUp({ node, far, link }: Trunk, { down }: Condition): boolean {
  return !down.has(link) && !down.has(node) && !down.has(far.node);
}

export function portUp(port: AtmPort, condition: Condition): boolean {
  if (port.trunk) return trunkUp(port.trunk, condition);
  return !port.locked && !condition.down.has(port) && !condition.down.has(port.node);
}

/** A Frame Relay port that is down still has its line: the customer's router has stopped answering LMI. */
export function framePortUp(port: FramePort, { down }: Condition): boolean {
  return !down.has(port) && !down.has(port.node);
}

export function isShrunk(trunk: Trunk | undefined, condition: Condition): boolean {
  return trunk !== undefined && condition.shrunk.has(trunk.link) && trunkUp(trunk, condition);
}

/** The trunk is the elastic connection, so it gives up all that the line has lost. */
export function speedOf(trunk: Trunk, condition: Condition): number {
  if (!trunkUp(trunk, condition)) return 0;
  return Math.round(trunk.speedBps - (isShrunk(trunk, condition) ? trunk.line.bps * (1 - SHRUNK_SHARE) : 0));
}

/** In cells a second. */
export function capacityOf({ port, cellsPerSecond }: Bearer, condition: Condition): number {
  if (!portUp(port, condition)) return 0;
  return Math.floor(cellsPerSecond * (isShrunk(port.trunk, condition) ? SHRUNK_SHARE : 1));
}

export function connectionUp({ admitted, bearer }: Connection, condition: Condition): boolean {
  return admitted && portUp(bearer.port, condition);
}

/** The connections that the circuit runs over, or undefined while it is broken. */
export function workingRoute(circuit: Circuit, condition: Condition): Connection[] | undefined {
  if (circuit.misaddressed || (circuit.rushOn && !condition.rushed.has(circuit.rushOn))) return undefined;
  return circuit.routes.find((route) => route.every((connection) => connectionUp(connection, condition)));
}

export function isFlowing(circuit: Circuit, condition: Condition): boolean {
  return workingRoute(circuit, condition) !== undefined && circuit.needs.every((port) => framePortUp(port, condition));
}

export function isSource(connection: Connection): boolean {
  return connection.circuit.setup === "soft" && connection.circuit.routes[0]?.[0] === connection;
}

export function isProvisioned(connection: Connection): boolean {
  return connection.circuit.setup === "nailed" || isSource(connection);
}

/** Signalled connections come and go with their call. */
export function exists(connection: Connection, { time, condition }: Pick<Moment, "time" | "condition">): boolean {
  if (time < connection.circuit.createdAt) return false;
  return isProvisioned(connection) || (workingRoute(connection.circuit, condition)?.includes(connection) ?? false);
}

/** The connection that this one is relayed to inside its node. */
export function relayOf(connection: Connection, condition: Condition): Connection | undefined {
  const { circuit, bearer } = connection;
  const route = circuit.setup === "nailed" ? circuit.routes[0] : workingRoute(circuit, condition);
  return route?.find((other) => other !== connection && other.bearer.port.node === bearer.port.node);
}

/** A circuit's own OAM cells show a break only at its two ends. */
export function isTroubled(connection: Connection, condition: Condition): boolean {
  const atEnd = connection.application !== undefined || connection.bearer.port.trunk === undefined;
  return atEnd && connectionUp(connection, condition) && !workingRoute(connection.circuit, condition);
}

/** The bearer's connections, and the Vccs inside those that are virtual paths. */
export function connectionsUnder(bearer: Bearer): Connection[] {
  return bearer.connections.flatMap((connection) => [connection, ...(connection.inner?.connections ?? [])]);
}
