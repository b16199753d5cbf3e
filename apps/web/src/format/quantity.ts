import { durationText } from "@trunkwatch/api/duration";
/** Stands wherever a value is not known, so that it can never be read as zero. */
export const UNKNOWN = "–";

export type MaybeNumber = number | null | undefined;

const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const significant = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

/** Whole from 100 up, and three significant digits below. */
export function formatNumber(value: MaybeNumber): string {
  if (value == null || !Number.isFinite(value)) return UNKNOWN;
  if (value === 0) return "0";
  if (Math.abs(value) < 0.001) return value > 0 ? "<0.001" : ">-0.001";
  return Math.abs(value) >= 100 ? whole.format(value) : significant.format(value);
}

/** A fixed number of decimals, so that a column lines up. A value too small to show is still told from zero. */
export function formatFixed(value: MaybeNumber, decimals: number): string {
  if (value == null || !Number.isFinite(value)) return UNKNOWN;
  const step = 10 ** -decimals;
  if (value !== 0 && Math.abs(value) < step / 2) return `${value > 0 ? "<" : ">-"}${step.toFixed(decimals)}`;
  return (value + 0).toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export interface Scale {
  unit: string;
  divisor: number;
}

const SCALED_UNITS: Record<string, { base: number; units: string[] }> = {
  "bit/s": { base: 1000, units: ["bit/s", "kbit/s", "Mbit/s", "Gbit/s"] },
  bytes: { base: 1024, units: ["bytes", "KiB", "MiB", "GiB"] },
};

/** The multiple of `unit` in which values up to `magnitude` read best. */
export function scaleFor(unit: string, magnitude: number): Scale {
  const scaled = SCALED_UNITS[unit];
  if (!scaled) return { unit, divisor: 1 };
  const power = Math.max(
    0,
    scaled.units.findLastIndex((_, index) => Math.abs(magnitude) >= scaled.base ** index),
  );
  return { unit: scaled.units[power] ?? unit, divisor: scaled.base ** power };
}

/** `150 Mbit/s`, `7.5 ms`, `82%`. */
export function formatQuantity(value: MaybeNumber, unit?: string | null): string {
  if (value == null || !Number.isFinite(value)) return UNKNOWN;
  if (!unit) return formatNumber(value);
  if (unit === "s" && value >= 120) return formatDuration(value);
  const scale = scaleFor(unit, value);
  const separator = unit === "%" || unit.startsWith("/") ? "" : " ";
  return `${formatNumber(value / scale.divisor)}${separator}${scale.unit}`;
}

/** As notifications give it: `42 s`, `1 min 30 s`, `3 h 5 min`. */
export function formatDuration(seconds: MaybeNumber): string {
  return seconds == null ? UNKNOWN : durationText(seconds);
}

/** `1 trunk`, `1,200 trunks`. */
export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${whole.format(count)} ${count === 1 ? singular : plural}`;
}
