import type { UrlState } from "../routing/url-state.ts";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const RANGES = [
  { value: "15m", label: "15 min", spanMs: 15 * MINUTE },
  { value: "1h", label: "1 h", spanMs: HOUR },
  { value: "6h", label: "6 h", spanMs: 6 * HOUR },
  { value: "12h", label: "12 h", spanMs: 12 * HOUR },
  { value: "24h", label: "24 h", spanMs: DAY },
  { value: "7d", label: "7 d", spanMs: 7 * DAY },
  { value: "30d", label: "30 d", spanMs: 30 * DAY },
  { value: "1y", label: "1 y", spanMs: 365 * DAY },
] as const;

/** `all` is for lists, which need no start. */
export type RangeName = (typeof RANGES)[number]["value"] | "all";

export interface TimeRange {
  /** `fixed` is a range with both ends given. */
  value: RangeName | "fixed";
  /** Infinite for `all`. */
  spanMs: number;
  /** Null for a range that follows the present. */
  to: number | null;
}

/** `from` and `to` outrank `range`. Only a page whose own default is `all` can be given `all`. */
export function rangeOf({ range, from = "", to = "" }: UrlState, fallback: RangeName = "6h"): TimeRange {
  const spanMs = Date.parse(to) - Date.parse(from);
  if (spanMs > 0) return { value: "fixed", spanMs, to: Date.parse(to) };
  const preset = RANGES.find(({ value }) => value === range) ?? RANGES.find(({ value }) => value === fallback);
  return { value: preset?.value ?? "all", spanMs: preset?.spanMs ?? Infinity, to: null };
}

/** The URL's state for a range with both ends given. */
export function fixedRange(from: number, to: number): UrlState {
  const text = (time: number): string => `${new Date(time).toISOString().slice(0, 19)}Z`;
  return { range: undefined, from: text(from), to: text(Math.ceil(to / 1000) * 1000) };
}

/** The part of the URL's state that a link passes on, so that the next page shows the same time. */
export function rangeSearch({ range, from, to, tz }: UrlState): UrlState {
  return { range, from, to, tz };
}
