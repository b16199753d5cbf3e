import {
  linkNeedsLook,
  type MapView,
  MOST_FINDINGS,
  nodeNeedsLook,
  type Topology,
  type TopologyLink,
  type TopologyNode,
} from "@trunkwatch/api/topology";
import { HEALTHS, type Health } from "@trunkwatch/passport/kinds";

const MOST_BUSIEST = 40;

export const rank = ({ health }: { health: Health }): number => HEALTHS.indexOf(health);

const loadOf = ({ ends }: TopologyLink): number =>
  Math.max(ends[0].utilizationPercent ?? -1, ends[1].utilizationPercent ?? -1);

export const worstFirst = (a: TopologyLink, b: TopologyLink): number => rank(a) - rank(b) || loadOf(b) - loadOf(a);

function tally<Item, State extends object>(
  items: readonly Item[],
  stateOf: (item: Item) => State,
): (State & { count: number })[] {
  const counts = new Map<string, State & { count: number }>();
  for (const item of items) {
    const state = stateOf(item);
    const key = Object.values(state).join();
    const counted = counts.get(key) ?? { ...state, count: 0 };
    counted.count++;
    counts.set(key, counted);
  }
  return [...counts.values()];
}

function busiestTrunks(trunks: readonly TopologyLink[]): TopologyLink[] {
  const carrying = trunks.filter(({ health }) => health !== "down" && health !== "locked");
  const least = Float64Array.from(carrying, loadOf).sort().at(-MOST_BUSIEST) ?? -1;
  return carrying
    .filter((link) => loadOf(link) >= least)
    .sort((a, b) => loadOf(b) - loadOf(a))
    .slice(0, MOST_BUSIEST);
}

function summarize({ nodes, links }: Topology): MapView["whole"] {
  function excerpt(someLinks: TopologyLink[], someNodes: TopologyNode[] = []): Omit<Topology, "tags"> {
    const ids = new Set([
      ...someNodes.map(({ id }) => id),
      ...someLinks.flatMap(({ ends }) => ends.map(({ nodeId }) => nodeId)),
    ]);
    return { nodes: nodes.filter(({ id }) => ids.has(id)), links: someLinks };
  }
  const oddNodes = nodes.filter(nodeNeedsLook).sort((a, b) => rank(a) - rank(b));
  const oddLinks = links.filter(linkNeedsLook).sort((a, b) => rank(a) - rank(b));
  const trunks = links.filter(({ type }) => type === "trunk");
  return {
    nodes: nodes.length,
    trunks: trunks.length,
    pnniLinks: links.length - trunks.length,
    findings: oddNodes.length + oddLinks.length,
    nodeStates: tally(nodes, ({ reachability, stale, inScope }) => ({ reachability, stale, inScope })),
    linkStates: tally(links, ({ type, health, stale }) => ({ type, health, stale })),
    busiest: excerpt(busiestTrunks(trunks)),
    worst: excerpt(oddLinks.slice(0, MOST_FINDINGS), oddNodes.slice(0, MOST_FINDINGS)),
  };
}

const summaries = new WeakMap<Topology, MapView["whole"]>();

/** What a page says of the whole network, which clusters would hide. Viewers of one topology share it. */
export function summaryOf(topology: Topology): MapView["whole"] {
  if (!summaries.has(topology)) summaries.set(topology, summarize(topology));
  return summaries.get(topology);
}
