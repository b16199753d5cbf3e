import type { Condition } from "./condition.ts";
import { cheapestPath } from "./routing.ts";
import { peakOf } from "./signal.ts";
import { speedOf, trunkUp } from "./state.ts";
import type { Node, Trunk } from "./types.ts";
import { sum } from "./units.ts";

const TRANSIT_SHARE = 0.4;
const MAX_UTILIZATION = 0.99;

/** A part of a failed trunk's load that another trunk has taken over. */
interface ReroutedLoad {
  from: Trunk;
  share: number;
}

const reroutedLoadUnder = new WeakMap<Condition, Map<Trunk, ReroutedLoad[]>>();

function failedTrunks(condition: Condition, nodes: readonly Node[]): Trunk[] {
  const all = nodes.flatMap(({ trunks }) => trunks);
  return all.filter((trunk) => !trunkUp(trunk, condition) && !condition.down.has(trunk.node));
}

/** A cut trunk's load goes round to its far end. Of the load towards a dead node, the transit part goes on past it. */
function reroute(nodes: readonly Node[], condition: Condition): Map<Trunk, ReroutedLoad[]> {
  const taken = new Map<Trunk, ReroutedLoad[]>();
  for (const from of failedTrunks(condition, nodes)) {
    const { node: far } = from.far;
    const beyond = far.trunks.map((trunk) => trunk.far.node).filter((node) => node !== from.node && node.listed);
    const destinations = condition.down.has(far) ? beyond.slice(0, 3) : [far];
    const share = condition.down.has(far) ? TRANSIT_SHARE / destinations.length : 1;
    for (const destination of destinations) {
      for (const trunk of cheapestPath(from.node, destination, (next) => trunkUp(next, condition)) ?? []) {
        taken.set(trunk, [...(taken.get(trunk) ?? []), { from, share }]);
      }
    }
  }
  return taken;
}

function reroutedOnto(trunk: Trunk, condition: Condition): ReroutedLoad[] {
  const taken = reroutedLoadUnder.get(condition) ?? reroute(trunk.node.world.nodes, condition);
  reroutedLoadUnder.set(condition, taken);
  return taken.get(trunk) ?? [];
}

/** As multiples of the trunk's usual load: what it carries, and what it has no room for. */
export function loadOf(trunk: Trunk, condition: Condition): { carried: number; overflow: number } {
  if (!trunkUp(trunk, condition)) return { carried: 0, overflow: 0 };
  const { signal } = trunk.tx;
  const offered =
    1 + sum(reroutedOnto(trunk, condition), ({ from, share }) => from.tx.signal.mean * share) / signal.mean;
  const carried = Math.min(offered, (speedOf(trunk, condition) * MAX_UTILIZATION) / peakOf(signal));
  // Senders back off, so only a little of the excess is ever sent and discarded.
  return { carried, overflow: (offered - carried) * 0.002 };
}
