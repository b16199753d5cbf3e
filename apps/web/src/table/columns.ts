import type { ReactNode } from "react";

export type Cell = string | number | boolean | null | undefined;

export interface Column<Row> {
  /** Also the field that the server sorts by. */
  key: string;
  label: string;
  unit?: string;
  help?: string;
  /** Aligned right, and sorted largest first. */
  numeric?: boolean;
  /** What is sorted and exported, and shown where there is no `render`. A column without it is not exported. */
  value?: (row: Row) => Cell;
  render?: (row: Row) => ReactNode;
  /** By default, a column sorts if it has a `value`. */
  sortable?: boolean;
  /** Its text may run over several lines. */
  wrap?: boolean;
  /** Left out at phone width. */
  secondary?: boolean;
  width?: number | string;
}

export interface Sort {
  key: string;
  order: "asc" | "desc";
}

/** A click on a header sorts the useful way, a second the other way, and a third restores the table's own order. */
export function nextSort<Row>(column: Column<Row>, current: Sort | undefined): Sort | undefined {
  const first = column.numeric ? "desc" : "asc";
  if (current?.key !== column.key) return { key: column.key, order: first };
  return current.order === first ? { key: column.key, order: first === "asc" ? "desc" : "asc" } : undefined;
}

const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

/** `Trk/2` comes before `Trk/10`, and unknown values come last either way. */
export function sortRows<Row>(rows: readonly Row[], columns: readonly Column<Row>[], sort?: Sort): readonly Row[] {
  const value = columns.find(({ key }) => key === sort?.key)?.value;
  if (!value) return rows;
  const sign = sort?.order === "desc" ? -1 : 1;
  return rows.toSorted((left, right) => {
    const [a, b] = [value(left), value(right)];
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    return sign * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a), String(b)));
  });
}

export function matchRows<Row>(rows: readonly Row[], columns: readonly Column<Row>[], query = ""): readonly Row[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter((row) => {
    const text = columns
      .map(({ value }) => value?.(row) ?? "")
      .join(" ")
      .toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** A header row, then the values. */
export function toCells<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Cell[][] {
  const exported = columns.filter(({ value }) => value);
  return [
    exported.map(({ label, unit }) => (unit ? `${label} (${unit})` : label)),
    ...rows.map((row) => exported.map(({ value }) => value?.(row))),
  ];
}
