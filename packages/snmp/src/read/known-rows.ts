import {
  contentOf,
  isPlain,
  isWord,
  pushArcs,
  readArcs,
  readWord,
  TAG,
  valueOfContent,
  valueOfWord,
} from "../session/wire.ts";
import type { RowMemory, SnmpValue } from "../types.ts";
import type { ColumnSet } from "./column-set.ts";
import type { ColumnMemory } from "./memory.ts";
import { LONGEST_OID_BYTES } from "./sizes.ts";

/** Replaced texts are dropped once there are this many more than there were in use. */
const SPARE_TEXTS = 256;

const SAME = 0;
export const CHANGED = 1;
export const UNRECOGNIZED = 2;

/**
 * A switch's rows and their last values, in a few flat arrays: five bytes for a value, and no object.
 * Columns are numbered as in `set.outer`, and their values are the cells from `firstCell[n]` to `firstCell[n + 1]`.
 */
export class KnownRows {
  /** For each column: which of `lists` holds its instances, or -1 if it must be explored. */
  readonly list: Int16Array;
  readonly firstCell: Uint32Array;
  readonly valueBytes: Uint16Array;
  readonly exitBytes: Uint16Array;
  readonly followsOn: Uint8Array;
  /** The arcs of all instances. Instance `n` lies from `instanceAt[n]` to `instanceAt[n + 1]`. */
  readonly arcs: Uint8Array;
  readonly instanceAt: Uint32Array;
  /** For each list: the number of its first instance. */
  readonly firstInstance: number[] = [];
  /** 0 until a cell has a value. */
  readonly #tags: Uint8Array;
  /** A 32-bit number, or a place in `#texts`. */
  readonly #words: Int32Array;
  #texts: string[] = [];
  #textsInUse = 0;

  constructor(
    readonly set: ColumnSet,
    readonly memory: RowMemory,
    remembered: ReadonlyMap<string, ColumnMemory>,
  ) {
    const count = set.outer.length;
    this.list = new Int16Array(count).fill(-1);
    this.firstCell = new Uint32Array(count + 1);
    this.valueBytes = new Uint16Array(count);
    this.exitBytes = new Uint16Array(count);
    this.followsOn = new Uint8Array(count);
    const arcs: number[] = [];
    const instanceAt = [0];
    const lists = new Map<readonly string[], { number: number; longest: number }>();
    let cells = 0;
    for (const [column, { oid, bytes, isPlain }] of set.outer.entries()) {
      const known = remembered.get(oid);
      if (known && isPlain && !known.endsBadly && !known.endlessFor) {
        const list = lists.get(known.instances) ?? this.#addList(known.instances, arcs, instanceAt);
        lists.set(known.instances, list);
        if (bytes.length + list.longest <= LONGEST_OID_BYTES) {
          this.list[column] = list.number;
          cells += known.instances.length;
        }
        this.valueBytes[column] = known.valueBytes;
        this.exitBytes[column] = known.exitBytes;
        this.followsOn[column] = Number(known.followsOn);
      }
      this.firstCell[column + 1] = cells;
    }
    this.arcs = new Uint8Array(arcs);
    this.instanceAt = new Uint32Array(instanceAt);
    this.#tags = new Uint8Array(cells);
    this.#words = new Int32Array(cells);
  }

  #addList(instances: readonly string[], arcs: number[], instanceAt: number[]): { number: number; longest: number } {
    this.firstInstance.push(instanceAt.length - 1);
    let longest = 0;
    for (const instance of instances) {
      const before = arcs.length;
      pushArcs(arcs, instance);
      instanceAt.push(arcs.length);
      longest = Math.max(longest, arcs.length - before);
    }
    return { number: this.firstInstance.length - 1, longest };
  }

  rowCount(column: number): number {
    return (this.firstCell[column + 1] ?? 0) - (this.firstCell[column] ?? 0);
  }

  hasValues(column: number): boolean {
    return this.rowCount(column) > 0 && this.#tags[(this.firstCell[column + 1] ?? 0) - 1] !== 0;
  }

  /** Stores a value as it lies in a datagram. */
  take(cell: number, tag: number, datagram: Buffer, start: number, end: number): number {
    if (!isPlain(tag, end - start, datagram[start])) return UNRECOGNIZED;
    const last = this.#words[cell] ?? 0;
    let word = last;
    if (isWord(tag)) word = readWord(datagram, tag, start, end);
    else if (this.#tags[cell] !== tag || !spells(datagram, start, end, this.#texts[last] ?? ""))
      word = this.#texts.push(datagram.toString("latin1", start, end)) - 1;
    if (word === last && this.#tags[cell] === tag) return SAME;
    this.#tags[cell] = tag;
    this.#words[cell] = word;
    return CHANGED;
  }

  /** Stores a column's values, which must be those of its remembered instances. */
  fill(column: number, values: Iterable<SnmpValue>): void {
    let cell = this.firstCell[column] ?? 0;
    for (const value of values) {
      this.#tags[cell] = TAG[value.type];
      this.#words[cell++] = typeof value.value === "number" ? value.value : this.#texts.push(contentOf(value)) - 1;
    }
  }

  /** Drops the texts that were replaced, and keeps one of each that is repeated. */
  tidy(): void {
    if (this.#texts.length <= this.#textsInUse + SPARE_TEXTS) return;
    const places = new Map<string, number>();
    for (let cell = 0; cell < this.#tags.length; cell++) {
      const tag = this.#tags[cell] ?? 0;
      if (tag === 0 || isWord(tag)) continue;
      const text = this.#texts[this.#words[cell] ?? 0] ?? "";
      if (!places.has(text)) places.set(text, places.size);
      this.#words[cell] = places.get(text) ?? 0;
    }
    this.#texts = [...places.keys()];
    this.#textsInUse = places.size;
  }

  instancesOf(list: number, count: number): string[] {
    const first = this.firstInstance[list] ?? 0;
    return Array.from({ length: count }, (_, row) =>
      readArcs(this.arcs, this.instanceAt[first + row] ?? 0, this.instanceAt[first + row + 1] ?? 0).join("."),
    );
  }

  value(cell: number): SnmpValue {
    const [tag, word] = [this.#tags[cell] ?? 0, this.#words[cell] ?? 0];
    return isWord(tag) ? valueOfWord(tag, word) : valueOfContent(tag, this.#texts[word] ?? "");
  }
}

function spells(bytes: Uint8Array, start: number, end: number, text: string): boolean {
  if (end - start !== text.length) return false;
  for (let at = 0; at < text.length; at++) if (bytes[start + at] !== text.charCodeAt(at)) return false;
  return true;
}
