import { alarmsOf } from "./alarms.ts";
import { SHELF_FAULTS } from "./condition.ts";
import { inactiveReason } from "./dlci-state.ts";
import { routeOf } from "./pors.ts";
import { erroredShare } from "./ports.ts";
import { connectionsUnder, connectionUp, costOf, exists, isTroubled, momentOf } from "./state.ts";
import type { Node, World } from "./types.ts";

export interface Change {
  time: number;
  /** The names of the nodes on which it shows. */
  nodes: string[];
}

/** Differs between two times if a poll of the node would find a component in another state. */
function appearance(world: World, node: Node, time: number): string {
  const at = momentOf(world, node, time);
  const { condition } = at;
  if (condition.down.has(node)) return "down";
  const connections = node.atmPorts.flatMap(({ bearer }) => connectionsUnder(bearer));
  return JSON.stringify([
    alarmsOf(at),
    SHELF_FAULTS.map((fault) => condition[fault].has(node)),
    node.cards.flatMap(({ ports }) => ports.map((port) => erroredShare(port, condition))),
    node.trunks.map(({ link }) => costOf(link, condition)),
    node.porsEnds.map(({ connection }) => routeOf(connection, condition).path?.map(({ link }) => link.id)),
    connections.map((each) => exists(each, at) && [connectionUp(each, condition), isTroubled(each, condition)]),
    node.framePorts.flatMap(({ dlcis }) => dlcis.map((dlci) => inactiveReason(dlci, at))),
  ]);
}

/** Every time after `from`, up to `to`, at which something fails, recovers or, unless `faultsOnly`, is added. */
export function changesBetween(world: World, from: number, to: number, faultsOnly: boolean): Change[] {
  const times = new Set(
    (faultsOnly ? [] : world.nodes)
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
