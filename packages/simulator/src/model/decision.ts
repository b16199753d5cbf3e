import { reservableOf, reservedBps } from "./pors.ts";
import { noise, pickAt } from "./random.ts";
import { cheapestPath } from "./routing.ts";
import { costOf, trunkUp } from "./state.ts";
import type { Moment, Node, Trunk } from "./types.ts";
import { MINUTE } from "./units.ts";

const REQUEST_INTERVAL = 4 * MINUTE;
const BANDWIDTHS = [32_000, 64_000, 128_000, 384_000];
/** More bandwidth than a low-speed edge trunk has available. */
const VIDEO_BPS = 4_608_000;

/** The route selector's latest request, and its answer. */
export interface Decision {
  time: number;
  destination: Node;
  bps: number;
  setupPriority: number;
  path?: Trunk[];
  refusal?: "unknownDestination" | "attributesNotMet";
}

function decide(at: Moment, time: number): Decision {
  const { node, condition } = at;
  const draw = (salt: number): number => noise(node.id * 16 + salt, time / MINUTE);
  // A node mostly calls the same place, so that the history of its route cost shows when the route changes.
  let destination = node;
  for (let hop = 0; hop < 3 || destination === node; hop++) {
    destination = pickAt(destination.trunks, noise(node.id, hop)).far.node;
  }
  const failing = node.routeFailures.rate(at.time) > 0;
  if (failing) destination = node.trunks.find(({ far }) => condition.down.has(far.node))?.far.node ?? destination;
  const bps = failing ? VIDEO_BPS : pickAt(BANDWIDTHS, draw(0));
  const request = { time, destination, bps, setupPriority: failing ? 4 : 2 + Math.floor(draw(1) * 3) };

  const isUp = (trunk: Trunk): boolean => trunkUp(trunk, condition);
  const room = (trunk: Trunk): number => reservableOf(trunk, condition) - reservedBps(trunk, { ...at, time });
  const path = cheapestPath(
    node,
    destination,
    (trunk) => isUp(trunk) && room(trunk) >= bps,
    (link) => costOf(link, condition),
  );
  if (path) return { ...request, path };
  return { ...request, refusal: cheapestPath(node, destination, isUp) ? "attributesNotMet" : "unknownDestination" };
}

const latest = new WeakMap<Node, { at: Moment; decision: Decision }>();

export function decisionOf(at: Moment): Decision {
  const time = at.time - ((at.time + at.node.id * 17_000) % REQUEST_INTERVAL);
  const known = latest.get(at.node);
  if (known?.decision.time === time && known.at.condition === at.condition) return known.decision;
  const decision = decide(at, time);
  latest.set(at.node, { at, decision });
  return decision;
}
