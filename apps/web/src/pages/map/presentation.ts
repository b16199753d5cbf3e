import type { Area, Topology, TopologyLink } from "@trunkwatch/api/topology";
import { boundsOf, type Point } from "./scene/geometry.ts";
import type { Size } from "./use-size.ts";

const NARROW_EMS = 55;

/** A wide network is stood on its end where the window is tall and too narrow for its names. */
export function standsUpright({ nodes }: Topology, size: Size | null): boolean {
  if (!size || size.width > size.height || size.width > NARROW_EMS * size.fontSize) return false;
  const { width, height } = boundsOf(nodes);
  return width > 1.3 * height;
}

export function transposed<Placed extends Point>(placed: Placed): Placed {
  return { ...placed, x: placed.y, y: placed.x };
}

export function transposedArea({ left, top, right, bottom }: Area): Area {
  return { left: top, top: left, right: bottom, bottom: right };
}

/** At a glance, a healthy PNNI link beside a trunk only says the same again. */
export function withoutEchoes(links: readonly TopologyLink[]): TopologyLink[] {
  const pairOf = ({ ends }: TopologyLink): string =>
    ends
      .map(({ nodeId }) => nodeId)
      .sort()
      .join("\n");
  const trunked = new Set(links.filter(({ type, health }) => type === "trunk" && health === "up").map(pairOf));
  return links.filter((link) => link.type === "trunk" || link.health !== "up" || !trunked.has(pairOf(link)));
}
