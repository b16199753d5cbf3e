import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { type RefObject, useEffect, useMemo, useState } from "react";
import type { Point } from "./scene/geometry.ts";

export interface View extends Point {
  k: number;
}

export interface Viewport {
  view: View;
  show(view: View): void;
  zoomBy(factor: number): void;
  panBy(x: number, y: number): void;
}

/** Wheel, pinch and drag on `surface`. A mouse on a node drags the node, where `nodesMove`. */
export function useViewport(surface: RefObject<HTMLElement | null>, enabled: boolean, nodesMove: boolean): Viewport {
  const [view, setView] = useState<View>(zoomIdentity);
  const behaviour = useMemo(
    () => zoom<HTMLElement, unknown>().scaleExtent([0.4, 200]).duration(0).clickDistance(4),
    [],
  );

  useEffect(() => {
    if (!enabled || !surface.current) return;
    const selection = select(surface.current);
    const grabsNode = ({ type, target }: Event): boolean =>
      nodesMove && type === "mousedown" && target instanceof Element && target.closest("[data-node]") !== null;
    behaviour
      .filter((event: MouseEvent) => !event.button && !grabsNode(event))
      .on("zoom", ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => setView(transform));
    selection.call(behaviour);
    return () => void selection.on(".zoom", null);
  }, [surface, behaviour, enabled, nodesMove]);

  const target = (): ReturnType<typeof select<HTMLElement, unknown>> => select(surface.current ?? document.body);
  return {
    view,
    show: ({ x, y, k }) => behaviour.transform(target(), zoomIdentity.translate(x, y).scale(k)),
    zoomBy: (factor) => behaviour.scaleBy(target(), factor),
    panBy: (x, y) => behaviour.translateBy(target(), x / view.k, y / view.k),
  };
}
