import type { SnmpValue } from "@trunkwatch/snmp";
import { WIDE_BITS } from "../declare/counters.ts";
import type { Cell, Count, Row, Source, Value } from "../declare/row.ts";
import { valueAt } from "../kinds/values.ts";
import type { Access, ClassPlan } from "./plan.ts";
import type { Polled, RawCell } from "./polled.ts";
import { ownerOf, type RowFinder } from "./row-finder.ts";

/** What a source gives when a column that it needs was not read to the end. */
export const UNREAD = Symbol("unread");

const NONE: readonly never[] = [];
const NO_INDEX: number[] = [];

function countOf({ index, raw }: RawCell, lagMs: number): Count | undefined {
  if (raw.type === "counter64")
    return { index, value: Number(BigInt.asUintN(WIDE_BITS, raw.value)), bits: WIDE_BITS, lagMs };
  return typeof raw.value === "number" ? { index, value: raw.value >>> 0, bits: 32, lagMs } : undefined;
}

const lookingBack = new Map<Source<unknown>, string[]>();

/** What a source has ever asked for of the time and the reading before. With any, it may change while its columns do not. */
export const keysLookedBackAt = (source: Source<unknown>): readonly string[] | undefined => lookingBack.get(source);

export class ComponentRow implements Row {
  readonly name: string;
  readonly className: string;
  part = 0;
  /** When it was read. */
  now = "";
  /** The reading that this one replaces. */
  last: object | undefined;
  /** Where there is a finder: the component's number among those of its kind. */
  number = 0;
  readonly plan: ClassPlan;
  readonly #polled: Polled;
  readonly #finder: RowFinder | undefined;
  readonly #instance: string | undefined;
  #keys: string[] | undefined;
  #cells: Map<string, readonly Cell[]> | undefined;
  #missed = false;
  #source: Source<unknown> | undefined;
  #factorSource: Source<number> | undefined;
  #factor: number | null = null;

  /** It is found by its instance, or in a read that found the same rows by its `number`. */
  constructor(polled: Polled, plan: ClassPlan, foundBy: string | RowFinder, name: string) {
    this.name = name;
    this.className = plan.componentClass.name;
    this.#polled = polled;
    this.plan = plan;
    if (typeof foundBy === "string") this.#instance = foundBy;
    else this.#finder = foundBy;
  }

  get instance(): string {
    return this.#instance ?? this.#finder?.instanceOf(this.number) ?? "";
  }

  evaluate<T>(source: Source<T>): T | null | typeof UNREAD {
    this.#missed = false;
    this.#source = source;
    const value = source.read(this);
    this.#source = undefined;
    return this.#missed ? UNREAD : value;
  }

  get readAt(): string {
    this.#lookBack("readAt");
    return this.now;
  }

  /** A counter's scale or ceiling. Most of a component's counters have the same one. */
  factor(source: Source<number>): number | null {
    if (source !== this.#factorSource) this.#factor = source.read(this);
    this.#factorSource = source;
    return this.#factor;
  }

  value(attribute: string): Value | null {
    const access = this.plan.accesses.get(attribute);
    if (!access) return null;
    if (access.depth === undefined) return this.cells(attribute)[0]?.value ?? null;
    const raw = this.#only(access);
    return raw ? this.#polled.decode(access.attribute, raw, this.name) : null;
  }

  cells(attribute: string): readonly Cell[] {
    const known = this.#cells?.get(attribute);
    const access = this.plan.accesses.get(attribute);
    if (known || !access) return known ?? NONE;
    const raws = this.#all(access);
    if (raws.length === 0) return NONE;
    this.#cells ??= new Map();
    const cells: Cell[] = [];
    for (const { index, raw } of raws) {
      const value = this.#polled.decode(access.attribute, raw, this.name);
      if (value !== null) cells.push({ index, value });
    }
    this.#cells.set(attribute, cells);
    return cells;
  }

  counts(attribute: string): readonly Count[] {
    const access = this.plan.accesses.get(attribute);
    if (!access) return NONE;
    if (access.depth !== undefined) {
      const raw = this.#only(access);
      if (!raw) return NONE;
      const count = countOf({ index: NO_INDEX, raw }, this.#polled.column(access).lagMs ?? 0);
      if (count) return [count];
    }
    const counts: Count[] = [];
    for (const cell of this.#all(access)) {
      const count = countOf(cell, this.#polled.column(access).lagMs ?? 0);
      if (count) counts.push(count);
      else this.#polled.report(access.attribute, this.name, "wrongType", "did not arrive as a number");
    }
    return counts;
  }

  previous(key: string): unknown {
    this.#lookBack(key);
    return this.lastValue(key);
  }

  lastValue(key: string): unknown {
    return this.last ? valueAt(this.last, key) : null;
  }

  #lookBack(key: string): void {
    const keys = this.#source && (lookingBack.get(this.#source) ?? []);
    if (this.#source && keys && !keys.includes(key)) lookingBack.set(this.#source, [...keys, key]);
  }

  /** A subcomponent of which there is only one has the index 1. */
  #keyAt(depth: number): string {
    if (depth === 0) return this.instance;
    this.#keys ??= [];
    this.#keys[depth] ??= this.instance + ".1".repeat(depth);
    return this.#keys[depth];
  }

  #only(access: Access): SnmpValue | undefined {
    const located = this.#finder?.locate(this.plan, access);
    if (located) {
      const row = located.bounds[2 * this.number] ?? 0;
      return row === located.bounds[2 * this.number + 1] ? undefined : located.rows.value(row);
    }
    const { rows, complete } = this.#polled.column(access);
    const raw = rows.size === 0 ? undefined : rows.get(this.#keyAt(access.depth ?? 0));
    if (!raw && !complete) this.#missed = true;
    return raw;
  }

  #all(access: Access): readonly RawCell[] {
    if (access.depth !== undefined) {
      const raw = this.#only(access);
      return raw ? [{ index: NO_INDEX, raw }] : NONE;
    }
    const located = this.#finder?.locate(this.plan, access);
    if (located) {
      const { bounds, indexes, rows } = located;
      const cells: RawCell[] = [];
      for (let row = bounds[2 * this.number] ?? 0; row < (bounds[2 * this.number + 1] ?? 0); row++) {
        const index = indexes[row];
        if (index) cells.push({ index, raw: rows.value(row) });
      }
      return cells;
    }
    const { rows, complete } = this.#polled.column(access);
    // Nothing tells whether a vector in an unfinished column has all its elements.
    if (!complete) this.#missed = true;
    if (!complete || rows.size === 0) return NONE;
    return this.#polled.grouped(access).get(ownerOf(this.plan, access, this.instance)) ?? NONE;
  }
}
