import type { Graph, GraphNode, LinkEnd, Trunk, TrunkLink } from "../topology/types.ts";

export interface MeshNode extends GraphNode {
  /** Its place in `Mesh.nodes`. */
  index: number;
  /** False where tandem traffic is denied: routes may start or end there, but not cross. */
  transit: boolean;
  /** Those that leave it. */
  arcs: Arc[];
}

export interface ArcEnd {
  node: MeshNode;
  end: LinkEnd;
  /** Null where this end is not polled. */
  trunk: Trunk | null;
}

/** A trunk, taken in one direction. */
export interface Arc {
  link: TrunkLink;
  near: ArcEnd;
  far: ArcEnd;
  cost: number | null;
  delayMs: number | null;
}

/** The nodes and trunks of a graph, in the form that searches need. */
export interface Mesh {
  nodes: MeshNode[];
  /** One for each trunk that joins two nodes, in the direction of its link. */
  trunks: Arc[];
}

export interface TrunkEndRef {
  nodeId: string;
  switchId: string | null;
  name: string | null;
}

/** How an answer names a trunk. */
export interface TrunkRef {
  linkId: string;
  from: TrunkEndRef;
  to: TrunkEndRef;
  stale: boolean;
  /** Of the end that was read longest ago. */
  readAt: string;
}

/** Where the two ends differ, the route selector takes the larger figure. */
function largerOf({ trunks }: TrunkLink, figure: (trunk: Trunk) => number | null | undefined): number | null {
  const known = trunks.flatMap((trunk) => (trunk && figure(trunk)) ?? []);
  return known.length > 0 ? Math.max(...known) : null;
}

const halfRoundTrip = ({ roundTripDelayMs }: Trunk): number | null =>
  roundTripDelayMs === null ? null : Math.round(roundTripDelayMs / 2);

/** `deniesTandem` holds the ids of the switches that no route may cross. */
export function buildMesh(graph: Graph, deniesTandem: ReadonlySet<string | null> = new Set()): Mesh {
  const nodes = graph.nodes.map(
    (node, index): MeshNode => ({ ...node, index, transit: !deniesTandem.has(node.switchId), arcs: [] }),
  );
  const byId = new Map<string | null, MeshNode>(nodes.map((node) => [node.id, node]));
  const trunks: Arc[] = [];
  for (const link of graph.links) {
    const [from, to] = link.ends.map(({ nodeId }) => byId.get(nodeId));
    if (link.type !== "trunk" || !from || !to || from === to) continue;
    const arc: Arc = {
      link,
      near: { node: from, end: link.ends[0], trunk: link.trunks[0] },
      far: { node: to, end: link.ends[1], trunk: link.trunks[1] },
      cost: largerOf(link, ({ pors }) => pors?.cost),
      delayMs: largerOf(link, ({ pors }) => pors?.delayMs) ?? largerOf(link, halfRoundTrip),
    };
    trunks.push(arc);
    from.arcs.push(arc);
    to.arcs.push({ ...arc, near: arc.far, far: arc.near });
  }
  return { nodes, trunks };
}

/** By node name, with or without `EM/`, or else by the name that pages show; in any case. */
export function findNode({ nodes }: Mesh, name: string): MeshNode | undefined {
  const wanted = name.replace(/^EM\//i, "").toUpperCase();
  return (
    nodes.find(({ id }) => id.toUpperCase() === wanted) ?? nodes.find((node) => node.name.toUpperCase() === wanted)
  );
}

/** By either end, as `TORONTO:Trk/10`. */
export function findTrunk({ trunks }: Mesh, id: string): Arc | undefined {
  const wanted = id.toUpperCase();
  return trunks.find(({ near, far }) =>
    [near, far].some(({ node, end }) => `${node.id}:${end.name}`.toUpperCase() === wanted),
  );
}

export function refOf({ link, near, far }: Arc): TrunkRef {
  const endRef = ({ node, end }: ArcEnd): TrunkEndRef => ({ nodeId: node.id, switchId: end.switchId, name: end.name });
  const [first, second] = link.trunks;
  return {
    linkId: link.id,
    from: endRef(near),
    to: endRef(far),
    stale: first.stale || (second?.stale ?? false),
    readAt: second && second.readAt < first.readAt ? second.readAt : first.readAt,
  };
}

export const titleOf = ({ node, end }: ArcEnd): string => `${node.id} ${end.name ?? "trunk"}`;

export const isWorking = ({ trunk }: ArcEnd): boolean => !trunk || trunk.health === "up" || trunk.health === "troubled";

/** The link's own health will not do: one troubled end would hide another that is locked. */
export const isInService = ({ near, far }: Arc): boolean => isWorking(near) && isWorking(far);
