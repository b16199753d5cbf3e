import type { Topology } from "@trunkwatch/api/topology";
import type { Palette } from "../colouring.ts";
import { plotCourses } from "./courses.ts";
import { type Box, type Point, Room } from "./geometry.ts";
import { type LinkShape, shapeLinks } from "./links.ts";
import { type NodeShape, shapeNodes } from "./nodes.ts";

/** Labels keep their size at any zoom, so a scene is drawn for one scale. Panning only shifts it. */
export interface Scene {
  nodes: NodeShape[];
  links: LinkShape[];
}

export interface SceneOptions {
  /** Pixels to a unit of the layout, along each axis. */
  scale: Point;
  palette: Palette;
  /** Nodes that get their name before any other. */
  matter: ReadonlySet<string>;
  /** Links whose figures are all below this get no label. */
  figuresFrom: number;
}

/** With more nodes than this too small to name, the network is seen from afar. */
const CROWD = 20;

export function buildScene(topology: Topology, { scale, palette, matter, figuresFrom }: SceneOptions): Scene {
  const room = new Room();
  const nodes = shapeNodes(topology, ({ x, y }) => ({ x: x * scale.x, y: y * scale.y }), matter, room);
  const dots = [...nodes.values()].filter(({ text }) => text === null).length;
  const distant = dots > Math.max(CROWD, nodes.size / 3);
  return {
    // Names are drawn over dots.
    nodes: [...nodes.values()].sort((a, b) => Number(a.text !== null) - Number(b.text !== null)),
    links: shapeLinks(plotCourses(topology.links, nodes), room, { palette, figuresFrom, distant }),
  };
}

const LARGEST_SCALE = 2.8;
const MOST_STRETCH = 2.2;

/** The scale at which `bounds` fill the space. Distance means nothing on this map, so it may stretch. */
export function fitScale(bounds: Box, width: number, height: number): Point {
  const x = Math.min(LARGEST_SCALE, Math.max(1, width) / (bounds.width || 1));
  const y = Math.min(LARGEST_SCALE, Math.max(1, height) / (bounds.height || 1));
  return { x: Math.min(x, y * MOST_STRETCH), y: Math.min(y, x * MOST_STRETCH) };
}
