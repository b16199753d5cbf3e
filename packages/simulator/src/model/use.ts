import { connectionName, dlciName } from "./names.ts";
import { connectionsUnder, exists, momentOf } from "./state.ts";
import { cellCount, type Direction } from "./traffic.ts";
import type { Connection, Node, World } from "./types.ts";
import { CELL_BITS, SECOND } from "./units.ts";

export interface CircuitTraffic {
  name: string;
  type: Connection["level"] | "dlci";
  txBps: number;
  rxBps: number;
}

/** The mean rates between two times of each circuit that the node has at the later one. */
export function trafficBetween(world: World, node: Node, from: number, to: number): CircuitTraffic[] {
  const since = { ...momentOf(world, node, to), bootedAt: from };
  const seconds = (to - from) / SECOND;
  const rates = (bits: (direction: Direction) => number): Pick<CircuitTraffic, "txBps" | "rxBps"> => ({
    txBps: bits("tx") / seconds,
    rxBps: bits("rx") / seconds,
  });
  const connections = node.atmPorts
    .flatMap(({ bearer }) => connectionsUnder(bearer))
    .filter((each) => exists(each, since));
  return [
    ...connections.map((each) => ({
      name: connectionName(each),
      type: each.level,
      ...rates((direction) => cellCount([each], direction, since) * CELL_BITS),
    })),
    ...node.framePorts
      .flatMap(({ dlcis }) => dlcis)
      .map((dlci) => ({
        name: dlciName(dlci),
        type: "dlci" as const,
        ...rates((direction) => dlci[direction].amount(from, to) * dlci.share),
      })),
  ];
}
