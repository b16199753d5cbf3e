import type { Flow } from "./flow.ts";
import type { Connection, Moment } from "./types.ts";
import { CELL_BITS, sum } from "./units.ts";

export type Direction = "tx" | "rx";

/** A virtual path's traffic is that of the Vccs inside it. */
function total(connections: readonly Connection[], amount: (connection: Connection) => number): number {
  return sum(connections, (each) => (each.inner ? total(each.inner.connections, amount) : amount(each)));
}

const cells = (flow: Flow, { bootedAt, time }: Moment): number => flow.amount(bootedAt, time) / CELL_BITS;

export function cellRate(connections: readonly Connection[], direction: Direction, { time }: Moment): number {
  return total(connections, (each) => each[direction].rate(time)) / CELL_BITS;
}

/** Since the node booted. */
export function cellCount(connections: readonly Connection[], direction: Direction, at: Moment): number {
  return total(connections, (each) => Math.floor(cells(each[direction], at)));
}

/** Cells are policed where they enter the network. */
export function policedCells(connections: readonly Connection[], at: Moment): number {
  return total(connections, (each) => {
    const { violating, routes } = each.circuit;
    return violating > 0 && routes[0]?.[0] === each ? Math.floor(cells(each.rx, at) * violating) : 0;
  });
}

/** Only a trunk is ever offered more than it can send. */
export function congestedCells(connections: readonly Connection[], at: Moment): number {
  return total(connections, (each) => {
    const { trunk } = each.bearer.port;
    return trunk?.connection === each ? Math.floor(cells(trunk.overflow, at)) : 0;
  });
}
