// Stress layout by stochastic gradient descent (Zheng, Pawar and Goodman, 2018): each pair of nodes in turn is
// pulled towards a distance in proportion to the hops between them. Unlike a force layout it untangles rings.

import { breadthFirst } from "../graph/index.ts";

export interface Body {
  x: number;
  y: number;
  free: boolean;
  neighbours: Body[];
  index: number;
}

const PASSES = 30;
const LAST_STEP = 0.05;

export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Hops to every body. Those that cannot be reached count as a little beyond the farthest, which keeps islands apart. */
function hopsFrom(start: Body, count: number): Uint16Array {
  const visits = breadthFirst(start, ({ neighbours }) => neighbours);
  const farthest = [...visits.values()].at(-1)?.hops ?? 0;
  const hops = new Uint16Array(count).fill(farthest + 2);
  for (const [body, visit] of visits) hops[body.index] = visit.hops;
  return hops;
}

function shuffled<T>(items: readonly T[], random: () => number): T[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** Every body's hops take memory and time in proportion to the network, so only this many hops are ever held. */
const MOST_HOPS = 600 * 600;
const PIVOTS = 120;
const SIBLINGS = 8;

export interface Distances {
  /** From some bodies to all. */
  hops: Map<Body, Uint16Array>;
  /** Where those are only a sample, the pairs that keep each neighbourhood in shape. */
  nearPairs: [Body, Body, hops: number][];
}

/** From every free body if they are few enough, and else from a fixed number of pivots (the paper's sparse model). */
export function distancesOf(bodies: readonly Body[]): Distances {
  const free = bodies.filter((body) => body.free);
  const rowsOf = (sources: Body[]): Distances["hops"] =>
    new Map(sources.map((body) => [body, hopsFrom(body, bodies.length)]));
  if (free.length * bodies.length <= MOST_HOPS || free.length <= PIVOTS) return { hops: rowsOf(free), nearPairs: [] };
  const random = seededRandom(0);
  const nearPairs: Distances["nearPairs"] = [];
  for (const body of bodies) {
    const around = shuffled(body.neighbours, random);
    for (const [at, next] of around.entries()) {
      if (next.index > body.index) nearPairs.push([body, next, 1]);
      for (const sibling of around.slice(at + 1, at + 1 + SIBLINGS)) nearPairs.push([next, sibling, 2]);
    }
  }
  return { hops: rowsOf(shuffled(bodies, random).slice(0, PIVOTS)), nearPairs: shuffled(nearPairs, random) };
}

function pull(body: Body, other: Body, distanceWanted: number, strength: number): void {
  const dx = body.x - other.x;
  const dy = body.y - other.y;
  const distance = Math.sqrt(dx * dx + dy * dy) || 1;
  const share = (strength * (1 - distanceWanted / distance)) / (body.free && other.free ? 2 : 1);
  if (body.free) {
    body.x -= dx * share;
    body.y -= dy * share;
  }
  if (other.free) {
    other.x += dx * share;
    other.y += dy * share;
  }
}

/** Moves the free bodies towards `hopLength * hops ** spread` from the others. */
export function relax(
  bodies: Body[],
  { hops, nearPairs }: Distances,
  hopLength: number,
  spread: number,
  random: () => number,
): void {
  let longest = nearPairs.length > 0 ? 2 : 1;
  for (const row of hops.values()) for (const value of row) longest = Math.max(longest, value);
  const targets = Array.from({ length: longest + 1 }, (_, count) => count ** spread);
  const firstStep = longest ** (2 * spread);
  for (let pass = 0; pass < PASSES; pass++) {
    const step = firstStep * (LAST_STEP / firstStep) ** (pass / (PASSES - 1));
    const adjust = (body: Body, other: Body, apart: number): void => {
      const wanted = targets[apart];
      if (wanted) pull(body, other, wanted * hopLength, Math.min(1, step / (wanted * wanted)));
    };
    const others = shuffled(bodies, random);
    for (const [body, row] of shuffled([...hops], random)) {
      for (const other of others) adjust(body, other, row[other.index] ?? 0);
    }
    for (const [body, other, apart] of nearPairs) adjust(body, other, apart);
  }
}
