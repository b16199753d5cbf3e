import { type Attribute, type Catalog, splitInstance, Undecodable } from "@trunkwatch/mib";
import type { Column, Problem, SnmpValue } from "@trunkwatch/snmp";
import type { Value } from "../declare/row.ts";
import type { Access } from "./plan.ts";

export interface RawCell {
  index: number[];
  raw: SnmpValue;
}

const UNREAD: Column = { complete: false, rows: new Map() };

function split({ scope, arcs }: Access, instance: string): [owner: string, rest: string] | undefined {
  if (!scope) return ["", instance];
  if (arcs === undefined) {
    const found = splitInstance(scope, instance);
    return found && [found.component.instance, found.rest];
  }
  let end = instance.length;
  for (let left = arcs; left > 0 && end > 0; left--) end = instance.lastIndexOf(".", end - 1);
  return end > 0 ? [instance.slice(0, end), instance.slice(end + 1)] : undefined;
}

/** The columns of one read, with what was wrong in them. */
export class Polled {
  readonly #catalog: Catalog;
  readonly #columns: ReadonlyMap<string, Column>;
  readonly #grouped = new Map<Access, Map<string, RawCell[]>>();
  readonly #faults = new Map<Attribute, { code: string; example: string; components: Set<string> }>();

  constructor(catalog: Catalog, columns: ReadonlyMap<string, Column>) {
    this.#catalog = catalog;
    this.#columns = columns;
  }

  column({ attribute }: Access): Column {
    return this.#columns.get(attribute.oid) ?? UNREAD;
  }

  /** A column's values, by the instance of the access's scope. */
  grouped(access: Access): ReadonlyMap<string, RawCell[]> {
    const known = this.#grouped.get(access);
    if (known) return known;
    const groups = new Map<string, RawCell[]>();
    for (const [instance, raw] of this.column(access).rows) {
      const parts = split(access, instance);
      if (!parts) continue;
      const [owner, rest] = parts;
      const cell = { index: rest === "" ? [] : rest.split(".").map(Number), raw };
      const group = groups.get(owner);
      if (group) group.push(cell);
      else groups.set(owner, [cell]);
    }
    this.#grouped.set(access, groups);
    return groups;
  }

  decode(attribute: Attribute, raw: SnmpValue, component: string): Value | null {
    const value = this.#catalog.decode(attribute, raw);
    if (!(value instanceof Undecodable)) return typeof value === "object" && value !== null ? [...value] : value;
    this.report(attribute, component, value.code, value.reason);
    return null;
  }

  report(attribute: Attribute, component: string, code: string, reason: string): void {
    const fault = this.#faults.get(attribute) ?? { code, example: `${component} ${reason}`, components: new Set() };
    fault.components.add(component);
    this.#faults.set(attribute, fault);
  }

  /** One for each attribute, however many components it affects. */
  problems(): Problem[] {
    return [...this.#faults].map(([{ name }, { code, example, components }]) => {
      const others = components.size > 1 ? ` The same holds for ${components.size - 1} more.` : "";
      return { code, message: `${name} of ${example}, so it is taken as unknown.${others}` };
    });
  }
}
