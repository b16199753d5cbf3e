import {
  type FieldInfo,
  isCurrent,
  KIND_IDS,
  KINDS,
  type KindId,
  type Reading,
  valueAt,
} from "@trunkwatch/passport/kinds";
import type { StateChange } from "./store.ts";

const TRACKED = new Map(KIND_IDS.map((kind) => [kind, KINDS[kind].fields.filter(({ tracked }) => tracked)]));
const NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });

function textOf(value: unknown, { unit }: FieldInfo): string | null {
  if (Array.isArray(value)) return value.join(", ") || null;
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number") return [NUMBER.format(value), unit].filter(Boolean).join(unit === "%" ? "" : " ");
  return typeof value === "string" ? value : null;
}

/** Whether a reading has a place for the field. One stored by an earlier release may not, nor one that lacks its group. */
function hasField(reading: Reading, key: string): boolean {
  const dot = key.lastIndexOf(".");
  const holder = dot < 0 ? reading : valueAt(reading, key.slice(0, dot));
  return typeof holder === "object" && holder !== null && key.slice(dot + 1) in holder;
}

/** An empty text or link is a value. A missing number or state is unknown, and unknown is no change. */
const canBeEmpty = ({ type }: FieldInfo): boolean => type === "text" || type === "component" || type === "texts";

/** A value in operation that only follows its provisioning, as a trunk's negotiated cost does, is no second change. */
const echoes = (change: StateChange, other: StateChange): boolean =>
  change.type === "value" &&
  other.type === "provisioning" &&
  change.oldValue === other.oldValue &&
  change.newValue === other.newValue;

/** The tracked fields that differ between two reads of a component. */
export function valueChanges(kind: KindId, last: Reading, now: Reading, wasReadInFull: boolean): StateChange[] {
  const changes: StateChange[] = [];
  for (const field of TRACKED.get(kind) ?? []) {
    const [before, after] = [valueAt(last, field.key), valueAt(now, field.key)];
    if (before === after || !hasField(last, field.key) || !hasField(now, field.key)) continue;
    const [oldValue, newValue] = [textOf(before, field), textOf(after, field)];
    if (oldValue === newValue) continue;
    if ((oldValue === null || newValue === null) && !canBeEmpty(field)) continue;
    if (oldValue === null && !(wasReadInFull && isCurrent(last, field.key))) continue;
    changes.push({
      type: field.provisioned ? "provisioning" : "value",
      kind,
      name: now.name,
      from: null,
      to: null,
      field: field.key,
      oldValue,
      newValue,
      message: `${field.label} changed from ${oldValue ?? "none"} to ${newValue ?? "none"}`,
    });
  }
  return changes.filter((change) => !changes.some((other) => echoes(change, other)));
}
