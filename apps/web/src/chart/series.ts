import type { Cell } from "../table/columns.ts";
import type { Tone } from "../ui/marks.tsx";

type Values = readonly (number | null)[];

/** One value for each of the chart's times; null is a gap. */
export interface Series {
  label: string;
  avg: Values;
  /** With `max`, drawn as a band around the line. */
  min?: Values;
  max?: Values;
  /** Weighted by time, which only the source of the points can do. Without it, the legend gives no mean. */
  mean?: number | null;
  /** For what was not measured, such as a trend. */
  dashed?: boolean;
}

export interface HistoryTarget {
  switchId: string;
  /** The reading's name. */
  name: string;
  /** All of one kind and one unit. */
  metrics: readonly { id: string; label: string }[];
}

export interface Threshold {
  value: number;
  label: string;
  tone: Tone;
}

/** A shaded stretch of time, such as when an alert fired. */
export interface Period {
  from: number;
  to: number;
  tone: Tone;
}

export interface ChartData {
  label: string;
  unit?: string | null;
  /** Epoch milliseconds. */
  from: number;
  to: number;
  times: readonly number[];
  series: readonly Series[];
  thresholds?: readonly Threshold[];
  periods?: readonly Period[];
}

const COLOURS = 6;

export function seriesColor(index: number): string {
  return `var(--series-${(index % COLOURS) + 1})`;
}

/** Lines are dotted once the colours run out. */
export function lineStyle({ dashed }: Pick<Series, "dashed">, index: number): "solid" | "dashed" | "dotted" {
  return dashed ? "dashed" : index >= COLOURS ? "dotted" : "solid";
}

export function known(values: Values | undefined): number[] {
  return (values ?? []).filter((value) => value !== null);
}

export function summarize({ avg, max = avg }: Series): Record<"last" | "peak", number | null> {
  const last = known(avg).at(-1) ?? null;
  return { last, peak: last === null ? null : known(max).reduce((a, b) => Math.max(a, b), last) };
}

export function chartCells({ times, series, unit }: Pick<ChartData, "times" | "series" | "unit">): Cell[][] {
  const columns = series.flatMap((one) =>
    (["avg", "min", "max"] as const).flatMap((part) => {
      const values = one[part];
      return values ? [{ header: `${one.label} ${part}${unit ? ` (${unit})` : ""}`, values }] : [];
    }),
  );
  return [
    ["Time (UTC)", ...columns.map(({ header }) => header)],
    ...times.map((time, index) => [new Date(time).toISOString(), ...columns.map(({ values }) => values[index])]),
  ];
}

/** The one value that a series held throughout: null if it has none at all, and undefined if it moved. */
export function steadyValue({ avg, min, max }: Pick<Series, "avg" | "min" | "max">): number | null | undefined {
  const values = [avg, min, max].flatMap(known);
  return values.every((value) => value === values[0]) ? (values[0] ?? null) : undefined;
}
