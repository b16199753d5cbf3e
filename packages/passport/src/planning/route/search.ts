import { breadthFirst } from "../../graph/index.ts";
import type { Arc, Mesh, MeshNode } from "../mesh.ts";
import { MAX_HOPS, type Minimized, type RouteFigures } from "./types.ts";

/** Routes compared, for one question. Only limits on both cost and delay in a contrived network come near it. */
const MAX_COMPARISONS = 5_000_000;

export class TooComplex extends Error {
  constructor() {
    super("Too many routes trade cost against delay. Ask again without the limit on the one that is not minimized");
  }
}

export class Effort {
  constructor(private left = MAX_COMPARISONS) {}

  spend(comparisons: number): void {
    this.left -= comparisons;
    if (this.left < 0) throw new TooComplex();
  }
}

interface SearchNode<A> {
  index: number;
  arcs: readonly A[];
}

/** All that a search needs of an arc. */
export interface SearchArc<A> {
  cost: number | null;
  delayMs: number | null;
  far: { node: SearchNode<A> };
}

/** A route from the source as far as `node`. An unknown cost or delay counts as 0, so that it excludes no trunk. */
export interface PartialRoute<A = Arc> {
  node: SearchNode<A>;
  minimizedSum: number;
  /** Delay where cost is minimized, and cost where delay is. */
  otherSum: number;
  hops: number;
  last: { arc: A; before: PartialRoute<A> } | null;
  superseded: boolean;
}

export interface Search<A = Arc> {
  from: SearchNode<A>;
  /** Left out, the search reaches every node. */
  to?: SearchNode<A>;
  minimize: Minimized;
  usable: (arc: A) => boolean;
  maxHops?: number;
  maxMinimizedSum?: number;
  maxOtherSum?: number;
  effort?: Effort;
}

type Sums = Omit<PartialRoute, "node" | "last">;

const isBetter = (a: Sums, b: Sums): boolean =>
  (a.minimizedSum - b.minimizedSum || a.otherSum - b.otherSum || a.hops - b.hops) < 0;
const dominates = (a: Sums, b: Sums): boolean => a.minimizedSum <= b.minimizedSum && a.otherSum <= b.otherSum;

/** A rival with fewer hops is still extended, however dear: it may get further within the hop limit. */
function supersede(rival: Sums, route: Sums): void {
  if (rival.hops === route.hops) rival.superseded = true;
}

/** Adds a route to its node's Pareto front, unless one there is as good in both sums. */
function joinFront<A>(fronts: PartialRoute<A>[][], route: PartialRoute<A>, effort: Effort | undefined): boolean {
  const rivals = fronts[route.node.index] ?? [];
  effort?.spend(1 + rivals.length);
  for (const rival of rivals) if (dominates(rival, route)) return false;
  const front = [route];
  for (const rival of rivals) {
    if (dominates(route, rival)) supersede(rival, route);
    else front.push(rival);
  }
  fronts[route.node.index] = front;
  return true;
}

/**
 * The best route to each node, by index (Bellman-Ford). Each round adds a hop, since the cheapest route to a node may
 * have too many to go on from. With `maxOtherSum`, a dearer route is also kept if it is better in the other sum.
 */
export function bestRoutes<A extends SearchArc<A>>(
  { nodes }: { nodes: readonly unknown[] },
  search: Search<A>,
): (PartialRoute<A> | undefined)[] {
  const { from, to, usable, effort, maxHops = MAX_HOPS, maxMinimizedSum = Infinity, maxOtherSum = Infinity } = search;
  const byCost = search.minimize === "cost";
  const start: PartialRoute<A> = { node: from, minimizedSum: 0, otherSum: 0, hops: 0, last: null, superseded: false };
  const best = new Array<PartialRoute<A> | undefined>(nodes.length).fill(undefined);
  best[from.index] = start;
  const fronts = maxOtherSum === Infinity ? null : best.map((route) => (route ? [route] : []));

  let round = [start];
  for (let hops = 1; hops <= maxHops && round.length > 0; hops++) {
    const next: PartialRoute<A>[] = [];
    for (const before of round) {
      if (before.superseded || before.node === to) continue;
      const bound = Math.min(maxMinimizedSum, (to && best[to.index]?.minimizedSum) ?? Infinity);
      for (const arc of before.node.arcs) {
        const minimizedSum = before.minimizedSum + ((byCost ? arc.cost : arc.delayMs) ?? 0);
        const otherSum = before.otherSum + ((byCost ? arc.delayMs : arc.cost) ?? 0);
        const { node } = arc.far;
        const leader = best[node.index];
        if (minimizedSum > bound || otherSum > maxOtherSum) continue;
        if ((!fronts && leader && minimizedSum > leader.minimizedSum) || !usable(arc)) continue;
        const route = { node, minimizedSum, otherSum, hops, last: { arc, before }, superseded: false };
        const leads = !leader || isBetter(route, leader);
        if (fronts ? !joinFront(fronts, route, effort) : !leads) continue;
        if (!fronts && leader) supersede(leader, route);
        if (leads) best[node.index] = route;
        next.push(route);
      }
    }
    round = next;
  }
  return best;
}

export function arcsOf<A>(route: PartialRoute<A>): A[] {
  const arcs: A[] = [];
  for (let step = route.last; step; step = step.before.last) arcs.push(step.arc);
  return arcs.reverse();
}

/** Null where there is no route. */
export function bestRoute(mesh: Mesh, search: Search & { to: MeshNode }): Arc[] | null {
  // The limit on the other sum makes the search costly, and seldom decides.
  const free = bestRoutes<Arc>(mesh, { ...search, maxOtherSum: Infinity })[search.to.index];
  const withinLimit = !free || free.otherSum <= (search.maxOtherSum ?? Infinity);
  const route = withinLimit ? free : bestRoutes<Arc>(mesh, search)[search.to.index];
  return route ? arcsOf(route) : null;
}

/** Null if any of its trunks lacks the figure. */
export function totalOf(route: readonly Pick<Arc, "cost" | "delayMs">[], figure: "cost" | "delayMs"): number | null {
  return route.reduce<number | null>(
    (sum, arc) => (sum === null || arc[figure] === null ? null : sum + arc[figure]),
    0,
  );
}

/** The nodes that can be reached from `from`, however far. */
export function reach(from: MeshNode, usable: (arc: Arc) => boolean): Set<MeshNode> {
  return new Set(breadthFirst(from, ({ arcs }) => arcs.filter(usable).map(({ far }) => far.node)).keys());
}

export function figuresOf(route: readonly Pick<Arc, "cost" | "delayMs">[]): RouteFigures {
  return { cost: totalOf(route, "cost"), delayMs: totalOf(route, "delayMs"), hops: route.length };
}
