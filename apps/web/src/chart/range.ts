import type { UrlState } from "../routing/url-state.ts";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const RANGES = [
  { value: "15m", label: "15 min", spanMs: 15 * MINUTE },
  { value: "1h", label: "1 h", spanMs: HOUR },
  { value: "6h", label: "6 h", spanMs: 6 * HOUR },
  { value: "24h", label: "24 h", spanMs: DAY },
  { value: "7d", label: "7 d", spanMs: 7 * DAY },
  { value: "30d", label: "30 d", spanMs: 30 * DAY },
  { value: "1y", label: "1 y", spanMs: 365 * DAY },
] as const;

export interface TimeRange {
  /** One of `RANGES`, or `zoom`. */
  value: string;
  spanMs: number;
  /** Null for a range that follows the present. */
  to: number | null;
}

/** `from` and `to` hold a zoom, which outranks `range`. */
export function rangeOf({ range, from = "", to = "" }: UrlState): TimeRange {
  const spanMs = Date.parse(to) - Date.parse(from);
  if (spanMs > 0) return { value: "zoom", spanMs, to: Date.parse(to) };
  return { ...(RANGES.find(({ value }) => value === range) ?? RANGES[2]), to: null };
}
