import {
  type MapLink,
  type MapNode,
  type MapView,
  type MapViewQuery,
  MOST_NODES_SHOWN,
  type Topology,
  type TopologyLink,
  type TopologyNode,
} from "@trunkwatch/api/topology";
import { areaOf, groupsOf } from "./grouping.ts";
import { rank, summaryOf, worstFirst } from "./summary.ts";

const MOST_LINKS = 1200;

function clusterOf(members: readonly TopologyNode[], degrees: ReadonlyMap<string | null, number>): MapNode {
  const hub = members.reduce((best, node) => ((degrees.get(node.id) ?? 0) > (degrees.get(best.id) ?? 0) ? node : best));
  if (members.length === 1) return hub;
  const sum = (of: (node: TopologyNode) => number): number => members.reduce((total, node) => total + of(node), 0);
  const polled = members.filter(({ switchId }) => switchId);
  return {
    ...hub,
    id: `cluster:${hub.id}`,
    switchId: hub.switchId ?? polled[0]?.switchId ?? null,
    health: polled.reduce((worst, node) => (rank(node) < rank(worst) ? node : worst), polled[0] ?? hub).health,
    stale: members.every(({ stale }) => stale),
    faults: sum(({ faults }) => faults),
    inScope: members.some(({ inScope }) => inScope),
    x: Math.round(sum(({ x }) => x) / members.length),
    y: Math.round(sum(({ y }) => y) / members.length),
    cluster: {
      hubId: hub.id,
      nodes: members.length,
      nodesDown: sum(({ health }) => Number(health === "down")),
      linksDown: 0,
      area: areaOf(members),
    },
  };
}

/** Links between single nodes stay as they are. A cluster keeps one of each type to each neighbour, and counts those inside it. */
function linksBetween(links: readonly TopologyLink[], shownAs: ReadonlyMap<string | null, MapNode>): MapLink[] {
  const single: MapLink[] = [];
  const bundles = new Map<string, { worst: TopologyLink; count: number }>();
  for (const link of links) {
    const [a, b] = [shownAs.get(link.ends[0].nodeId), shownAs.get(link.ends[1].nodeId)];
    if (!a?.cluster && !b?.cluster) single.push(link);
    else if (a && b && a !== b) {
      const key = a.id < b.id ? `${link.type}\n${a.id}\n${b.id}` : `${link.type}\n${b.id}\n${a.id}`;
      const bundle = bundles.get(key) ?? { worst: link, count: 0 };
      if (worstFirst(link, bundle.worst) < 0) bundle.worst = link;
      bundle.count++;
      bundles.set(key, bundle);
    } else if (a?.cluster && link.health === "down") a.cluster.linksDown++;
  }
  const bundled = [...bundles.values()].map(({ worst, count }): MapLink => {
    const moved = (end: TopologyLink["ends"][0]): typeof end => ({
      ...end,
      nodeId: shownAs.get(end.nodeId)?.id ?? null,
    });
    const nodeIds = worst.ends.map(({ nodeId }) => nodeId);
    return { ...worst, ends: [moved(worst.ends[0]), moved(worst.ends[1])], bundle: { links: count, nodeIds } };
  });
  const all = [...single, ...bundled];
  return all.length <= MOST_LINKS ? all : all.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_LINKS);
}

/** A view of bounded size, however large the network. */
export function clustered(topology: Topology, query: MapViewQuery): MapView {
  if (topology.nodes.length <= MOST_NODES_SHOWN) return topology;
  const degrees = new Map<string | null, number>();
  for (const { ends } of topology.links)
    for (const { nodeId } of ends) degrees.set(nodeId, (degrees.get(nodeId) ?? 0) + 1);
  const shownAs = new Map<string | null, MapNode>();
  const nodes = groupsOf(topology, query).map((members) => {
    const node = clusterOf(members, degrees);
    for (const { id } of members) shownAs.set(id, node);
    return node;
  });
  return { nodes, links: linksBetween(topology.links, shownAs), tags: topology.tags, whole: summaryOf(topology) };
}
