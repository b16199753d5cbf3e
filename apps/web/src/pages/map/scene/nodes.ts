import type { MapNode, MapView } from "@trunkwatch/api/topology";
import { clusterCondition } from "../words.ts";
import { type Box, type Point, Room, textWidth } from "./geometry.ts";

export const NAME_SIZE = 12;
const LONGEST_NAME = 20;
const DOT = 7;
/** Up to this many hubs are named even if that hides others, as landmarks in a large network. */
const LANDMARKS = 10;
const NODES_PER_LANDMARK = 15;
/** Leaves room for a link's badge between two names. */
const GAP = 8;
/** Where a troubled node's name may go if its own place is taken, nearest first, in its widths and heights. */
const SHIFTS = [0, -0.25, 0.25, -0.5, 0.5, -0.75, 0.75]
  .flatMap((right) => [0, -0.5, 0.5, -1, 1, -1.5, 1.5].map((down) => [right, down] as const))
  .sort(([ax, ay], [bx, by]) => Math.hypot(3 * ax, ay) - Math.hypot(3 * bx, by));

export interface NodeShape extends Box {
  node: MapNode;
  /** Null where there is room only for a dot. */
  text: string | null;
  /** A second line, for a node whose readings are not live. */
  note: string | null;
}

function noteOf({ reachability, stale, cluster }: MapNode): string | null {
  if (cluster) return clusterCondition(cluster);
  if (reachability === "reachable") return stale ? "stale" : null;
  return reachability === "pending" ? "not read yet" : (reachability ?? "not polled");
}

const dotSize = ({ cluster }: MapNode): number => DOT + 2 * Math.log2(cluster?.nodes ?? 1);

export function namedShape(node: MapNode, at: Point): NodeShape {
  const letters = [...node.name];
  const text = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : node.name;
  const note = noteOf(node);
  const width = Math.max(textWidth(text, NAME_SIZE) + 33, textWidth(note ?? "", 10) + 14);
  return { node, x: at.x, y: at.y, text, note, width, height: note ? 38 : 26 };
}

/** How badly a node needs its name shown. Above 1, the name may hide dots that are less urgent. */
function urgencies({ nodes, links }: MapView, matter: ReadonlySet<string>): Map<string | null, number> {
  const ofNode = ({ id, health }: MapNode): number =>
    matter.has(id) ? 6 : health === "down" ? 5 : health === "troubled" ? 2 : 0;
  const urgency = new Map<string | null, number>(nodes.map((node) => [node.id, ofNode(node)]));
  for (const { health, ends } of links) {
    const ofLink = health === "down" ? 4 : health === "troubled" ? 3 : health === "locked" ? 1 : 0;
    for (const { nodeId } of ends) urgency.set(nodeId, Math.max(urgency.get(nodeId) ?? 0, ofLink));
  }
  return urgency;
}

/** Names as many nodes as have room: first those that `matter`, then those in trouble, then the best connected. */
export function shapeNodes(
  topology: MapView,
  project: (node: MapNode) => Point,
  matter: ReadonlySet<string>,
  room: Room,
): Map<string | null, NodeShape> {
  const { nodes, links } = topology;
  const degrees = new Map<string | null, number>();
  for (const { nodeId } of links.flatMap(({ ends }) => ends)) degrees.set(nodeId, (degrees.get(nodeId) ?? 0) + 1);
  const urgencyById = urgencies(topology, matter);
  const urgency = ({ node }: NodeShape): number => urgencyById.get(node.id) ?? 0;
  const dots = nodes.map(
    (node): NodeShape => ({
      ...project(node),
      node,
      text: null,
      note: null,
      width: dotSize(node),
      height: dotSize(node),
    }),
  );
  const centres = new Room();
  for (const dot of dots) centres.take(dot);

  const shapes = new Map<string | null, NodeShape>(dots.map((dot) => [dot.node.id, dot]));
  const degree = ({ node }: NodeShape): number => node.cluster?.nodes ?? degrees.get(node.id) ?? 0;
  const byDegree = dots.toSorted((a, b) => degree(b) - degree(a));
  const landmarks = new Set(byDegree.slice(0, Math.min(LANDMARKS, nodes.length / NODES_PER_LANDMARK)));
  for (const dot of byDegree.sort((a, b) => urgency(b) - urgency(a))) {
    const named = namedShape(dot.node, dot);
    const mayHide = urgency(dot) > 1 || landmarks.has(dot) || dot.node.cluster;
    const placed = (urgency(dot) > 1 ? SHIFTS : SHIFTS.slice(0, 1))
      .map(([right, down]) => ({
        ...named,
        x: named.x + right * (named.width + GAP),
        y: named.y + down * (named.height + GAP),
      }))
      .find((box) => room.isFree(box));
    if (!placed || !(mayHide || centres.isFree(placed, dot))) continue;
    room.take(placed);
    shapes.set(dot.node.id, placed);
  }
  for (const shape of shapes.values()) if (!shape.text) room.take(shape);
  return shapes;
}
