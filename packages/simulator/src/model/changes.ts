import { alarmsOf } from "./alarms.ts";
import { inactiveReason } from "./dlci-state.ts";
import { connectionsUnder, connectionUp, exists, isTroubled, momentOf } from "./state.ts";
import type { Node, World } from "./types.ts";

export interface Change {
  time: number;
  /** The names of the nodes on which it shows. */
  nodes: string[];
}

/** Differs between two times if a poll of the node would find a component in another state. */
function appearance(world: World, node: Node, time: number): string {
  const at = momentOf(world, node, time);
  if (at.condition.down.has(node)) return "down";
  const connections = node.atmPorts.flatMap(({ bearer }) => connectionsUnder(bearer));
  return JSON.stringify([
    alarmsOf(at),
    connections.map((each) => exists(each, at) && [connectionUp(each, at.condition), isTroubled(each, at.condition)]),
    node.framePorts.flatMap(({ dlcis }) => dlcis.map((dlci) => inactiveReason(dlci, at))),
  ]);
}

/** Every time after `from`, up to `to`, at which something fails, recovers or is added. */
export function changesBetween(world: World, from: number, to: number): Change[] {
  const times = new Set(
    world.nodes
      .flatMap(({ atmPorts }) => atmPorts.flatMap(({ bearer }) => connectionsUnder(bearer)))
      .map(({ circuit }) => circuit.createdAt),
  );
  for (let time = from; time <= to; time = world.timeline.at(time).until) times.add(time);
  return [...times]
    .filter((time) => time > from && time <= to)
    .sort((one, other) => one - other)
    .map((time) => ({
      time,
      nodes: world.nodes
        .filter((node) => appearance(world, node, time - 1) !== appearance(world, node, time))
        .map(({ name }) => name),
    }));
}
