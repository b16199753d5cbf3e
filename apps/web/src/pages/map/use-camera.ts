import type { Area, TopologyNode } from "@trunkwatch/api/topology";
import { type RefObject, useDeferredValue, useMemo, useState } from "react";
import { type Box, boundsOf, type Point } from "./scene/geometry.ts";
import { NAME_SIZE, namedShape } from "./scene/nodes.ts";
import { fitScale } from "./scene/scene.ts";
import type { Size } from "./use-size.ts";
import { useViewport, type Viewport } from "./use-viewport.ts";

/** At this scale the names of neighbouring nodes have room. */
const READABLE_SCALE = 1.5;
const MARGIN = 14;

export interface Camera extends Pick<Viewport, "zoomBy" | "panBy"> {
  ready: boolean;
  /** The scale to draw the scene at. It trails a zoom, so that a large network zooms smoothly. */
  scale: Point;
  /** Puts that scene on the screen. */
  transform: string;
  /** Pixels on the screen to a unit of the layout. */
  pixels: Point;
  /** What is in view, in units of the layout. Null while that is the whole network. */
  area: Area | null;
  fit(): void;
  /** Stops following the extent of the network, as it must while a node is dragged. */
  hold(): void;
  lookAt(points: readonly Point[]): void;
}

export function useCamera(
  surface: RefObject<HTMLElement | null>,
  size: Size | null,
  nodes: readonly TopologyNode[],
  { zoomable, nodesMove }: { zoomable: boolean; nodesMove: boolean },
): Camera {
  const { view, show, zoomBy, panBy } = useViewport(surface, zoomable, nodesMove);
  const extent = useMemo(() => boundsOf(nodes), [nodes]);
  const widest = useMemo(() => Math.max(0, ...nodes.map((node) => namedShape(node, node).width)), [nodes]);
  const [held, setHeld] = useState<Box | null>(null);
  if (!held && (view.k !== 1 || view.x !== 0 || view.y !== 0)) setHeld(extent);
  const bounds = held ?? extent;

  // The drawing is as large as the text around it, which is how the wall magnifies it.
  const { width = 0, height = 0, fontSize = NAME_SIZE } = size ?? {};
  const magnify = fontSize / NAME_SIZE;
  const base = fitScale(bounds, width / magnify - widest - 2 * MARGIN, height / magnify - 38 - 2 * MARGIN);
  const origin = { x: width / 2 - bounds.x * base.x * magnify, y: height / 2 - bounds.y * base.y * magnify };
  const drawnAt = useDeferredValue(view.k);
  const scale = useMemo(() => ({ x: base.x * drawnAt, y: base.y * drawnAt }), [base.x, base.y, drawnAt]);
  const shift = `${view.x + view.k * origin.x} ${view.y + view.k * origin.y}`;

  const xAt = (pixel: number): number => Math.round(((pixel - view.x) / view.k - origin.x) / (base.x * magnify));
  const yAt = (pixel: number): number => Math.round(((pixel - view.y) / view.k - origin.y) / (base.y * magnify));

  return {
    area: view.k > 1 ? { left: xAt(0), top: yAt(0), right: xAt(width), bottom: yAt(height) } : null,
    ready: width > 0,
    scale,
    transform: `translate(${shift}) scale(${(magnify * view.k) / drawnAt})`,
    pixels: { x: base.x * view.k * magnify, y: base.y * view.k * magnify },
    zoomBy,
    panBy,
    hold: () => setHeld(bounds),
    fit() {
      show({ x: 0, y: 0, k: 1 });
      setHeld(null);
    },
    lookAt(points) {
      const area = boundsOf(points);
      const roomy = Math.min((0.7 * width) / (area.width * base.x), (0.7 * height) / (area.height * base.y)) / magnify;
      const k = Math.min(roomy, READABLE_SCALE / Math.sqrt(base.x * base.y));
      if (k < 1.4) return show({ x: 0, y: 0, k: 1 });
      const centre = { x: origin.x + area.x * base.x * magnify, y: origin.y + area.y * base.y * magnify };
      show({ k, x: width / 2 - k * centre.x, y: height / 2 - k * centre.y });
    },
  };
}
