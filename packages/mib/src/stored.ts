import type { Family, Range } from "./types.ts";

/** The layout of catalog.json. Names are without the Carrier family's `msc`; arcs count from the family's root. */
export interface StoredCatalog {
  families: Record<Family, StoredFamily>;
  syntaxes: StoredSyntax[];
  classes: Shared<StoredClass>[];
  tables: Shared<StoredTable>[];
}

/** What both families define alike is stored once, without `only`. */
export type Shared<T> = T & { only?: Family };

export interface StoredFamily {
  root: string;
  /** By sysObjectID. */
  products: Record<string, string>;
}

export interface StoredSyntax {
  name: string;
  ranges?: Range[];
  sizes?: Range[];
  /** The labels of an enumeration or of a bit set, by number. */
  labels?: Record<string, string>;
}

export interface StoredClass {
  arcs: string;
  name: string;
  longName?: string;
}

/** A table, or a group of scalars, which has no `index`. */
export interface StoredTable {
  arcs: string;
  name: string;
  module: string;
  index?: string[];
  notImplemented?: true;
  columns: StoredColumn[];
}

/** `flags` has `r` if it can be read, `w` if it can be written and `o` if it is obsolete. */
export type StoredColumn = [arc: number, name: string, syntax: number, flags: string];
