import type { TopologyEnd, TopologyLink } from "@trunkwatch/api/topology";
import type { MapColouring } from "@trunkwatch/api/walls";
import { formatFixed, formatNumber, formatQuantity } from "../../format/quantity.ts";
import { FULL_PERCENT, HIGH_PERCENT } from "../../ui/Meter.tsx";

export type Shade = "1" | "2" | "3" | "4" | "high" | "full" | "none";

export interface Colouring {
  label: string;
  unit: string;
  /** Whether the two directions are measured apart. */
  directed: boolean;
  figureOf(link: TopologyLink, end: TopologyEnd): number | null;
  format(value: number): string;
}

const percent = (value: number): string => `${formatFixed(value, 0)}%`;

export const COLOURINGS: Record<MapColouring, Colouring> = {
  utilization: {
    label: "Utilization",
    unit: "%",
    directed: true,
    figureOf: (_, end) => end.utilizationPercent,
    format: percent,
  },
  reservation: {
    label: "Reservation",
    unit: "%",
    directed: true,
    figureOf: (_, end) => end.reservedPercent,
    format: percent,
  },
  cost: {
    label: "Cost",
    unit: "",
    directed: false,
    // A PNNI weight is on another scale than a PORS cost.
    figureOf: ({ type, ends }, end) => (type === "trunk" ? (end.cost ?? ends[0].cost ?? ends[1].cost) : null),
    format: formatNumber,
  },
  delay: {
    label: "Delay",
    unit: "ms round trip",
    directed: false,
    figureOf: ({ ends }, end) => end.roundTripDelayMs ?? ends[0].roundTripDelayMs ?? ends[1].roundTripDelayMs,
    format: (value) => formatQuantity(value, "ms"),
  },
};

export interface Band {
  from: number;
  shade: Shade;
}

export interface Palette extends Colouring {
  bands: readonly Band[];
}

const LOAD_BANDS: Band[] = [
  { from: 0, shade: "1" },
  { from: 25, shade: "2" },
  { from: 50, shade: "3" },
  { from: HIGH_PERCENT, shade: "high" },
  { from: FULL_PERCENT, shade: "full" },
];

/** A cost or a delay is no fault, and is high only beside the others: its bands are the quartiles, rounded. */
function quartileBands(values: number[]): Band[] {
  values.sort((a, b) => a - b);
  const quartiles = [1, 2, 3].map((quarter) =>
    Number(values[Math.floor((values.length * quarter) / 4)]?.toPrecision(1)),
  );
  const limits = [...new Set(quartiles)].filter((limit) => limit > (values[0] ?? 0));
  return (["1", "2", "3", "4"] as const)
    .slice(0, limits.length + 1)
    .map((shade, n) => ({ from: limits[n - 1] ?? 0, shade }));
}

export function paletteOf(name: MapColouring, links: readonly TopologyLink[]): Palette {
  const colouring = COLOURINGS[name];
  if (colouring.directed) return { ...colouring, bands: LOAD_BANDS };
  return { ...colouring, bands: quartileBands(links.flatMap((link) => colouring.figureOf(link, link.ends[0]) ?? [])) };
}

export function shadeOf({ bands }: Palette, value: number | null): Shade {
  return (value !== null && bands.findLast(({ from }) => value >= from)?.shade) || "none";
}
