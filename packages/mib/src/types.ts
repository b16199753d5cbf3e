export const FAMILIES = ["magellan", "carrier"] as const;
export type Family = (typeof FAMILIES)[number];

export type Range = [min: number, max: number];

/** How a value is decoded. The comments give the JavaScript type that comes out. */
export type ValueKind =
  /** number */
  | "integer"
  | "unsigned"
  | "counter"
  | "timeTicks"
  | "unsigned64"
  /** number, already divided by 10^decimals */
  | "fixedPoint"
  /** string: the label, or the number as text if the catalog has none */
  | "enum"
  /** string[]: the labels of the bits that are set */
  | "bits"
  /** string */
  | "text"
  | "hex"
  | "dateAndTime"
  | "ipAddress"
  | "oid"
  /** string: a component name, or the OID if its class is not in the catalog. null for none */
  | "link";

export interface Syntax {
  /** As the MIB declares it: `Unsigned32`, `FixedPoint1`, `Link`. */
  name: string;
  kind: ValueKind;
  decimals: number;
  /** In wire units, so a fixed-point range is not scaled. Empty if the MIB gives none. */
  ranges: readonly Range[];
  /** A string's lengths. */
  sizes: readonly Range[];
  /** Enum values or bit positions. */
  labels: ReadonlyMap<number, string>;
  /** The wire values that are believed. See `plausibleRange`. */
  plausible: Range;
}

export interface Attribute {
  /** Without the Carrier family's `msc`: `trkAdminState`. */
  name: string;
  /** As this family's MIB spells it. */
  mibName: string;
  /** The column, without an instance. */
  oid: string;
  syntax: Syntax;
  /** False for index columns, write-only columns and trap varbinds. */
  readable: boolean;
  writable: boolean;
  obsolete: boolean;
  table: Table;
}

/**
 * A `group` has one row per component. A `vector` or `matrix` has one or two more index parts. A `list` has one more,
 * which is the value itself. `other` belongs to no component: trap varbinds and the state summary.
 */
export type TableShape = "rowStatus" | "group" | "vector" | "matrix" | "list" | "other";

export interface Table {
  /** Without `Table`: `trkState`. */
  name: string;
  oid: string;
  /** Without the family's prefix and `MIB`: `AtmCore`. */
  module: string;
  shape: TableShape;
  implemented: boolean;
  owner: ComponentClass | undefined;
  /** The index parts that follow the owner's. */
  extraIndexes: readonly Attribute[];
  attributes: readonly Attribute[];
}

export interface ComponentClass {
  /** The prefix of its attributes' names: `atmIfVccTm`. */
  name: string;
  /** Its own word in a component name: `Tm`. */
  word: string;
  /** The word unabbreviated, `TrafficManagement`, where the MIB gives it. */
  longName: string;
  /** `AtmIf Vcc Tm` */
  path: string;
  oid: string;
  module: string;
  implemented: boolean;
  parent: ComponentClass | undefined;
  children: readonly ComponentClass[];
  rowStatus: Attribute;
  /** The index parts that this class adds to its parent's. */
  indexes: readonly Attribute[];
  /** True if there is at most one under a parent, so that its name has no `/`. */
  single: boolean;
  /** The RowStatus table first. */
  tables: readonly Table[];
}

export interface Component {
  class: ComponentClass;
  /** The arcs after a column's OID: `31.4.48.46.51.50`. */
  instance: string;
  /** `AtmIf/31 Vcc/0.32` */
  name: string;
}

export type Value = number | string | readonly string[] | null;
