import { LINKS_PER_STEP, type Steps } from "../graph/steps.ts";
import type { Graph, GraphLink, GraphNode, LinkEnd, Trunk, TrunkLink } from "../topology/types.ts";

export interface MeshNode extends Omit<GraphNode, "duplicateName"> {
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
  /** Null where this end is not polled, and on a PNNI link. */
  trunk: Trunk | null;
  pnni?: {
    helloState: string | null;
    /** In the CAC pool of the mesh's service category. */
    availableBps: number | null;
  };
}

/** A trunk or PNNI link, taken in one direction. */
export interface Arc {
  /** Twice its trunk's place in `Mesh.trunks`, and one more for the way back. */
  index: number;
  link: GraphLink;
  near: ArcEnd;
  far: ArcEnd;
  /** A PORS cost, or a PNNI admin weight. */
  cost: number | null;
  delayMs: number | null;
}

/** The nodes and trunks of a graph, in the form that searches need. */
export interface Mesh {
  routing: "pors" | "pnni";
  nodes: MeshNode[];
  /** One for each trunk, or each PNNI link, that joins two nodes, in the direction of its link. */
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
function larger(near: number | null | undefined, far: number | null | undefined): number | null {
  return near == null || far == null ? (near ?? far ?? null) : Math.max(near, far);
}

function delayOf({ trunks: [near, far] }: TrunkLink): number | null {
  const roundTripMs = larger(near.roundTripDelayMs, far?.roundTripDelayMs);
  return larger(near.pors?.delayMs, far?.pors?.delayMs) ?? (roundTripMs === null ? null : Math.round(roundTripMs / 2));
}

/** `deniesTandem` holds the ids of the switches that no route may cross. */
export function* buildMesh(graph: Graph, deniesTandem: ReadonlySet<string | null> = new Set()): Steps<Mesh> {
  const nodes = graph.nodes.map(({ id, name, switchId }, index): MeshNode => {
    return { id, name, switchId, index, transit: !deniesTandem.has(switchId), arcs: [] };
  });
  const byId = new Map<string | null, MeshNode>(nodes.map((node) => [node.id, node]));
  const trunks: Arc[] = [];
  for (const [at, link] of graph.links.entries()) {
    if (at % LINKS_PER_STEP === 0) yield;
    const from = byId.get(link.ends[0].nodeId);
    const to = byId.get(link.ends[1].nodeId);
    if (link.type !== "trunk" || !from || !to || from === to) continue;
    const near = { node: from, end: link.ends[0], trunk: link.trunks[0] };
    const far = { node: to, end: link.ends[1], trunk: link.trunks[1] };
    const cost = larger(near.trunk.pors?.cost, far.trunk?.pors?.cost);
    const delayMs = delayOf(link);
    const arc = { index: 2 * trunks.length, link, near, far, cost, delayMs };
    trunks.push(arc);
    from.arcs.push(arc);
    to.arcs.push({ index: arc.index + 1, link, near: far, far: near, cost, delayMs });
  }
  return { routing: "pors", nodes, trunks };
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
  const [first, second] = link.ends;
  const readAt = first.readAt ?? link.since;
  return {
    linkId: link.id,
    from: endRef(near),
    to: endRef(far),
    stale: first.stale || second.stale,
    readAt: second.readAt && second.readAt < readAt ? second.readAt : readAt,
  };
}

export const titleOf = ({ node, end }: ArcEnd): string => `${node.id} ${end.name ?? "trunk"}`;

/** PNNI routes over a link only once its hellos have found a peer. */
export const lacksPeer = ({ pnni }: ArcEnd): boolean =>
  pnni?.helloState != null && pnni.helloState !== "twoWayInside" && pnni.helloState !== "commonOutside";

export function isWorking(arcEnd: ArcEnd): boolean {
  const { health } = arcEnd.end;
  return (health === null || health === "up" || health === "troubled") && !lacksPeer(arcEnd);
}

export const linkNoun = ({ routing }: Mesh): string => (routing === "pnni" ? "PNNI links" : "trunks");

/** The link's own health will not do: one troubled end would hide another that is locked. */
export const isInService = ({ near, far }: Arc): boolean => isWorking(near) && isWorking(far);
