import type { MapLink, MapView, Topology, TopologyNode } from "@trunkwatch/api/topology";
import type { Graph, GraphNode } from "@trunkwatch/passport";
import { Attached } from "@trunkwatch/passport/compact";
import { compareNames } from "@trunkwatch/passport/kinds";
import type { Network } from "../../../network/snapshots/network.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { describeSwitch } from "../../switches/index.ts";
import { mapSlice } from "./slice.ts";
import type { Places } from "./store.ts";

interface Context {
  network: Network;
  places: Places;
  tag: string | undefined;
  now: number;
}

type NodeState = Pick<TopologyNode, "health" | "reachability" | "reachabilitySince" | "model" | "tags" | "faults">;

const NOT_POLLED: NodeState = {
  health: "unknown",
  reachability: null,
  reachabilitySince: null,
  model: null,
  tags: [],
  faults: 0,
};

const statesByView = new Attached<SwitchView, NodeState>();

function stateOf(view: SwitchView, now: number): NodeState {
  let state = statesByView.get(view);
  if (!state) {
    const { health, reachability, reachabilitySince, model, tags, counts } = describeSwitch(view, now);
    const faults = Object.values(counts).reduce((sum, { down, troubled }) => sum + down + troubled, 0);
    state = { health, reachability, reachabilitySince, model, tags, faults };
    statesByView.set(view, state);
  }
  return state;
}

function describeNode({ id, name, switchId, duplicateName }: GraphNode, context: Context): TopologyNode {
  const { network, places, tag, now } = context;
  const view = network.find(switchId ?? "");
  const state = view ? stateOf(view, now) : NOT_POLLED;
  const { x = 0, y = 0, pinned = false } = places.get(id) ?? {};
  const stale = view?.isStale("trunk", now) ?? false;
  return {
    id,
    name,
    switchId,
    duplicateName,
    x,
    y,
    pinned,
    stale,
    inScope: !tag || state.tags.includes(tag),
    ...state,
  };
}

/** Without the readings that the graph's own links carry. */
function publicLink(link: MapLink): MapLink {
  const { id, type, health, since, sinceKnown, stale, ends, disagreements, bundle } = link;
  return { id, type, health, since, sinceKnown, stale, ends, disagreements, bundle };
}

/** Its links are the graph's own: see `publicLink`. */
export async function describeTopology(graph: Graph, context: Context): Promise<Topology> {
  const nodes = await mapSlice.map(graph.nodes, (node) => describeNode(node, context));
  const tags = [...new Set(nodes.flatMap((node) => node.tags))].sort(compareNames);
  if (!context.tag) return { nodes, links: graph.links, tags };
  const inScope = new Set<string | null>(nodes.filter((node) => node.inScope).map(({ id }) => id));
  const links = graph.links.filter(({ ends }) => ends.some(({ nodeId }) => inScope.has(nodeId)));
  const reached = new Set(links.flatMap(({ ends }) => ends.map(({ nodeId }) => nodeId)));
  return { nodes: nodes.filter((node) => node.inScope || reached.has(node.id)), links, tags };
}

export function viewJson({ links, whole, ...view }: MapView): string {
  const excerpt = (part: Omit<Topology, "tags">): typeof part => ({ ...part, links: part.links.map(publicLink) });
  return JSON.stringify({
    ...view,
    links: links.map(publicLink),
    whole: whole && { ...whole, busiest: excerpt(whole.busiest), worst: excerpt(whole.worst) },
  });
}

export async function topologyJson({ nodes, links, tags }: Topology): Promise<string> {
  const listed = async (items: readonly object[]): Promise<string> =>
    (await mapSlice.map(items, (item) => JSON.stringify(item))).join(",");
  return `{"nodes":[${await listed(nodes)}],"links":[${await listed(await mapSlice.map(links, publicLink))}],"tags":${JSON.stringify(tags)}}`;
}
