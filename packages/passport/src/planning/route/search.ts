import type { Arc, Mesh, MeshNode } from "../mesh.ts";
import { MAX_HOPS, type Minimized } from "./types.ts";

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

/** A way from the source to `node`. An unknown cost or delay counts as 0, so that it excludes no trunk. */
export interface Way {
  node: MeshNode;
  /** The sum that is minimized, and the other one. */
  main: number;
  other: number;
  hops: number;
  last: { arc: Arc; before: Way } | null;
  beaten: boolean;
}

export interface Search {
  from: MeshNode;
  /** Left out, the search reaches every node. */
  to?: MeshNode;
  minimize: Minimized;
  usable: (arc: Arc) => boolean;
  maxHops?: number;
  maxMain?: number;
  maxOther?: number;
  effort?: Effort;
}

const isBetter = (a: Way, b: Way): boolean => (a.main - b.main || a.other - b.other || a.hops - b.hops) < 0;
const covers = (a: Way, b: Way): boolean => a.main <= b.main && a.other <= b.other;

/** A way with fewer hops has yet to be extended, however dear it is. */
function supersede(rival: Way, way: Way): void {
  if (rival.hops === way.hops) rival.beaten = true;
}

/** Adds a way to those of its node, unless one is as good in both sums. */
function joinFront(fronts: Way[][], way: Way, effort: Effort | undefined): boolean {
  const rivals = fronts[way.node.index] ?? [];
  effort?.spend(1 + rivals.length);
  for (const rival of rivals) if (covers(rival, way)) return false;
  const front = [way];
  for (const rival of rivals) {
    if (covers(way, rival)) supersede(rival, way);
    else front.push(rival);
  }
  fronts[way.node.index] = front;
  return true;
}

/**
 * The best way to each node, by index. Each round adds a hop, since the cheapest way to a node may have too many to
 * go on from. With `maxOther`, a dearer way must also be kept if it is better in the other sum.
 */
export function bestWays(mesh: Mesh, search: Search): (Way | undefined)[] {
  const { from, to, usable, effort, maxHops = MAX_HOPS, maxMain = Infinity, maxOther = Infinity } = search;
  const byCost = search.minimize === "cost";
  const start: Way = { node: from, main: 0, other: 0, hops: 0, last: null, beaten: false };
  const best = mesh.nodes.map((node) => (node === from ? start : undefined));
  const fronts = maxOther === Infinity ? null : best.map((way) => (way ? [way] : []));

  let round = [start];
  for (let hops = 1; hops <= maxHops && round.length > 0; hops++) {
    const next: Way[] = [];
    for (const before of round) {
      if (before.beaten || before.node === to) continue;
      const bound = Math.min(maxMain, (to && best[to.index]?.main) ?? Infinity);
      for (const arc of before.node.arcs) {
        const main = before.main + ((byCost ? arc.cost : arc.delayMs) ?? 0);
        const other = before.other + ((byCost ? arc.delayMs : arc.cost) ?? 0);
        const { node } = arc.far;
        const leader = best[node.index];
        if (main > bound || other > maxOther || (!fronts && leader && main > leader.main) || !usable(arc)) continue;
        const way = { node, main, other, hops, last: { arc, before }, beaten: false };
        const leads = !leader || isBetter(way, leader);
        if (fronts ? !joinFront(fronts, way, effort) : !leads) continue;
        if (!fronts && leader) supersede(leader, way);
        if (leads) best[node.index] = way;
        next.push(way);
      }
    }
    round = next;
  }
  return best;
}

export function arcsOf(way: Way): Arc[] {
  const arcs: Arc[] = [];
  for (let step = way.last; step; step = step.before.last) arcs.push(step.arc);
  return arcs.reverse();
}

/** Null where there is no route. */
export function bestRoute(mesh: Mesh, search: Search & { to: MeshNode }): Arc[] | null {
  // The limit on the other sum makes the search costly, and seldom decides.
  const free = bestWays(mesh, { ...search, maxOther: Infinity })[search.to.index];
  const way = free && free.other > (search.maxOther ?? Infinity) ? bestWays(mesh, search)[search.to.index] : free;
  return way ? arcsOf(way) : null;
}

/** Null if any of its trunks lacks the figure. */
export function totalOf(route: readonly Arc[], figure: "cost" | "delayMs"): number | null {
  return route.reduce<number | null>(
    (sum, arc) => (sum === null || arc[figure] === null ? null : sum + arc[figure]),
    0,
  );
}

/** The nodes that can be reached from `from`, however far. */
export function reach(from: MeshNode, usable: (arc: Arc) => boolean): Set<MeshNode> {
  const reached = new Set([from]);
  for (const node of reached) for (const arc of node.arcs) if (usable(arc)) reached.add(arc.far.node);
  return reached;
}
