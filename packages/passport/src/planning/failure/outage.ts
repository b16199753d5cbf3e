import type { GraphLink } from "../../topology/types.ts";
import { type Arc, isInService, type Mesh, type MeshNode } from "../mesh.ts";
import { reach } from "../route/search.ts";
import type { NodeRef } from "./types.ts";

export interface Outage {
  links: ReadonlySet<GraphLink>;
  nodes: ReadonlySet<MeshNode>;
}

export const NO_OUTAGE: Outage = { links: new Set(), nodes: new Set() };

export const isHit = ({ link, near, far }: Arc, { links, nodes }: Outage): boolean =>
  links.has(link) || nodes.has(near.node) || nodes.has(far.node);

export const nodeRef = ({ id, switchId }: MeshNode): NodeRef => ({ nodeId: id, switchId });

/** Nodes that can all reach each other. One that lets no traffic through can be in several such islands. */
export function islandsOf(mesh: Mesh, outage: Outage): MeshNode[][] {
  const islands: MeshNode[][] = [];
  const placed = new Set<MeshNode>();
  for (const transit of [true, false]) {
    for (const seed of mesh.nodes) {
      if (seed.transit !== transit || placed.has(seed) || outage.nodes.has(seed)) continue;
      const usable = (arc: Arc): boolean =>
        (arc.near.node.transit || arc.near.node === seed) && isInService(arc) && !isHit(arc, outage);
      const island = [...reach(seed, usable)];
      for (const node of island) placed.add(node);
      islands.push(island);
    }
  }
  return islands;
}

/** Where an island breaks up, its largest piece is taken to be the network, and the rest is cut off from it. */
export function cutOffBy(mesh: Mesh, before: readonly MeshNode[][], outage: Outage): MeshNode[] {
  const after = islandsOf(mesh, outage);
  const lost = new Set<MeshNode>();
  for (const island of before) {
    if (!island.some((node) => node.arcs.some((arc) => isHit(arc, outage)))) continue;
    const members = new Set(island);
    const pieces = after.map((piece) => piece.filter((node) => members.has(node)));
    const largest = pieces.reduce((best, piece) => (piece.length > best.length ? piece : best), []);
    for (const node of largest) members.delete(node);
    for (const node of members) if (!outage.nodes.has(node)) lost.add(node);
  }
  return mesh.nodes.filter((node) => lost.has(node));
}
