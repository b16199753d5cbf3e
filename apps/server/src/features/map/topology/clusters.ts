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
import { mapSlice } from "./slice.ts";
import { rank, surveyOf, worstFirst } from "./summary.ts";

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
async function linksBetween(
  links: readonly TopologyLink[],
  nodes: readonly MapNode[],
  placeOf: ReadonlyMap<string | null, number>,
): Promise<MapLink[]> {
  const single: MapLink[] = [];
  const bundles = new Map<number, { worst: TopologyLink; count: number }>();
  function place(link: TopologyLink): void {
    const from = placeOf.get(link.ends[0].nodeId) ?? -1;
    const to = placeOf.get(link.ends[1].nodeId) ?? -1;
    const [a, b] = [nodes[from], nodes[to]];
    if (!a?.cluster && !b?.cluster) single.push(link);
    else if (a && b && a !== b) {
      const key = 2 * (Math.min(from, to) * nodes.length + Math.max(from, to)) + Number(link.type === "pnni");
      let bundle = bundles.get(key);
      if (!bundle) {
        bundle = { worst: link, count: 0 };
        bundles.set(key, bundle);
      }
      if (worstFirst(link, bundle.worst) < 0) bundle.worst = link;
      bundle.count++;
    } else if (a?.cluster && link.health === "down") a.cluster.linksDown++;
  }
  await mapSlice.each(links, place);
  const bundled = [...bundles.values()].map(({ worst, count }): MapLink => {
    const moved = (end: TopologyLink["ends"][0]): typeof end => ({
      ...end,
      nodeId: nodes[placeOf.get(end.nodeId) ?? -1]?.id ?? null,
    });
    const nodeIds = worst.ends.map(({ nodeId }) => nodeId);
    return { ...worst, ends: [moved(worst.ends[0]), moved(worst.ends[1])], bundle: { links: count, nodeIds } };
  });
  const all = [...single, ...bundled];
  return all.length <= MOST_LINKS ? all : all.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_LINKS);
}

/** A view of bounded size, however large the network. */
export async function clustered(topology: Topology, query: MapViewQuery): Promise<MapView> {
  if (topology.nodes.length <= MOST_NODES_SHOWN) return topology;
  const survey = await surveyOf(topology);
  const placeOf = new Map<string | null, number>();
  const nodes = groupsOf(topology, survey.linksDown, query).map((members, place) => {
    for (const { id } of members) placeOf.set(id, place);
    return clusterOf(members, survey.degrees);
  });
  return { nodes, links: await linksBetween(topology.links, nodes, placeOf), tags: topology.tags, whole: survey.whole };
}
