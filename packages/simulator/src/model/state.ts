import type { Condition } from "./condition.ts";
import { bandwidthShare, lineUp } from "./ports.ts";
import type { AtmPort, Bearer, Circuit, Connection, FramePort, Link, Moment, Node, Trunk, World } from "./types.ts";

/** What an elastic trunk keeps however many IMA links are lost. */
const MIN_SPEED_BPS = 256_000;

export function momentOf({ timeline }: World, node: Node, time: number): Moment {
  const bootedAt = Math.max(node.firstBoot, node.power.steadySince(time));
  return { node, time, condition: timeline.at(time).condition, bootedAt };
}

export function trunkUp({ line }: Trunk, condition: Condition): boolean {
  return lineUp(line, condition);
}

export function costOf(link: Link, condition: Condition): number {
  return condition.cost.get(link) ?? link.cost;
}

export function atmPortUp(port: AtmPort, condition: Condition): boolean {
  return !port.locked && lineUp(port.line, condition);
}

/** It can be down on a line that works, when the customer's router has stopped answering LMI. */
export function framePortUp(port: FramePort, condition: Condition): boolean {
  return !condition.down.has(port) && lineUp(port.line, condition);
}

export function isShrunk(trunk: Trunk | undefined, condition: Condition): boolean {
  return trunk?.line.medium === "ima" && trunkUp(trunk, condition) && bandwidthShare(trunk.line, condition) < 1;
}

/** The trunk is the elastic connection, so it gives up all that the line has lost. */
export function speedOf(trunk: Trunk, condition: Condition): number {
  const share = bandwidthShare(trunk.line, condition);
  return share === 0 ? 0 : Math.max(MIN_SPEED_BPS, Math.round(trunk.speedBps - trunk.line.bps * (1 - share)));
}

/** In cells a second. */
export function capacityOf({ port, cellsPerSecond }: Bearer, condition: Condition): number {
  if (!atmPortUp(port, condition)) return 0;
  return Math.floor(cellsPerSecond * bandwidthShare(port.line, condition));
}

export function connectionUp({ admitted, bearer }: Connection, condition: Condition): boolean {
  return admitted && atmPortUp(bearer.port, condition);
}

/** The connections that the circuit runs over, or undefined while it is broken. */
export function workingRoute(circuit: Circuit, condition: Condition): Connection[] | undefined {
  if (circuit.misaddressed || (circuit.surgeOn && !condition.callSurge.has(circuit.surgeOn))) return undefined;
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
