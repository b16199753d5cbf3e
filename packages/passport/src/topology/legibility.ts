import type { Body } from "./stress.ts";

export interface Point {
  x: number;
  y: number;
}

/** The room that a node's name needs, which is wider than it is tall. A hop is 100 long. */
const ROOM = { x: 62, y: 36 };
const CROSSING = 1;
const CROWDING = 12;

const side = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

export function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** How far the segment from `a` to `b` reaches into the room around `point`, from 0 to 1. */
function intrusion(point: Point, a: Point, b: Point): number {
  const [x, y] = [(point.x - a.x) / ROOM.x, (point.y - a.y) / ROOM.y];
  const [dx, dy] = [(b.x - a.x) / ROOM.x, (b.y - a.y) / ROOM.y];
  const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
  return Math.max(0, 1 - Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2));
}

/** What one body adds to the faults of a drawing: crossed links, links through names, and names too close. */
export function clutterAt(body: Body, bodies: readonly Body[]): number {
  let clutter = 0;
  for (const other of bodies) {
    if (other === body) continue;
    clutter += 2 * CROWDING * intrusion(body, other, other) ** 2;
    for (const next of body.neighbours) if (next !== other) clutter += CROWDING * intrusion(other, body, next) ** 2;
    for (const far of other.neighbours) {
      if (far.index < other.index || far === body) continue;
      clutter += CROWDING * intrusion(body, other, far) ** 2;
      for (const next of body.neighbours) if (cross(body, next, other, far)) clutter += CROSSING;
    }
  }
  return clutter;
}

/** Pushes free bodies out of each other's room. */
export function separate(bodies: readonly Body[]): void {
  const free = bodies.filter((body) => body.free);
  for (let pass = 0, moved = true; moved && pass < 60; pass++) {
    moved = false;
    for (const body of free) {
      for (const other of bodies) {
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
