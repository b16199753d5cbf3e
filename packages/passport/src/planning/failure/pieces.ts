import { type Arc, isInService, type Mesh, type MeshNode } from "../mesh.ts";

/** Nodes that stay joined to each other once a given node is taken out. */
export interface Piece {
  /** One of them. */
  member: MeshNode;
  size: number;
  /** How many trunks join it to the given node. */
  trunks: number;
}

export interface Pieces {
  /** The first node of the connected component that each node is in. */
  rootOf: Map<MeshNode, MeshNode>;
  sizeOf: Map<MeshNode, number>;
  /** The piece that an arc leads into, without the node that it leaves. */
  beyond: Map<Arc, Piece>;
}

export const joinsTransitNodes = (arc: Arc): boolean =>
  arc.near.node.transit && arc.far.node.transit && isInService(arc);

interface Visit {
  node: MeshNode;
  order: number;
  /** The earliest visit that this one's subtree has a trunk to. */
  low: number;
  size: number;
  nextArc: number;
  children: Visit[];
}

/** Depth first, without recursion, since a chain of nodes can be longer than the stack (Hopcroft and Tarjan). */
function search(root: MeshNode): Map<MeshNode, Visit> {
  const visits = new Map<MeshNode, Visit>();
  const stack: Visit[] = [];
  function enter(node: MeshNode): void {
    const visit = { node, order: visits.size, low: visits.size, size: 1, nextArc: 0, children: [] };
    visits.set(node, visit);
    stack.push(visit);
  }
  enter(root);
  for (let visit = stack.at(-1); visit; visit = stack.at(-1)) {
    const arc = visit.node.arcs[visit.nextArc++];
    if (arc) {
      if (!joinsTransitNodes(arc)) continue;
      const seen = visits.get(arc.far.node);
      if (seen) visit.low = Math.min(visit.low, seen.order);
      else enter(arc.far.node);
      continue;
    }
    stack.pop();
    const parent = stack.at(-1);
    if (!parent) continue;
    parent.children.push(visit);
    parent.size += visit.size;
    parent.low = Math.min(parent.low, visit.low);
  }
  return visits;
}

/** How the nodes that let routes through would fall apart around each of them. */
export function piecesOf(mesh: Mesh): Pieces {
  const pieces: Pieces = { rootOf: new Map(), sizeOf: new Map(), beyond: new Map() };
  for (const root of mesh.nodes) {
    if (!root.transit || pieces.rootOf.has(root)) continue;
    const visits = search(root);
    pieces.sizeOf.set(root, visits.size);
    for (const { node, order, children } of visits.values()) {
      pieces.rootOf.set(node, root);
      const hanging = children
        .filter(({ low }) => low >= order)
        .map(({ node: member, order: first, size }) => ({ member, first, size, trunks: 0 }));
      const rest = { member: root, size: hanging.reduce((left, { size }) => left - size, visits.size - 1), trunks: 0 };
      for (const arc of node.arcs.filter(joinsTransitNodes)) {
        // A subtree's visits are numbered in one run.
        const at = visits.get(arc.far.node)?.order ?? 0;
        const piece = hanging.find(({ first, size }) => at >= first && at < first + size) ?? rest;
        piece.trunks++;
        pieces.beyond.set(arc, piece);
      }
    }
  }
  return pieces;
}
