import type { Topology, TopologyNode } from "@trunkwatch/api/topology";
import { type Box, type Point, Room, textWidth } from "./geometry.ts";

export const NAME_SIZE = 12;
const LONGEST_NAME = 20;
const DOT = 7;
/** This many nodes are named even if that hides others, as landmarks in a large network. */
const LANDMARKS = 10;

export interface NodeShape extends Box {
  node: TopologyNode;
  /** Null where there is room only for a dot. */
  text: string | null;
  /** A second line, for a node whose readings are not live. */
  note: string | null;
}

function noteOf({ reachability, stale }: TopologyNode): string | null {
  if (reachability === "reachable") return stale ? "stale" : null;
  return reachability === "pending" ? "not read yet" : (reachability ?? "not polled");
}

export function namedShape(node: TopologyNode, at: Point): NodeShape {
  const letters = [...node.name];
  const text = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : node.name;
  const note = noteOf(node);
  const width = Math.max(textWidth(text, NAME_SIZE) + 33, textWidth(note ?? "", 10) + 14);
  return { node, x: at.x, y: at.y, text, note, width, height: note ? 38 : 26 };
}

/** Names as many nodes as have room: first those that `matter`, then those that are down, then the best connected. */
export function shapeNodes(
  { nodes, links }: Topology,
  project: (node: TopologyNode) => Point,
  matter: ReadonlySet<string>,
  room: Room,
): Map<string | null, NodeShape> {
  const degrees = new Map<string | null, number>();
  for (const { nodeId } of links.flatMap(({ ends }) => ends)) degrees.set(nodeId, (degrees.get(nodeId) ?? 0) + 1);
  const urgency = (node: TopologyNode): number => (matter.has(node.id) ? 2 : Number(node.health === "down"));
  const dots = nodes.map(
    (node): NodeShape => ({ ...project(node), node, text: null, note: null, width: DOT, height: DOT }),
  );
  const centres = new Room();
  for (const dot of dots) centres.take(dot);

  const shapes = new Map<string | null, NodeShape>(dots.map((dot) => [dot.node.id, dot]));
  let landmarks = 0;
  const degree = ({ node }: NodeShape): number => degrees.get(node.id) ?? 0;
  for (const dot of dots.toSorted((a, b) => urgency(b.node) - urgency(a.node) || degree(b) - degree(a))) {
    const named = namedShape(dot.node, dot);
    const mayHide = urgency(dot.node) > 0 || (nodes.length > 10 * LANDMARKS && landmarks++ < LANDMARKS);
    if (!room.isFree(named) || !(mayHide || centres.isFree(named, dot))) continue;
    room.take(named);
    shapes.set(dot.node.id, named);
  }
  for (const shape of shapes.values()) if (!shape.text) room.take(shape);
  return shapes;
}
