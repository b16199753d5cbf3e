import { MAX_COORDINATE, type Position, type TopologyNode } from "@trunkwatch/api/topology";
import { type DOMAttributes, type PointerEvent, useRef } from "react";
import type { Camera } from "./use-camera.ts";

const CLICK_PIXELS = 4;

export interface NodeMover {
  onDrag(position: Position): void;
  onDrop(position: Position): void;
}

interface Grip {
  node: TopologyNode;
  x: number;
  y: number;
  last?: Position;
}

const coordinate = (value: number): number => Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, Math.round(value)));

/** Fingers only pan, so that nobody rearranges everyone's map while scrolling it. */
export function useDrag(
  camera: Camera,
  nodeAt: (event: PointerEvent) => TopologyNode | undefined,
  mover: NodeMover | undefined,
): DOMAttributes<HTMLElement> {
  const grip = useRef<Grip | null>(null);
  if (!mover) return {};

  function release(): void {
    if (grip.current?.last) mover?.onDrop(grip.current.last);
    grip.current = null;
  }

  return {
    onPointerDown(event) {
      const node = event.pointerType === "mouse" && event.button === 0 && nodeAt(event);
      grip.current = node ? { node, x: event.clientX, y: event.clientY } : null;
    },
    onPointerMove(event) {
      const held = grip.current;
      if (!held) return;
      if (event.buttons === 0) return release();
      const [dx, dy] = [event.clientX - held.x, event.clientY - held.y];
      if (!held.last) {
        if (Math.hypot(dx, dy) < CLICK_PIXELS) return;
        // This also sends the click that ends the drag to the surface, where it opens nothing.
        event.currentTarget.setPointerCapture(event.pointerId);
        camera.hold();
      }
      const { id, x, y } = held.node;
      held.last = { nodeId: id, x: coordinate(x + dx / camera.pixels.x), y: coordinate(y + dy / camera.pixels.y) };
      mover.onDrag(held.last);
    },
    onPointerUp: release,
    onPointerCancel: release,
  };
}
