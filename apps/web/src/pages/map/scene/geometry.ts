export interface Point {
  x: number;
  y: number;
}

/** Its point is its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

/** A quadratic Bézier curve. */
export type Curve = [start: Point, control: Point, end: Point];

/** The curve's blossom: its point at `t` where `s` equals `t`, and else the control point of the part between them. */
export function along([a, b, c]: Curve, s: number, t = s): Point {
  const [first, last] = [(1 - s) * (1 - t), s * t];
  const middle = 1 - first - last;
  return { x: first * a.x + middle * b.x + last * c.x, y: first * a.y + middle * b.y + last * c.y };
}

const pair = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function pathOf(curve: Curve, from = 0, to = 1): string {
  return `M${pair(along(curve, from))}Q${pair(along(curve, from, to))} ${pair(along(curve, to))}`;
}

export function arrowhead(base: Point, tip: Point, width: number): string {
  const scale = width / 2 / (Math.hypot(tip.x - base.x, tip.y - base.y) || 1);
  const [x, y] = [(base.y - tip.y) * scale, (tip.x - base.x) * scale];
  return `M${pair(tip)}L${pair({ x: base.x + x, y: base.y + y })} ${pair({ x: base.x - x, y: base.y - y })}z`;
}

/** How far a line from the centre of a box runs inside it. */
export function reachOf({ width, height }: Box, angle: number): number {
  return Math.min(width / 2 / Math.abs(Math.cos(angle) || 1e-9), height / 2 / Math.abs(Math.sin(angle) || 1e-9));
}

export function boundsOf(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  if (points.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** Near enough for Inter at medium weight, and the same before the font has loaded as after. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const letter of text) {
    if (/[Iijlt.,:' ]/.test(letter)) ems += 0.38;
    else if (/[MWmw%]|[^ -ɏ]/.test(letter)) ems += 1;
    else ems += /[A-Z]/.test(letter) ? 0.71 : 0.63;
  }
  return ems * fontSize;
}

const CELL = 80;
const CLEARANCE = 2;

/** The parts of the drawing that labels have taken. */
export class Room {
  readonly #cells = new Map<number, Box[]>();

  #cellsUnder({ x, y, width, height }: Box): Box[][] {
    const cells: Box[][] = [];
    const cellOf = (at: number): number => Math.floor(at / CELL);
    for (let column = cellOf(x - width / 2 - CLEARANCE); column <= cellOf(x + width / 2); column++) {
      for (let row = cellOf(y - height / 2 - CLEARANCE); row <= cellOf(y + height / 2); row++) {
        const key = column * 65_536 + row;
        const cell = this.#cells.get(key) ?? [];
        this.#cells.set(key, cell);
        cells.push(cell);
      }
    }
    return cells;
  }

  isFree(box: Box, except?: Box): boolean {
    const overlaps = (other: Box): boolean =>
      other !== except &&
      Math.abs(other.x - box.x) < (other.width + box.width) / 2 + CLEARANCE &&
      Math.abs(other.y - box.y) < (other.height + box.height) / 2 + CLEARANCE;
    return !this.#cellsUnder(box).some((cell) => cell.some(overlaps));
  }

  take(box: Box): void {
    for (const cell of this.#cellsUnder(box)) cell.push(box);
  }
}
