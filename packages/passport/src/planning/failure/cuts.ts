import { type Arc, isInService, type Mesh, type MeshNode } from "../mesh.ts";
import { reach } from "../route/search.ts";
import { cutOffBy, isHit, islandsOf, NO_OUTAGE, type Outage } from "./outage.ts";
import { joinsTransitNodes, type Piece, type Pieces, piecesOf } from "./pieces.ts";

const byIndex = (a: MeshNode, b: MeshNode): number => a.index - b.index;

/** Who is cut off by a failure at one node, without a search of the whole network for each. */
export class Cuts {
  readonly #pieces: Pieces;

  constructor(private readonly mesh: Mesh) {
    this.#pieces = piecesOf(mesh);
  }

  lostWithNode(node: MeshNode): MeshNode[] {
    return node.transit ? this.#lost(node.arcs.filter(isInService), { links: new Set(), nodes: new Set([node]) }) : [];
  }

  /** The arcs must all leave one node. */
  lostWithTrunks(arcs: readonly Arc[]): MeshNode[] {
    return this.#lost(arcs, { links: new Set(arcs.map(({ link }) => link)), nodes: new Set() });
  }

  #lost(arcs: readonly Arc[], outage: Outage): MeshNode[] {
    const node = arcs[0]?.near.node;
    if (!node) return [];
    const nothingLeft = outage.nodes.has(node) && !arcs.some(joinsTransitNodes);
    const outsideComponents = arcs.some(({ near, far }) => !near.node.transit && !far.node.transit);
    // These need nodes that deny tandem traffic on every side, and are rare enough for a full search.
    if (nothingLeft || outsideComponents) return cutOffBy(this.mesh, islandsOf(this.mesh, NO_OUTAGE), outage);

    const lost = new Set(this.#lostTransitNodes(node, arcs, outage));
    // A node that denies tandem traffic stays while it has a trunk to what is left of the component.
    const severed = [...arcs, ...[...lost].flatMap((one) => one.arcs.filter(isInService))];
    for (const { near, far } of severed) {
      if (near.node.transit && far.node.transit) continue;
      const [closed, open] = near.node.transit ? [far.node, near.node] : [near.node, far.node];
      const root = this.#pieces.rootOf.get(open);
      const holds = (arc: Arc): boolean =>
        isInService(arc) &&
        !isHit(arc, outage) &&
        !lost.has(arc.far.node) &&
        this.#pieces.rootOf.get(arc.far.node) === root;
      if (!closed.arcs.some(holds)) lost.add(closed);
    }
    return [...lost].sort(byIndex);
  }

  /** All but the largest piece. Of equally large ones, that with the first node is taken to be the network. */
  #lostTransitNodes(node: MeshNode, arcs: readonly Arc[], outage: Outage): MeshNode[] {
    const { beyond, rootOf, sizeOf } = this.#pieces;
    const failed = new Map<Piece, number>();
    for (const piece of arcs.flatMap((arc) => beyond.get(arc) ?? [])) failed.set(piece, (failed.get(piece) ?? 0) + 1);
    const parts = [...failed].filter(([{ trunks }, count]) => count === trunks).map(([piece]) => piece);
    if (!outage.nodes.has(node)) {
      const whole = sizeOf.get(rootOf.get(node) ?? node) ?? 1;
      parts.push({ member: node, size: parts.reduce((left, { size }) => left - size, whole), trunks: 0 });
    }
    const [largest, second] = parts.sort((a, b) => b.size - a.size);
    if (!largest || !second) return [];
    const membersOf = ({ member }: Piece): MeshNode[] =>
      [...reach(member, (arc) => joinsTransitNodes(arc) && !isHit(arc, outage))].sort(byIndex);
    if (largest.size > second.size) return parts.slice(1).flatMap(membersOf);
    const groups = parts.map(membersOf).sort((a, b) => b.length - a.length || (a[0]?.index ?? 0) - (b[0]?.index ?? 0));
    return groups.slice(1).flat();
  }
}
