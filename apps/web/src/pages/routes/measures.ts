import type { Routing } from "@trunkwatch/api/planning";
import type { MatrixCell } from "@trunkwatch/api/planning-routes";
import { formatCount, formatNumber, formatQuantity } from "../../format/quantity.ts";

export interface Measure {
  key: string;
  label: string;
  unit?: string;
  of(cell: MatrixCell): number | null;
  /** The lowest figures get the strongest shade. */
  lowIsWorse?: boolean;
}

const COST: Measure = { key: "cost", label: "Cost", of: ({ cost }) => cost };
const HOPS: Measure = { key: "hops", label: "Hops", of: ({ hops }) => hops };
const DELAY: Measure = { key: "delay", label: "Delay", unit: "ms", of: ({ delayMs }) => delayMs };
const AVAILABLE: Measure = {
  key: "available",
  label: "Available",
  unit: "Mbit/s",
  // Rounded down, so that it never promises more than there is.
  of: ({ availableBps: bps }) =>
    bps === null ? null : bps >= 10e6 ? Math.floor(bps / 1e6) : Math.floor(bps / 1e4) / 100,
  lowIsWorse: true,
};

export const MEASURES: Record<Routing["routing"], [Measure, ...Measure[]]> = {
  pors: [COST, DELAY, HOPS, AVAILABLE],
  pnni: [{ ...COST, label: "Admin weight" }, HOPS, AVAILABLE],
};

const SHADES = 5;

export interface Band {
  from: number;
  shade: number;
}

/** A figure is high only beside the others, so each band holds about as many routes. */
export function bandsOf(values: readonly number[], { lowIsWorse }: Measure): Band[] {
  const sorted = values.toSorted((a, b) => a - b);
  const limits = [
    ...new Set(Array.from({ length: SHADES }, (_, band) => sorted[Math.floor((sorted.length * band) / SHADES)] ?? 0)),
  ];
  return limits.map((from, band) => ({ from, shade: lowIsWorse ? limits.length - 1 - band : band }));
}

export function describeCell(cell: MatrixCell | null | undefined, routing: Routing["routing"]): string {
  if (!cell) return "no route";
  const figures =
    routing === "pnni"
      ? `admin weight ${formatNumber(cell.cost)}`
      : `cost ${formatNumber(cell.cost)}, delay ${formatQuantity(cell.delayMs, "ms")}`;
  const available = cell.availableBps === null ? "" : `, ${formatQuantity(cell.availableBps, "bit/s")} available`;
  return `${formatCount(cell.hops, "hop")}, ${figures}${available}`;
}
