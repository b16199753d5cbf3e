import type { Steps } from "../../graph/steps.ts";
import { arcsOf, bestRoutes } from "../route/search.ts";
import type { Minimized } from "../route/types.ts";
import type { RecordedLink, Weighting } from "./recorded-link.ts";

interface RecordedNode {
  id: string;
  index: number;
  arcs: RecordedArc[];
}

export interface RecordedArc {
  key: string;
  near: { node: RecordedNode };
  far: { node: RecordedNode };
  cost: number | null;
  delayMs: number | null;
  inService: boolean;
  transit: boolean;
}

/** A network whose links can be set back to what they were. Its arcs never change: `set` replaces them. */
export class RecordedMesh {
  readonly nodes: RecordedNode[] = [];
  readonly #byId = new Map<string, RecordedNode>();
  readonly #endsByKey = new Map<string, RecordedNode[]>();

  private constructor(private readonly weighting: Weighting) {}

  static *of(links: ReadonlyMap<string, RecordedLink>, weighting: Weighting): Steps<RecordedMesh> {
    const mesh = new RecordedMesh(weighting);
    for (const [key, link] of links) {
      mesh.set(key, link);
      yield;
    }
    return mesh;
  }

  #node(id: string): RecordedNode {
    const known = this.#byId.get(id);
    if (known) return known;
    const node = { id, index: this.nodes.length, arcs: [] };
    this.nodes.push(node);
    this.#byId.set(id, node);
    return node;
  }

  /** Null removes the link. */
  set(key: string, link: RecordedLink | null): void {
    for (const node of this.#endsByKey.get(key) ?? []) node.arcs = node.arcs.filter((arc) => arc.key !== key);
    if (!link || !(this.weighting in link.ends[0].costs)) return;
    const { ends, inService, delayMs } = link;
    const [a, b] = [this.#node(ends[0].nodeId), this.#node(ends[1].nodeId)];
    this.#endsByKey.set(key, [a, b]);
    for (const [from, to, { costs, transit }] of [
      [a, b, ends[0]],
      [b, a, ends[1]],
    ] as const) {
      const cost = costs[this.weighting] ?? null;
      const arc = { key, near: { node: from }, far: { node: to }, cost, delayMs, inService, transit };
      // Equally good routes must be chosen alike, in whatever order the links were set.
      from.arcs.splice(from.arcs.findLastIndex((other) => other.key < key) + 1, 0, arc);
    }
  }

  /** Answers a function that gives the best route to a node, or null. With `onlyTo`, it knows that node alone. */
  routesFrom(fromId: string, minimize: Minimized, onlyTo?: string): (toId: string) => RecordedArc[] | null {
    const [from, to] = [this.#node(fromId), onlyTo ? this.#node(onlyTo) : undefined];
    const usable = ({ inService, transit, near }: RecordedArc): boolean => inService && (transit || near.node === from);
    const routes = bestRoutes<RecordedArc>(this, { from, to, minimize, usable });
    return (toId) => {
      const route = routes[this.#byId.get(toId)?.index ?? -1];
      return route ? arcsOf(route) : null;
    };
  }
}
