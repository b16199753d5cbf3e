import { cheapestPath } from "./routing.ts";
import { peakOf, rateOf } from "./signal.ts";
import { speedOf, trunkUp } from "./state.ts";
import type { Condition } from "./timeline.ts";
import type { Moment, Node, Trunk } from "./types.ts";
import { MINUTE, sum } from "./units.ts";

/** The percentage of a trunk that PORS may reserve. */
export const RESERVABLE_PERCENT = 65;
const TRANSIT_SHARE = 0.4;
const MOST_UTILIZATION = 0.99;

/** A part of a failed trunk's load that another trunk has taken over. */
interface Taken {
  from: Trunk;
  share: number;
}

const takenUnder = new WeakMap<Condition, Map<Trunk, Taken[]>>();

function failedTrunks(condition: Condition, nodes: Iterable<Node>): Trunk[] {
  const all = [...nodes].flatMap(({ trunks }) => trunks);
  return all.filter((trunk) => !trunkUp(trunk, condition) && !condition.down.has(trunk.node));
}

/** A cut trunk's load goes round to its far end. Of the load towards a dead node, the transit part goes on past it. */
function reroute(start: Node, condition: Condition): Map<Trunk, Taken[]> {
  const nodes = new Set([start]);
  for (const node of nodes) for (const { far } of node.trunks) nodes.add(far.node);
  const taken = new Map<Trunk, Taken[]>();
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

function takenBy(trunk: Trunk, condition: Condition): Taken[] {
  const taken = takenUnder.get(condition) ?? reroute(trunk.node, condition);
  takenUnder.set(condition, taken);
  return taken.get(trunk) ?? [];
}

/** As multiples of the trunk's usual load: what it carries, and what it has no room for. */
export function loadOf(trunk: Trunk, condition: Condition): { carried: number; overflow: number } {
  if (!trunkUp(trunk, condition)) return { carried: 0, overflow: 0 };
  const { signal } = trunk.tx;
  const offered = 1 + sum(takenBy(trunk, condition), ({ from, share }) => from.tx.signal.mean * share) / signal.mean;
  const carried = Math.min(offered, (speedOf(trunk, condition) * MOST_UTILIZATION) / peakOf(signal));
  // Senders back off, so only a little of the excess is ever sent and discarded.
  return { carried, overflow: (offered - carried) * 0.002 };
}

export function reservableOf(trunk: Trunk, condition: Condition): number {
  return Math.floor((speedOf(trunk, condition) * RESERVABLE_PERCENT) / 100);
}

/** By holding priority. Calls at the lower priorities follow the day, and are the first to go when room is short. */
export function reservationsOf(trunk: Trunk, { time, condition }: Moment): number[] {
  const { signal } = trunk.tx;
  const busyness = rateOf(signal, time - (time % MINUTE)) / signal.mean;
  const taken = takenBy(trunk, condition);
  let room = reservableOf(trunk, condition);
  return trunk.reservedBps.map((own, priority) => {
    const moved = sum(taken, ({ from, share }) => (from.reservedBps[priority] ?? 0) * share);
    const wanted = (own + moved) * (priority < 2 ? 1 : busyness);
    const reserved = Math.floor(Math.min(wanted, room) / 8000) * 8000;
    room -= reserved;
    return reserved;
  });
}

export const MAX_CHANNELS = 512;

export function channelsOf(trunk: Trunk, at: Moment): number {
  const perChannel = Math.max(32_000, trunk.speedBps / 650);
  return Math.min(MAX_CHANNELS, Math.ceil(sum(reservationsOf(trunk, at), (bps) => bps) / perChannel));
}
