import { invalidField } from "../http/errors.ts";

/** One bit of a mask for each. */
const MAX_WORDS = 24;

/** Far more than the largest network has at one time, so that only texts long out of use can fill it. */
const MAX_TERMS = 2_000_000;

/** Rows of term ids, end to end. Each row begins with its length. */
export type TermRows = Uint32Array;

/** A number for each term, such as the mask of the words that it contains. Each is worked out when first asked for. */
export class TermScores {
  /** Stored plus one, so that 0 means not yet known. */
  #known: Int32Array;

  constructor(
    private readonly texts: readonly string[],
    private readonly score: (text: string) => number,
  ) {
    this.#known = new Int32Array(texts.length);
  }

  of(id: number): number {
    return (this.#known[id] || this.#workOut(id)) - 1;
  }

  #workOut(id: number): number {
    if (id >= this.#known.length) {
      const larger = new Int32Array(2 * this.texts.length);
      larger.set(this.#known);
      this.#known = larger;
    }
    const stored = this.score(this.texts[id] ?? "") + 1;
    this.#known[id] = stored;
    return stored;
  }
}

/**
 * Gives each distinct text an id. Component names repeat from switch to switch, so a search that tests each distinct
 * text once, and then only adds up ids, does a small part of the work.
 */
export class Vocabulary {
  readonly #ids = new Map<string, number>();
  readonly #lowerCase: string[] = [];

  /** Terms are never removed. The owner of a full vocabulary starts a new one. */
  get isFull(): boolean {
    return this.#ids.size > MAX_TERMS;
  }

  encode(rows: Iterable<readonly string[]>): TermRows {
    const ids: number[] = [];
    for (const row of rows) {
      ids.push(row.length);
      for (const text of row) ids.push(this.#ids.get(text) ?? this.#add(text));
    }
    return Uint32Array.from(ids);
  }

  /** Calls `score` at most once for each term, with its text in lower case. It must not return a negative number. */
  memoize(score: (text: string) => number): TermScores {
    return new TermScores(this.#lowerCase, score);
  }

  #add(text: string): number {
    const id = this.#lowerCase.push(text.toLowerCase()) - 1;
    this.#ids.set(text, id);
    return id;
  }
}

export function checkWordCount(words: readonly string[]): void {
  if (words.length > MAX_WORDS) throw invalidField("q", `Give at most ${MAX_WORDS} words`);
}

/** Calls `found` for each row whose terms have, between them, all the bits of `wanted`. `start` is at its first term. */
export function findRows(
  rows: TermRows,
  masks: TermScores,
  wanted: number,
  found: (row: number, start: number) => void,
): void {
  for (let row = 0, at = 0; at < rows.length; row++) {
    const start = at + 1;
    const end = start + (rows[at] ?? 0);
    let mask = 0;
    for (at = start; at < end; at++) mask |= masks.of(rows[at] ?? 0);
    if ((mask & wanted) === wanted) found(row, start);
  }
}

/** The mask of the words that are in a text. This is the inner loop of a search. */
export function wordsIn(text: string, words: readonly string[]): number {
  let mask = 0;
  for (let bit = 0; bit < words.length; bit++) if (text.includes(words[bit] ?? "")) mask |= 1 << bit;
  return mask;
}
