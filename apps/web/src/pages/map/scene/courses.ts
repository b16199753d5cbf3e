import type { TopologyLink } from "@trunkwatch/api/topology";
import { type Box, type Curve, reachOf } from "./geometry.ts";
import type { NodeShape } from "./nodes.ts";

const PARALLEL_GAP = 24;
const BESIDE_TRUNK = 7;
const LOOSE_END = 44;

/** Where a link runs, from its first end to its second. */
export interface Course {
  link: TopologyLink;
  curve: Curve;
  length: number;
  /** The part of the curve, from 0 to 1, that its nodes do not cover. */
  from: number;
  to: number;
  /** A PNNI link that runs beside a trunk, and leaves the figures to it. */
  beside: boolean;
}

const angleTo = (a: Box, b: Box): number => Math.atan2(b.y - a.y, b.x - a.x);

function courseOf(link: TopologyLink, a: Box, b: Box, bow: number, shift: number): Course {
  const angle = angleTo(a, b);
  const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const aside = (x: number, y: number, by: number): { x: number; y: number } => ({
    x: x - Math.sin(angle) * by,
    y: y + Math.cos(angle) * by,
  });
  return {
    link,
    curve: [aside(a.x, a.y, shift), aside((a.x + b.x) / 2, (a.y + b.y) / 2, shift + 2 * bow), aside(b.x, b.y, shift)],
    length,
    from: Math.min(0.5, reachOf(a, angle) / length),
    to: Math.max(0.5, 1 - reachOf(b, angle) / length),
    beside: shift !== 0,
  };
}

/** Parallel links bow apart. */
function bundle(links: readonly TopologyLink[], a: NodeShape, b: NodeShape): Course[] {
  const trunks = links.filter(({ type }) => type === "trunk");
  const others = links.filter(({ type }) => type !== "trunk");
  const lanes = Math.max(trunks.length, others.length);
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  const gap = Math.min(PARALLEL_GAP, length / 2 / lanes);
  return [others, trunks].flatMap((ofType) =>
    ofType.map((link, lane) => {
      const bow = (lane - (lanes - 1) / 2) * gap;
      const shift =
        ofType === others && lane < trunks.length ? Math.min(BESIDE_TRUNK, gap / 2) * (bow < 0 ? -1 : 1) : 0;
      return link.ends[0].nodeId === a.node.id ? courseOf(link, a, b, bow, shift) : courseOf(link, b, a, -bow, -shift);
    }),
  );
}

function widestGap(angles: readonly number[]): number {
  const sorted = angles.map((angle) => (angle + 2 * Math.PI) % (2 * Math.PI)).sort((a, b) => a - b);
  let widest = { size: 0, middle: -Math.PI / 2 };
  for (const [index, angle] of sorted.entries()) {
    const size = (sorted[index + 1] ?? (sorted[0] ?? 0) + 2 * Math.PI) - angle;
    if (size > widest.size) widest = { size, middle: angle + size / 2 };
  }
  return widest.middle;
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  lists.set(key, [...(lists.get(key) ?? []), item]);
}

export function plotCourses(links: readonly TopologyLink[], nodes: ReadonlyMap<string | null, NodeShape>): Course[] {
  const bundles = new Map<string, { a: NodeShape; b: NodeShape; links: TopologyLink[] }>();
  const angles = new Map<NodeShape, number[]>();
  const loose: [TopologyLink, NodeShape][] = [];
  for (const link of links) {
    const [a, b] = link.ends.map(({ nodeId }) => nodes.get(nodeId));
    if (a && b && a !== b) {
      const key = [a.node.id, b.node.id].sort().join("\n");
      bundles
        .set(key, bundles.get(key) ?? { a, b, links: [] })
        .get(key)
        ?.links.push(link);
      append(angles, a, angleTo(a, b));
      append(angles, b, angleTo(b, a));
    } else if (a) loose.push([link, a]);
  }
  // A link that leads nowhere known, or back to its own node, sticks out where there is most room.
  const stubs = loose.map(([link, a]) => {
    const angle = widestGap(angles.get(a) ?? []);
    append(angles, a, angle);
    const reach = reachOf(a, angle) + (a.text ? LOOSE_END : LOOSE_END / 3);
    const tip = { x: a.x + Math.cos(angle) * reach, y: a.y + Math.sin(angle) * reach, width: 0, height: 0 };
    return courseOf(link, a, tip, 0, 0);
  });
  return [...[...bundles.values()].flatMap(({ a, b, links }) => bundle(links, a, b)), ...stubs];
}
