import type { Topology, TopologyEnd, TopologyLink, TopologyNode } from "@trunkwatch/api/topology";
import type { Graph, GraphLink, GraphNode, LinkEnd } from "@trunkwatch/passport";
import { compareNames } from "@trunkwatch/passport/kinds";
import type { Network } from "../../../network/snapshots/network.ts";
import { inBatches } from "../../../platform/db/schema.ts";
import { paced } from "../../../platform/runtime/paced.ts";
import { describeSwitch } from "../../switches/index.ts";
import type { Places } from "./store.ts";

interface Context {
  network: Network;
  places: Places;
  tag: string | undefined;
  now: number;
}

function describeNode(node: GraphNode, { network, places, tag, now }: Context): TopologyNode {
  const view = network.find(node.switchId ?? "");
  const polled = view && describeSwitch(view, now);
  const tags = polled?.tags ?? [];
  return {
    ...node,
    ...(places.get(node.id) ?? { x: 0, y: 0, pinned: false }),
    health: polled?.health ?? "unknown",
    reachability: polled?.reachability ?? null,
    reachabilitySince: polled?.reachabilitySince ?? null,
    stale: polled?.stale ?? false,
    model: polled?.model ?? null,
    tags,
    faults: Object.values(polled?.counts ?? {}).reduce((sum, { down, troubled }) => sum + down + troubled, 0),
    inScope: !tag || tags.includes(tag),
  };
}

function describeEnd(end: LinkEnd, network: Network): TopologyEnd {
  const name = end.name ?? "";
  // The spread goes last: Node 20 is slow to add keys to a literal that starts with one.
  return { label: network.find(end.switchId ?? "")?.labelOf({ name, component: name })?.label ?? null, ...end };
}

function describeLink(link: GraphLink, network: Network): TopologyLink {
  const { id, type, health, since, sinceKnown, stale, ends, disagreements } = link;
  return {
    id,
    type,
    health,
    since,
    sinceKnown,
    stale,
    ends: [describeEnd(ends[0], network), describeEnd(ends[1], network)],
    disagreements,
  };
}

/** Other work gets a turn now and then. */
export async function pacedMap<Item, Result>(
  items: readonly Item[],
  convert: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for await (const batch of paced(inBatches(items))) results.push(...batch.map(convert));
  return results;
}

export async function describeTopology(graph: Graph, context: Context): Promise<Topology> {
  const nodes = await pacedMap(graph.nodes, (node) => describeNode(node, context));
  const inScope = new Set<string | null>(nodes.filter((node) => node.inScope).map(({ id }) => id));
  const links = graph.links.filter(({ ends }) => ends.some(({ nodeId }) => inScope.has(nodeId)));
  const reached = new Set(context.tag ? links.flatMap(({ ends }) => ends.map(({ nodeId }) => nodeId)) : []);
  return {
    nodes: nodes.filter((node) => node.inScope || reached.has(node.id)),
    links: await pacedMap(links, (link) => describeLink(link, context.network)),
    tags: [...new Set(nodes.flatMap(({ tags }) => tags))].sort(compareNames),
  };
}

export async function topologyJson({ nodes, links, tags }: Topology): Promise<string> {
  const listed = async (items: readonly object[]): Promise<string> =>
    (await pacedMap(items, (item) => JSON.stringify(item))).join(",");
  return `{"nodes":[${await listed(nodes)}],"links":[${await listed(links)}],"tags":${JSON.stringify(tags)}}`;
}
