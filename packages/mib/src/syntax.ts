import type { StoredSyntax } from "./stored.ts";
import type { Range, Syntax, ValueKind } from "./types.ts";

const KINDS: Record<string, ValueKind> = {
  INTEGER: "integer",
  Integer32: "integer",
  InterfaceIndex: "integer",
  NonReplicated: "integer",
  Unsigned32: "unsigned",
  Gauge32: "unsigned",
  Hex: "unsigned",
  Counter32: "counter",
  PassportCounter64: "counter",
  TimeTicks: "timeTicks",
  Unsigned64: "unsigned64",
  Gauge64: "unsigned64",
  "OCTET STRING": "hex",
  HexString: "hex",
  DashedHexString: "hex",
  DisplayString: "text",
  AsciiString: "text",
  AsciiStringIndex: "text",
  ExtendedAsciiString: "text",
  DigitString: "text",
  WildcardedDigitString: "text",
  IntegerSequence: "text",
  EnterpriseDateAndTime: "text",
  DateAndTime: "dateAndTime",
  IpAddress: "ipAddress",
  "OBJECT IDENTIFIER": "oid",
  Link: "link",
  RowPointer: "link",
};

export const MAX_UNSIGNED = 0xffff_ffff;
/** The lowest value that a short Gauge without its leading zero byte turns into. */
export const SIGN_EXTENDED = 0xff80_0000;

const LARGEST_SCALE = 1000;
/** From OC-3, the fastest port that many of the ranges allow for, to OC-48. */
const GROWTH = 16;

/**
 * Fielded software is later than the MIBs, so a range that measures capacity (speeds, cell rates, connections) may have
 * grown. A small range is a scale (a percentage, a priority), as is a fixed-point one, and is taken at its word.
 * Zero always passes, because a switch uses it for "not set".
 */
function plausibleRange(kind: ValueKind, ranges: readonly Range[]): Range {
  if (ranges.length === 0) return [kind === "integer" ? -(2 ** 31) : 0, MAX_UNSIGNED];
  const min = Math.min(0, ...ranges.map(([low]) => low));
  const max = Math.max(...ranges.map(([, high]) => high));
  if (kind === "fixedPoint" || max <= LARGEST_SCALE) return [min, max];
  return [min * GROWTH, Math.max(max, Math.min(max * GROWTH, SIGN_EXTENDED - 1))];
}

export function expandSyntax({ name, ranges = [], sizes = [], labels }: StoredSyntax): Syntax {
  const decimals = Number(/^FixedPoint(\d)$/.exec(name)?.[1] ?? 0);
  const labelled = name === "OCTET STRING" ? "bits" : "enum";
  const kind = labels ? labelled : decimals > 0 ? "fixedPoint" : KINDS[name];
  if (!kind) throw new Error(`The syntax ${name} has no decoder`);
  return {
    name,
    kind,
    decimals,
    ranges,
    sizes,
    labels: new Map(Object.entries(labels ?? {}).map(([number, label]) => [Number(number), label])),
    plausible: plausibleRange(kind, ranges),
  };
}

/** The number behind an enum or bit label in any case, or behind a number written as text. */
export function numberOfLabel(syntax: Syntax, label: string): number | undefined {
  let inOtherCase: number | undefined;
  for (const [number, known] of syntax.labels) {
    if (known === label) return number;
    if (known.length === label.length && known.toLowerCase() === label.toLowerCase()) inOtherCase = number;
  }
  return inOtherCase ?? (/^-?\d+$/.test(label) ? Number(label) : undefined);
}
