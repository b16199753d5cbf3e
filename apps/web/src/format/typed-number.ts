import { BITS_PER_CELL } from "@trunkwatch/passport/kinds";
import { scaleFor } from "./quantity.ts";

export interface NumberRules {
  /** Of the value, and of a number typed without one: `bit/s`, `Mbit/s`, `cells/s`, `ms`, `s`, `min`, `h`, `days`, `%`. */
  unit?: string;
  whole?: boolean;
  min?: number;
  max?: number;
}

export type TypedNumber = { value: number } | { problem: string };

interface Unit {
  dimension: string;
  /** In the dimension's smallest common unit. */
  size: number;
}

const UNITS: readonly [spellings: RegExp, dimension: string, size: number][] = [
  [/^(bits?(\/s(ec)?)?|b(\/s|ps)?)$/, "rate", 1],
  [/^(cells?(\/s(ec)?)?|c\/s|cps)$/, "rate", BITS_PER_CELL],
  [/^([uµμ]s)$/, "time", 0.001],
  [/^(ms|msecs?|milliseconds?)$/, "time", 1],
  [/^(s|secs?|seconds?)$/, "time", 1000],
  [/^(m|mins?|minutes?)$/, "time", 60_000],
  [/^(h|hrs?|hours?)$/, "time", 3_600_000],
  [/^(d|days?)$/, "time", 86_400_000],
  [/^(w|weeks?)$/, "time", 604_800_000],
  [/^(b|bytes?|octets?)$/, "size", 1],
  [/^(%|percent)$/, "%", 1],
];
const PREFIXES = Object.entries({ "": 1, ki: 2 ** 10, mi: 2 ** 20, gi: 2 ** 30, k: 1e3, m: 1e6, g: 1e9 });
const EXAMPLES: Record<string, string> = {
  rate: "64k, 1.5 Mbit/s or 4000 cells/s",
  time: "500 ms, 90 s, 5 min or 2 h",
  size: "512 or 4 KiB",
  "%": "80 or 99.5%",
};
const NUMBER = /^([+-]?) ?([.,]?\d(?:[\d.,]|[ '’_](?=\d))*)(e[+-]?\d+)? ?(.*)$/i;

/** `Mbit/s` is a prefix and a unit. Times and percentages take no prefix, so `5m` is minutes there. */
function unitNamed(name: string, dimension?: string): Unit | undefined {
  for (const [prefix, factor] of PREFIXES) {
    if (!name.startsWith(prefix)) continue;
    for (const [spellings, found, size] of UNITS) {
      const takesPrefix = found === "rate" || found === "size";
      if ((dimension ?? found) === found && (takesPrefix || !prefix) && spellings.test(name.slice(prefix.length)))
        return { dimension: found, size: size * factor };
    }
  }
  return undefined;
}

const squeeze = (unit: string): string => unit.toLowerCase().replaceAll(" ", "");

/** How many of the field's unit one of the typed unit is. */
function factorOf(typed: string, fieldUnit: string): number | undefined {
  if (typed === "") return 1;
  const own = unitNamed(fieldUnit);
  const named = own && unitNamed(typed, own.dimension);
  if (named) return named.size / own.size;
  if (own?.dimension === "time" || own?.dimension === "%") return undefined;
  // A prefix alone replaces that of the field: `64k` in a field of Mbit/s is 64 kbit/s.
  const ownPrefix = (own && PREFIXES.find(([prefix]) => prefix && fieldUnit.startsWith(prefix))?.[1]) ?? 1;
  const endings = ["", fieldUnit, fieldUnit.replace(/^[^/]*/, "")];
  const factor = PREFIXES.find(([prefix]) => endings.some((ending) => typed === prefix + ending))?.[1];
  return factor && factor / ownPrefix;
}

/** Digits with a decimal point and no grouping. A lone comma before three digits groups them, as the pages write it. */
function plainDigits(digits: string): string | undefined {
  const grouped = /^([1-9]\d{0,2}([ '’_,.])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(digits);
  if (grouped && !/^\d+\.\d+$/.test(digits)) return `${grouped[1]?.replace(/\D/g, "")}.${grouped[3] ?? ""}`;
  return /^\d*[.,]?\d*$/.test(digits) ? digits.replace(",", ".") : undefined;
}

/** Reads a number as people type it: `5M`, `1,5 Mbit/s`, `5e6`, `64 000`, `2 min`. */
export function readNumber(text: string, { unit = "", whole, min, max }: NumberRules = {}): TypedNumber {
  const tidy = text.trim().replace(/\s+/g, " ").replace("−", "-");
  const own = unitNamed(squeeze(unit));
  const advice = `Write it like ${EXAMPLES[own?.dimension ?? ""] ?? (whole ? "25 or 2k" : "25, 0.5 or 2k")}`;
  const [, sign = "", digits = "", exponent = "", typedUnit = ""] = NUMBER.exec(tidy) ?? [];
  const plain = digits && plainDigits(digits);
  if (!plain) return { problem: `Not a number. ${advice}` };
  const factor = factorOf(squeeze(typedUnit), squeeze(unit));
  if (factor === undefined) return { problem: `“${typedUnit}” is not a unit of this field. ${advice}` };
  if (own?.dimension === "rate" && /B(?!it|IT)|byte/.test(typedUnit))
    return { problem: `“${typedUnit}” could mean bytes. Write bit/s` };
  // 1,544 Mbit/s is a T1 to one reader and a thousand of them to another.
  if (
    /^[1-9]\d{0,2},\d{3}$/.test(digits) &&
    (exponent || (own?.dimension !== "time" && factor * (own?.size ?? 1) >= 1e6))
  )
    return { problem: `Write ${digits.replace(",", ".")} or ${digits.replace(",", "")}: the comma could mean either` };
  const number = Number(sign + plain + exponent);
  // Rounding hides the binary remainder of a product such as 1.1 × 1000.
  const value = (factor === 1 ? number : Number((number * factor).toPrecision(15))) + 0;
  if (!(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) return { problem: "That number is too large" };
  if (whole && !Number.isInteger(value)) return { problem: `${exactText(value, unit)} is not a whole number` };
  if (min !== undefined && value < min) return { problem: `At least ${exactText(min, unit)}` };
  if (max !== undefined && value > max) return { problem: `At most ${exactText(max, unit)}` };
  return { value };
}

const exact = new Intl.NumberFormat("en", { maximumSignificantDigits: 15, useGrouping: false });

/** Unrounded, and without the commas that could be taken for a decimal mark. */
export function exactText(value: number, unit = ""): string {
  const scale = scaleFor(unit, unit === "bit/s" ? value : 0);
  return `${exact.format(value / scale.divisor)}${/^(%|\/|$)/.test(unit) ? "" : " "}${scale.unit}`;
}
