/** A decoded value: a number, an enum label, a text, a component's name, or the names of the set bits. */
export type Value = number | string | string[];

/** One value of a vector, a matrix or a replicated subcomponent. */
export interface Cell {
  /** The index arcs after those of the component being read. */
  index: number[];
  value: Value;
}

/** A counter's value, modulo `2 ** bits`. */
export interface Count {
  index: number[];
  value: number;
  bits: number;
  /** How long after the uptime it was read. */
  lagMs: number;
}

/**
 * One component, as a declaration sees it. An attribute is named from the component's class on (`PaUsedLc` in a
 * `trk` is `trkPaUsedLc`), or in full where it belongs to another class. One that a class or family lacks is absent.
 */
export interface Row {
  readonly name: string;
  readonly className: string;
  /** Which of the component's parts is being read, in a kind that has `parts`. */
  readonly part: number;
  /** ISO 8601. */
  readonly readAt: string;
  value(attribute: string): Value | null;
  cells(attribute: string): readonly Cell[];
  counts(attribute: string): readonly Count[];
  /** The field's value in the reading before. */
  previous(key: string): unknown;
}

/** How a value follows from a component's attributes. Whatever `uses` names is polled. */
export interface Source<T> {
  uses: readonly string[];
  read(row: Row): T | null;
}
