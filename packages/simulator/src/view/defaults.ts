import type { Attribute, Syntax, Table, Value } from "@trunkwatch/mib";
import { type Keyed, sortKey } from "./order.ts";

/** Labels that describe a healthy component with nothing special set, in order of preference. */
const PLAIN_LABELS = [
  ...["unlocked", "active", "nonVolatile", "notSet", "up", "normalCondition", "false", "no", "none"],
  ...["sameAsInterface", "sameAsCa", "derivedFromServiceCategory", "notApplicable", "off", "disabled"],
];

function plainLabel({ name, syntax }: Attribute): Value {
  if (name.endsWith("OperationalState")) return "enabled";
  const labels = [...syntax.labels.values()];
  return PLAIN_LABELS.find((label) => labels.includes(label)) ?? labels[0] ?? 0;
}

const shortest = ({ sizes }: Syntax): number => sizes[0]?.[0] ?? 0;

/** A value that the attribute's syntax allows. */
export function defaultValue(attribute: Attribute): Value {
  const { name, syntax } = attribute;
  // RowStatus and StorageType are plain integers where the catalog has no labels for them.
  if (name.endsWith("RowStatus") && syntax.labels.size === 0) return 1;
  switch (syntax.kind) {
    case "enum":
      return plainLabel(attribute);
    case "bits":
      return [];
    case "link":
      return null;
    case "oid":
      return "0.0";
    case "ipAddress":
      return "0.0.0.0";
    case "hex":
      return "00".repeat(shortest(syntax));
    case "dateAndTime":
      return "2000-01-01T00:00:00";
    case "text":
      if (syntax.name === "EnterpriseDateAndTime") return "0000-00-00 00:00:00".slice(0, shortest(syntax));
      if (syntax.name === "IntegerSequence" && shortest(syntax) > 1) return "0.".padEnd(shortest(syntax), "0");
      return "0".repeat(shortest(syntax));
    default: {
      const allowsZero = syntax.ranges.some(([low, high]) => low <= 0 && high >= 0);
      return allowsZero ? 0 : (syntax.ranges[0]?.[0] ?? 0) / 10 ** syntax.decimals;
    }
  }
}

/** One element of a vector or matrix, or the only one of a plain attribute. */
export interface Element extends Keyed {
  /** With its leading dot. */
  arcs: string;
  row: number;
  column: number;
}

const MAX_VECTOR_LENGTH = 64;

function domainOf({ syntax }: Attribute): number[] {
  if (syntax.labels.size > 0) return [...syntax.labels.keys()].sort((one, other) => one - other);
  return syntax.ranges.flatMap(([low, high]) =>
    Array.from({ length: Math.min(high - low + 1, MAX_VECTOR_LENGTH) }, (_, step) => low + step),
  );
}

export function elementsOf({ extraIndexes }: Table): Element[] {
  let indexes: number[][] = [[]];
  for (const part of extraIndexes) indexes = indexes.flatMap((before) => domainOf(part).map((arc) => [...before, arc]));
  return indexes.map((index) => ({
    key: sortKey(index.join(".")),
    arcs: index.map((arc) => `.${arc}`).join(""),
    row: index[0] ?? 0,
    column: index[1] ?? 0,
  }));
}
