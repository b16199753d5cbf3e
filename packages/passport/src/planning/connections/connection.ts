import type { ReadingOf } from "../../kinds/index.ts";
import type { PathHop } from "../../kinds/pors-path.ts";
import type { Arc, Mesh, MeshNode } from "../mesh.ts";
import { type Attempt, bitOf, fixedFaults } from "../route/rules.ts";
import { bestRoute, Effort, TooComplex } from "../route/search.ts";
import { LOWEST_PRIORITY, type Minimized } from "../route/types.ts";

export type ConnectionEnd = ReadingOf<"porsConnection">;

/** A PORS connection that is up, seen from one end. */
export interface Connection {
  end: ConnectionEnd;
  from: MeshNode;
  to: MeshNode;
  /** In order from `from`. */
  path: Arc[];
  /** False where a trunk of the path joins two nodes that are not polled, and so is missing from `path`. */
  complete: boolean;
}

/** Lays the paths that switches report onto a mesh. */
export class PathIndex {
  readonly #nodes: Map<string, MeshNode>;

  constructor(readonly mesh: Mesh) {
    this.#nodes = new Map(mesh.nodes.map((node) => [node.id, node]));
  }

  /** Undefined unless its path is up and both its nodes are known. */
  connectionOf(nodeName: string, end: ConnectionEnd): Connection | undefined {
    const [from, to] = [this.#node(nodeName), this.#node(end.remoteNode ?? "")];
    if (!from || !to || end.pathState !== "pathUp" || !end.pathTrunks) return undefined;
    const left = new Set(end.pathTrunks.flatMap((hop) => this.#arc(hop) ?? []));
    const path: Arc[] = [];
    let at = from;
    for (;;) {
      const next = [...left].find(({ near }) => near.node === at);
      if (!next) break;
      left.delete(next);
      path.push(next);
      at = next.far.node;
    }
    return { end, from, to, path: [...path, ...left], complete: at === to && path.length === end.pathTrunks.length };
  }

  #node(name: string): MeshNode | undefined {
    return this.#nodes.get(name.toUpperCase());
  }

  #arc({ node, trunk }: PathHop): Arc | undefined {
    const wanted = trunk.toLowerCase();
    return this.#node(node)?.arcs.find(({ near }) => near.end.name?.toLowerCase() === wanted);
  }
}

export const minimizedBy = ({ minimize }: ConnectionEnd): Minimized => (minimize === "delay" ? "delay" : "cost");

export const hasManualPath = ({ pathType }: ConnectionEnd): boolean => pathType === "manual" || pathType === "forced";

export function attemptOf({ end, from, to }: Connection): Attempt {
  return {
    from,
    to,
    txBps: end.txBps ?? 0,
    rxBps: end.rxBps ?? 0,
    setupPriority: end.setupPriority ?? LOWEST_PRIORITY,
    bumpingPriority: LOWEST_PRIORITY,
    minimize: minimizedBy(end),
    maxCost: end.maxCost ?? undefined,
    maxDelayMs: end.maxDelayMs ?? undefined,
    security: end.security ?? undefined,
    customerParameter: end.customerParameter ?? undefined,
    trafficType: end.trafficType ?? undefined,
    trunkTypes: end.trunkTypes?.length ? end.trunkTypes : undefined,
  };
}

/** Bandwidth aside. A trunk that the connection is on need not take a new path: it has its logical channel there. */
export function suits({ path }: Connection, attempt: Attempt, arc: Arc): boolean {
  const waived = path.includes(arc) ? bitOf("channels") | bitOf("adaptation") : 0;
  return (fixedFaults(arc, attempt) & ~waived) === 0;
}

/** Many connections are routed for one answer, so each gets less than a single question does. */
const COMPARISONS = 200_000;

/**
 * The best route within a connection's limits, over the trunks that `usable` accepts. Null where there is
 * none, and undefined where the search was given up.
 */
export function routeFor(
  mesh: Mesh,
  attempt: Attempt,
  usable: (arc: Arc) => boolean,
  atMost = Infinity,
): Arc[] | null | undefined {
  const { from, to, minimize, maxCost = Infinity, maxDelayMs = Infinity } = attempt;
  const [maxMinimizedSum, maxOtherSum] = minimize === "cost" ? [maxCost, maxDelayMs] : [maxDelayMs, maxCost];
  try {
    return bestRoute(mesh, {
      from,
      to,
      minimize,
      usable,
      maxMinimizedSum: Math.min(maxMinimizedSum, atMost),
      maxOtherSum,
      effort: new Effort(COMPARISONS),
    });
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
}
