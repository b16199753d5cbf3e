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
export function hopsFrom(start: Body, count: number): Uint16Array {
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

/** Moves the free bodies, whose hops are given, towards `hopLength * hops ** spread` from every other. */
export function relax(
  bodies: Body[],
  hops: Map<Body, Uint16Array>,
  hopLength: number,
  spread: number,
  random: () => number,
): void {
  let longest = 1;
  for (const row of hops.values()) for (const value of row) longest = Math.max(longest, value);
  const targets = Array.from({ length: longest + 1 }, (_, count) => count ** spread);
  const firstStep = longest ** (2 * spread);
  for (let pass = 0; pass < PASSES; pass++) {
    const step = firstStep * (LAST_STEP / firstStep) ** (pass / (PASSES - 1));
    const others = shuffled(bodies, random);
    for (const [body, row] of shuffled([...hops], random)) {
      for (const other of others) {
        const wanted = targets[row[other.index] ?? 0];
        if (!wanted) continue;
        const dx = body.x - other.x;
        const dy = body.y - other.y;
        const distance = Math.sqrt(dx * dx + dy * dy) || 1;
        const pull = Math.min(1, step / (wanted * wanted)) * (1 - (wanted * hopLength) / distance);
        const share = other.free ? pull / 2 : pull;
        body.x -= dx * share;
        body.y -= dy * share;
        if (!other.free) continue;
        other.x += dx * share;
        other.y += dy * share;
      }
    }
  }
}
