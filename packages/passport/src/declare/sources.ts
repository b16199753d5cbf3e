import type { Cell, Row, Source, Value } from "./row.ts";

/** An attribute, attributes in order of preference, or a computation. */
export type From<T> = string | readonly string[] | Source<T>;

type Results<S> = { [I in keyof S]: S[I] extends Source<infer T> ? T | null : never };

export function firstOf<T>(...sources: Source<T>[]): Source<T> {
  return {
    uses: sources.flatMap(({ uses }) => uses),
    read(row) {
      for (const source of sources) {
        const value = source.read(row);
        if (value !== null) return value;
      }
      return null;
    },
  };
}

function typed<T>(from: From<T>, narrow: (value: Value | null) => T | null): Source<T> {
  if (typeof from === "string") return { uses: [from], read: (row) => narrow(row.value(from)) };
  return "read" in from ? from : firstOf(...from.map((attribute) => typed<T>(attribute, narrow)));
}

export const numberOf = (from: From<number>): Source<number> =>
  typed(from, (value) => (typeof value === "number" ? value : null));

/** A text, an enum label or the name that a link points to. An empty one is unknown. */
export const textOf = (from: From<string>): Source<string> =>
  typed(from, (value) => (typeof value === "string" ? value.trim() || null : null));

export const bitsOf = (from: From<string[]>): Source<string[]> =>
  typed(from, (value) => (Array.isArray(value) ? value : null));

const TRUTH = new Map<Value | null, boolean>([
  ["yes", true],
  ["true", true],
  ["no", false],
  ["false", false],
]);

export const truthOf = (from: From<boolean>): Source<boolean> => typed(from, (value) => TRUTH.get(value) ?? null);

export const isOn = (from: From<string>): Source<boolean> => convert(textOf(from), (label) => label === "on");

/** Needs no attribute: it follows from the component's name or class. */
export function fromRow<T>(read: (row: Row) => T | null): Source<T> {
  return { uses: [], read };
}

export function convert<T, U>(source: Source<T>, change: (value: T, row: Row) => U | null): Source<U> {
  return {
    uses: source.uses,
    read(row) {
      const value = source.read(row);
      return value === null ? null : change(value, row);
    },
  };
}

export function combine<const S extends readonly Source<unknown>[], U>(
  sources: S,
  compute: (values: Results<S>, row: Row) => U | null,
): Source<U> {
  return {
    uses: sources.flatMap(({ uses }) => uses),
    read: (row) => compute(sources.map((source) => source.read(row)) as Results<S>, row),
  };
}

/** The first of the attributes that has any values. */
export function cellsOf(...attributes: string[]): Source<readonly Cell[]> {
  return firstOf(
    ...attributes.map((attribute) => ({
      uses: [attribute],
      read(row: Row): readonly Cell[] | null {
        const cells = row.cells(attribute);
        return cells.length > 0 ? cells : null;
      },
    })),
  );
}

export function numberAt(cells: readonly Cell[] | null, position: number): number | null {
  const value = cells?.find(({ index }) => index.at(-1) === position)?.value;
  return typeof value === "number" ? value : null;
}

/** The text or label of the subcomponent with this number. */
export function textAt(cells: readonly Cell[] | null, instance: number): string | null {
  const value = cells?.find(({ index }) => index[0] === instance)?.value;
  return typeof value === "string" ? value.trim() || null : null;
}

export const elementOf = (attributes: readonly string[], position: number): Source<number> =>
  convert(cellsOf(...attributes), (cells) => numberAt(cells, position));

/** The texts or links of a list, without its empty entries. */
export const textsOf = (...attributes: string[]): Source<string[]> =>
  convert(cellsOf(...attributes), (cells) =>
    cells.flatMap(({ value }) => (typeof value === "string" && value.trim() ? [value.trim()] : [])),
  );

export const exists = (...attributes: string[]): Source<boolean> => ({
  uses: attributes,
  read: (row) => attributes.some((attribute) => row.value(attribute) !== null),
});

/** Unknown where the switch gives the number that stands for "unknown". */
export const unless = (placeholder: number, from: From<number>): Source<number> =>
  convert(numberOf(from), (value) => (value === placeholder ? null : value));

/** The number in an enum label such as `n3` or `pool2`. */
export const labelledNumber = (from: From<string>): Source<number> =>
  convert(textOf(from), (label) => (/^[a-z]*\d+$/.test(label) ? Number(label.replace(/\D/g, "")) : null));

/** Keeps the field's last value while the switch gives none. */
export const remembered = (key: string, source: Source<string>): Source<string> =>
  firstOf(
    source,
    fromRow((row) => {
      const last = row.previous(key);
      return typeof last === "string" ? last : null;
    }),
  );

/** Unknown if any term is. */
export function total(terms: readonly (number | null)[]): number | null {
  return terms.reduce<number | null>((sum, term) => (sum === null || term === null ? null : sum + term), 0);
}

/** Of those that are known. */
export function highest(values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? Math.max(...known) : null;
}

export const highestOf = (...attributes: string[]): Source<number> => combine(attributes.map(numberOf), highest);

export const sumOf = (...sources: Source<number>[]): Source<number> => combine(sources, total);

/** A utilization as a rate. */
export const shareOf = (percent: Source<number>, whole: Source<number>): Source<number> =>
  combine([percent, whole], ([share, all]) =>
    share === null || all === null ? null : Math.round((share * all) / 100),
  );

export const percentOf = (part: Source<number>, whole: Source<number>): Source<number> =>
  combine([part, whole], ([share, all]) =>
    share === null || all === null || all <= 0 ? null : Math.round((share / all) * 10_000) / 100,
  );
