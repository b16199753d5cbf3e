import { breadthFirst } from "@trunkwatch/passport/graph";
import type { Condition } from "./condition.ts";
import { trunkUp } from "./state.ts";
import type { Link, Node, Trunk } from "./types.ts";

/** The near ends of the cheapest chain of usable trunks. The unlisted neighbour carries no transit. */
export function cheapestPath(
  from: Node,
  to: Node,
  usable: (trunk: Trunk) => boolean,
  costOf = (link: Link): number => link.cost,
): Trunk[] | undefined {
  const best = new Map<Node, { cost: number; via?: Trunk }>([[from, { cost: 0 }]]);
  const open = new Map<Node, number>([[from, 0]]);
  while (open.size > 0) {
    let [node, cost] = [from, Infinity];
    for (const entry of open) if (entry[1] < cost) [node, cost] = entry;
    open.delete(node);
    if (node === to) {
      const path: Trunk[] = [];
      for (let via = best.get(to)?.via; via; via = best.get(via.node)?.via) path.unshift(via);
      return path;
    }
    if (!node.listed && node !== from) continue;
    for (const trunk of node.trunks) {
      const further = cost + costOf(trunk.link);
      if (further >= (best.get(trunk.far.node)?.cost ?? Infinity) || !usable(trunk)) continue;
      best.set(trunk.far.node, { cost: further, via: trunk });
      open.set(trunk.far.node, further);
    }
  }
  return undefined;
}

const islands = new WeakMap<Condition, Map<Node, Node>>();

export function areConnected(one: Node, other: Node, condition: Condition): boolean {
  const island = islands.get(condition) ?? new Map<Node, Node>();
  islands.set(condition, island);
  if (!island.has(one)) {
    const neighboursOf = ({ trunks }: Node): Node[] =>
      trunks.flatMap((trunk) => (trunkUp(trunk, condition) ? trunk.far.node : []));
    for (const node of breadthFirst(one, neighboursOf).keys()) island.set(node, one);
  }
  return island.get(one) === island.get(other);
}
