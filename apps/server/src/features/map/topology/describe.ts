import type { Topology, TopologyEnd, TopologyNode } from "@trunkwatch/api/topology";
import type { Graph, GraphNode, LinkEnd } from "@trunkwatch/passport";
import { compareNames } from "@trunkwatch/passport/kinds";
import type { Network } from "../../../network/snapshots/network.ts";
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

export function describeTopology(graph: Graph, context: Context): Topology {
  const nodes = graph.nodes.map((node) => describeNode(node, context));
  const inScope = new Set<string | null>(nodes.filter((node) => node.inScope).map(({ id }) => id));
  const links = graph.links.filter(({ ends }) => ends.some(({ nodeId }) => inScope.has(nodeId)));
  const reached = new Set(links.flatMap(({ ends }) => ends.map(({ nodeId }) => nodeId)));
  return {
    nodes: nodes.filter((node) => node.inScope || reached.has(node.id)),
    links: links.map(({ id, type, health, since, sinceKnown, stale, ends: [near, far], disagreements }) => ({
      id,
      type,
      health,
      since,
      sinceKnown,
      stale,
      ends: [describeEnd(near, context.network), describeEnd(far, context.network)],
      disagreements,
    })),
    tags: [...new Set(nodes.flatMap(({ tags }) => tags))].sort(compareNames),
  };
}
