import type { Body } from "./stress.ts";

export interface Point {
  x: number;
  y: number;
}

// A hop is 100 long. Names are wider than they are tall, and so is the room that they need.
/** Nothing else may come this close to a node. */
const ROOM = { x: 62, y: 32 };
/** Another node is best this far away, so that a link between the two shows its arrows. */
const ELBOW_ROOM = { x: 190, y: 112 };
const CROSSING = 4;
const CROWDING = 14;

const side = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

export function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** How far the segment from `a` to `b` reaches into the room around `point`, from 0 to 1. */
function intrusion(point: Point, a: Point, b: Point): number {
  const x = (point.x - a.x) / ROOM.x;
  const y = (point.y - a.y) / ROOM.y;
  const dx = (b.x - a.x) / ROOM.x;
  const dy = (b.y - a.y) / ROOM.y;
  const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
  const squared = (x - along * dx) ** 2 + (y - along * dy) ** 2;
  return squared < 1 ? 1 - Math.sqrt(squared) : 0;
}

/** What one body adds to the faults of a drawing: crossed links, links through names, and names too close. */
export function clutterAt(body: Body, bodies: readonly Body[]): number {
  let clutter = 0;
  for (const other of bodies) {
    if (other === body) continue;
    const apart = Math.sqrt(((body.x - other.x) / ELBOW_ROOM.x) ** 2 + ((body.y - other.y) / ELBOW_ROOM.y) ** 2);
    if (apart < 1) clutter += 2 * CROWDING * (1 - apart) ** 2;
    for (const next of body.neighbours) if (next !== other) clutter += CROWDING * intrusion(other, body, next) ** 2;
    for (const far of other.neighbours) {
      if (far.index < other.index || far === body) continue;
      clutter += CROWDING * intrusion(body, other, far) ** 2;
      for (const next of body.neighbours) if (cross(body, next, other, far)) clutter += CROSSING;
    }
  }
  return clutter;
}

/** Answers a function that gives the bodies in a point's cell and the eight around it. Cells are one room in size. */
function gridOf(bodies: readonly Body[]): (point: Point) => Body[] {
  const ROW = 2 ** 20;
  const cellOf = ({ x, y }: Point): number => Math.floor(y / ROOM.y) * ROW + Math.floor(x / ROOM.x);
  const around = [-ROW, 0, ROW].flatMap((row) => [row - 1, row, row + 1]);
  const cells = new Map<number, Body[]>();
  for (const body of bodies) if (!cells.get(cellOf(body))?.push(body)) cells.set(cellOf(body), [body]);
  return (point) => around.flatMap((offset) => cells.get(cellOf(point) + offset) ?? []);
}

/** Pushes free bodies out of each other's room. */
export function separate(bodies: readonly Body[]): void {
  const free = bodies.filter((body) => body.free);
  for (let pass = 0, moved = true; moved && pass < 60; pass++) {
    moved = false;
    const near = gridOf(bodies);
    for (const body of free) {
      for (const other of near(body)) {
        const x = (body.x - other.x) / ROOM.x;
        const y = (body.y - other.y) / ROOM.y || 0.01;
        if (other === body || x * x + y * y >= 1) continue;
        const push = 1.05 / Math.sqrt(x * x + y * y) - 1;
        body.x += x * push * ROOM.x;
        body.y += y * push * ROOM.y;
        moved = true;
      }
    }
  }
}

/** Turns a drawing so that it is widest from side to side, as screens are. */
export function turnLevel(bodies: readonly Point[]): void {
  const mean = (of: (point: Point) => number): number =>
    bodies.reduce((sum, body) => sum + of(body), 0) / bodies.length;
  const centre = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
  const covariance = mean(({ x, y }) => (x - centre.x) * (y - centre.y));
  const angle =
    Math.atan2(
      2 * covariance,
      mean(({ x, y }) => (x - centre.x) ** 2 - (y - centre.y) ** 2),
    ) / 2;
  for (const body of bodies) {
    const [x, y] = [body.x - centre.x, body.y - centre.y];
    body.x = x * Math.cos(angle) + y * Math.sin(angle);
    body.y = y * Math.cos(angle) - x * Math.sin(angle);
  }
}

/** Scales a drawing of few nodes to the shape of a screen, and answers the function that keeps a point inside it. */
export function frame(bodies: readonly Point[]): (point: Point) => Point {
  const half = { x: 88 * Math.sqrt(bodies.length - 1), y: 44 * Math.sqrt(bodies.length - 1) };
  for (const axis of ["x", "y"] as const) {
    const values = bodies.map((body) => body[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    for (const body of bodies) body[axis] = ((2 * body[axis] - low - high) / Math.max(high - low, 100)) * half[axis];
  }
  return ({ x, y }) => ({ x: Math.max(-half.x, Math.min(half.x, x)), y: Math.max(-half.y, Math.min(half.y, y)) });
}

/** Of a drawing's four mirror images, takes the one with its first node towards the top left. */
export function mirror(bodies: readonly Point[]): void {
  for (const axis of ["x", "y"] as const) {
    if ((bodies[0]?.[axis] ?? 0) > 0) for (const body of bodies) body[axis] = -body[axis];
  }
}
