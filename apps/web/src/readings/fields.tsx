import type { Row } from "@trunkwatch/api";
import { type FieldInfo, KINDS, type KindId, type ReadingOf, valueAt } from "@trunkwatch/passport/kinds";
import { Fragment, type ReactNode } from "react";
import { formatQuantity } from "../format/quantity.ts";
import { formatState } from "../format/words.ts";
import type { Cell } from "../table/columns.ts";
import type { Fact } from "../ui/Facts.tsx";
import { HealthMark } from "../ui/marks.tsx";
import { ComponentLink } from "./links.tsx";

type Paths<Values> = {
  [Key in keyof Values & string]: NonNullable<Values[Key]> extends string | number | boolean | readonly unknown[]
    ? Key
    : `${Key}.${keyof NonNullable<Values[Key]> & string}`;
}[keyof Values & string];

/** `speedBps`, `pors.cost`. */
export type FieldKey<K extends KindId> = Paths<ReadingOf<K>>;

export function fieldOf(kind: KindId, key: string): FieldInfo {
  const field = KINDS[kind].fields.find((candidate) => candidate.key === key);
  if (!field) throw new Error(`${KINDS[kind].plural} have no field ${key}`);
  return field;
}

/** Whether the reading has the part, such as `pors`, that a field belongs to. */
export function applies(row: object, key: string): boolean {
  const [group = key, member] = key.split(".");
  return member === undefined || valueAt(row, group) !== null;
}

export function unitOf(row: object, { unit, unitField }: FieldInfo): string | undefined {
  const own = unitField && valueAt(row, unitField);
  return (typeof own === "string" ? own : unit) || undefined;
}

export function numberAt(row: object, key: string): number | null {
  const value = valueAt(row, key);
  return typeof value === "number" ? value : null;
}

/** A value for sorting and export. */
export function cellAt(row: object, key: string): Cell {
  const value = valueAt(row, key);
  if (Array.isArray(value)) return value.join(", ");
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? value : null;
}

/** Any field's value as operators read it. Null where it is unknown. */
export function showField(row: Row, field: FieldInfo): ReactNode {
  if (field.key === "health") return <HealthMark health={row.health} stale={row.stale} readAt={row.readAt} />;
  const value = valueAt(row, field.key);
  if (!Array.isArray(value)) return showValue(row, field, value);
  if (value.length === 0) return <span className="muted">none</span>;
  return value.map((member, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: members can repeat, and hold no state
    <Fragment key={index}>
      {index > 0 && (field.type === "numbers" ? " · " : ", ")}
      {showValue(row, field, member) ?? formatQuantity(null)}
    </Fragment>
  ));
}

export function showValue(row: Row, field: FieldInfo, value: unknown): ReactNode {
  // An identifier is no quantity, and takes no thousands separator.
  if (typeof value === "number")
    return /Id$|^dlci$/.test(field.key) ? value : formatQuantity(value, unitOf(row, field));
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "string" || value === "") return null;
  if (field.type === "component" || field.links) return <ComponentLink switchId={row.switchId} name={value} />;
  return field.type === "text" || field.verbatim ? value : formatState(value);
}

export function factOf<R extends Row>(row: R, key: Paths<R>, changes?: Partial<Fact>): Fact {
  const field = fieldOf(row.kind, key);
  return { label: field.label, help: field.help, value: showField(row, field), ...changes };
}
