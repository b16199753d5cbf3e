import { clutterAt, frame, mirror, type Point, separate, turnLevel } from "./legibility.ts";
import { type Body, distancesOf, relax, seededRandom } from "./stress.ts";

export type { Point };

const HOP = 100;
/** Up to this many nodes to place, several drawings are made and polished, and the clearest is kept. */
const FEW = 40;
const DRAWINGS = 12;
const NUDGES = 150;
/** In a large network, far nodes are sent farther than their hops say, which gives its many outer branches room. */
const SPREAD = 1.65;
const SPREAD_HOP = 200;
const EFFORT = 40_000;

type Hops = Map<Body, Uint16Array>;

function faultsAt(body: Body, row: Uint16Array, bodies: readonly Body[], hopLength: number): number {
  let stress = 0;
  for (const other of bodies) {
    const wanted = (row[other.index] ?? 0) * hopLength;
    if (wanted > 0) stress += (Math.sqrt((body.x - other.x) ** 2 + (body.y - other.y) ** 2) / wanted - 1) ** 2;
  }
  return stress + clutterAt(body, bodies);
}

/** Tries ever smaller moves, and keeps those that make the drawing clearer. */
function polish(bodies: readonly Body[], hops: Hops, hopLength: number, random: () => number): void {
  const confine = hops.size === bodies.length ? frame(bodies) : (point: Point): Point => point;
  const nudges = Math.min(NUDGES, EFFORT / (hops.size * bodies.length));
  for (let nudge = 0; nudge < nudges; nudge++) {
    const reach = 4 * hopLength * (1 - nudge / nudges) ** 2;
    for (const [body, row] of hops) {
      const { x, y } = body;
      const before = faultsAt(body, row, bodies, hopLength);
      Object.assign(body, confine({ x: x + (random() - 0.5) * reach, y: y + (random() - 0.5) * reach }));
      if (faultsAt(body, row, bodies, hopLength) > before) Object.assign(body, { x, y });
    }
  }
}

/** Of the links among `bodies`. */
function medianHop(bodies: readonly Body[]): number {
  const among = new Set(bodies);
  const lengths = bodies
    .flatMap((body) =>
      body.neighbours.filter((next) => among.has(next)).map(({ x, y }) => Math.hypot(x - body.x, y - body.y)),
    )
    .sort((a, b) => a - b);
  return lengths[lengths.length >> 1] || HOP;
}

function resize(bodies: readonly Body[], factor: number): void {
  for (const body of bodies) Object.assign(body, { x: body.x * factor, y: body.y * factor });
}

function arrange(bodies: Body[]): void {
  const free = bodies.filter((body) => body.free);
  if (free.length === 0) return;
  const distances = distancesOf(bodies);
  const { hops } = distances;
  const afresh = free.length === bodies.length;
  // New nodes follow the scale of the placed ones, which operators may have dragged to any size.
  const hopLength = Math.max(HOP, medianHop(bodies.filter((body) => !body.free)));
  const thorough = free.length * bodies.length <= FEW * FEW;
  let best: { faults: number; points: Point[] } | undefined;
  for (let seed = 0; seed < (thorough ? DRAWINGS : 1); seed++) {
    const random = seededRandom(seed);
    for (const body of free) Object.assign(body, { x: random() * HOP, y: random() * HOP });
    relax(bodies, distances, hopLength, afresh && !thorough ? SPREAD : 1, random);
    if (afresh) turnLevel(bodies);
    if (afresh && !thorough) resize(bodies, SPREAD_HOP / medianHop(bodies));
    if (thorough) polish(bodies, hops, hopLength, random);
    separate(bodies);
    let faults = 0;
    if (thorough) for (const [body, row] of hops) faults += faultsAt(body, row, bodies, hopLength);
    if (!best || faults < best.faults) best = { faults, points: free.map(({ x, y }) => ({ x, y })) };
  }
  for (const [index, body] of free.entries()) Object.assign(body, best?.points[index]);
  if (afresh) mirror(bodies);
}

/** Nodes without links wait in rows below the rest. */
function shelve(loose: readonly Body[], others: readonly Body[]): void {
  const xs = others.length > 0 ? others.map(({ x }) => x) : [0];
  const left = Math.min(...xs);
  const top = others.length > 0 ? Math.max(...others.map(({ y }) => y)) + 0.7 * HOP : 0;
  const columns = Math.ceil(Math.max((Math.max(...xs) - left) / HOP, Math.sqrt(loose.length)));
  for (const [index, body] of loose.entries()) {
    body.x = left + (index % columns) * HOP;
    body.y = top + Math.floor(index / columns) * 0.5 * HOP;
  }
}

/** A position for every node. Those in `placed` keep theirs, and the same input always gives the same answer. */
export function layOut(
  nodeIds: readonly string[],
  edges: readonly (readonly [string, string])[],
  placed: ReadonlyMap<string, Point>,
): Map<string, Point> {
  const bodies = new Map<string, Body>();
  for (const id of nodeIds.toSorted()) {
    const { x = 0, y = 0 } = placed.get(id) ?? {};
    bodies.set(id, { x, y, free: !placed.has(id), neighbours: [], index: bodies.size });
  }
  for (const [from, to] of edges) {
    const [a, b] = [bodies.get(from), bodies.get(to)];
    if (!a || !b || a === b || a.neighbours.includes(b)) continue;
    a.neighbours.push(b);
    b.neighbours.push(a);
  }
  const isLoose = (body: Body): boolean => body.free && body.neighbours.length === 0;
  const drawn = [...bodies.values()].filter((body) => !isLoose(body));
  for (const [index, body] of drawn.entries()) body.index = index;
  for (const body of drawn) body.neighbours.sort((a, b) => a.index - b.index);
  arrange(drawn);
  shelve([...bodies.values()].filter(isLoose), drawn);
  return new Map([...bodies].map(([id, { x, y }]) => [id, { x: Math.round(x), y: Math.round(y) }]));
}
