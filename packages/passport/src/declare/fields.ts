import type { FieldInfo, FieldType } from "../kinds/types.ts";
import type { Counter } from "./counters.ts";
import type { Source } from "./row.ts";
import { bitsOf, type From, numberOf, textOf, truthOf } from "./sources.ts";

type Description = Omit<FieldInfo, "key" | "section"> & { section?: string };

export interface ValueField<T> {
  info: Description;
  source: Source<T>;
}

export interface RateField {
  info: Description;
  counter: Counter;
}

export type Leaf = ValueField<unknown> | RateField;

/** Fields that a component has or lacks together. */
export interface Group<F = Record<string, Leaf>> {
  present: Source<boolean>;
  members: F;
}

export type Fields = Record<string, Leaf | Group>;

export type Values<F> = {
  -readonly [K in keyof F]:
    | (F[K] extends ValueField<infer T> ? T : F[K] extends Group<infer M> ? Values<M> : number)
    | null;
};

/** A unit, none (the empty text), or the field that holds it. */
type Unit = string | { field: string };

function describe(type: FieldType, label: string, help?: string, unit: Unit = ""): Description {
  const units = typeof unit === "string" ? unit && { unit } : { unitField: unit.field };
  return { type, label, metric: false, ...(help && { help }), ...units };
}

/** Keeps a field in history, and offers it to alert rules. */
export const metric = <F extends Leaf>(field: F): F => ({ ...field, info: { ...field.info, metric: true } });

/** Records each change of its value as an event. */
export const tracked = <F extends Leaf>(field: F): F => ({ ...field, info: { ...field.info, tracked: true } });

/** Tracks a field that changes only by provisioning or by an operator's command. */
export const provisioned = <F extends Leaf>(field: F): F =>
  tracked({ ...field, info: { ...field.info, provisioned: true } });

export function gauge(from: From<number>, label: string, unit: Unit = "", help?: string): ValueField<number> {
  return { info: describe("number", label, help, unit), source: numberOf(from) };
}

export function rate(counter: Counter, label: string, unit: string, help?: string): RateField {
  return { info: describe("number", label, help, unit), counter };
}

/** History stores a metric's state by its position in `states`: add new ones at the end. */
export function state(from: From<string>, label: string, states: readonly string[], help?: string): ValueField<string> {
  return { info: { ...describe("state", label, help), states }, source: textOf(from) };
}

export function flag(from: From<boolean>, label: string, help?: string): ValueField<boolean> {
  return { info: describe("boolean", label, help), source: truthOf(from) };
}

export function text(from: From<string>, label: string, help?: string): ValueField<string> {
  return { info: describe("text", label, help), source: textOf(from) };
}

export function link(from: From<string>, label: string, help?: string): ValueField<string> {
  return { info: describe("component", label, help), source: textOf(from) };
}

export function list(from: From<string[]>, label: string, help?: string): ValueField<string[]> {
  return { info: describe("texts", label, help), source: bitsOf(from) };
}

export function texts(source: Source<string[]>, label: string, help?: string): ValueField<string[]> {
  return { info: { ...describe("texts", label, help), verbatim: true }, source };
}

export function links(source: Source<string[]>, label: string, help?: string): ValueField<string[]> {
  return { info: { ...describe("texts", label, help), links: true }, source };
}

export const PRIORITIES = [0, 1, 2, 3, 4] as const;

export function byPriority(
  source: Source<(number | null)[]>,
  label: string,
  unit: Unit,
  help?: string,
): ValueField<(number | null)[]> {
  const elements = PRIORITIES.map((priority) => `Priority ${priority}`);
  return { info: { ...describe("numbers", label, help, unit), elements }, source };
}

export function table<R>(
  source: Source<R[]>,
  label: string,
  columns: { [K in keyof R & string]: readonly [type: FieldType, label: string, unit?: string] },
  help?: string,
): ValueField<R[]> {
  const described = Object.entries<readonly [FieldType, string, string?]>(columns).map(([key, column]) => ({
    ...describe(column[0], column[1], undefined, column[2]),
    key,
    section: label,
  }));
  return { info: { ...describe("table", label, help), columns: described }, source };
}

export function group<F extends Record<string, Leaf>>(present: Source<boolean>, members: F): Group<F> {
  return { present, members };
}

/** Puts fields under a heading of the detail page. */
export function section<F extends Fields>(heading: string, fields: F): F {
  const placed = Object.entries(fields).map(([key, field]) => [
    key,
    "members" in field
      ? { ...field, members: section(heading, field.members) }
      : { ...field, info: { ...field.info, section: heading } },
  ]);
  return Object.fromEntries(placed) as F;
}
