import { type Attribute, type Catalog, splitInstance, Undecodable } from "@trunkwatch/mib";
import type { Column, Problem, SnmpValue } from "@trunkwatch/snmp";
import type { Source, Value } from "../declare/row.ts";
import type { Access, ClassPlan, TierPlan } from "./plan.ts";

export interface RawCell {
  index: number[];
  raw: SnmpValue;
}

const UNREAD: Column = { complete: false, rows: new Map() };

export function split({ scope, arcs }: Access, instance: string): [owner: string, rest: string] | undefined {
  if (!scope) return ["", instance];
  if (arcs === undefined) {
    const found = splitInstance(scope, instance);
    return found && [found.component.instance, found.rest];
  }
  let end = instance.length;
  for (let left = arcs; left > 0 && end > 0; left--) end = instance.lastIndexOf(".", end - 1);
  return end > 0 ? [instance.slice(0, end), instance.slice(end + 1)] : undefined;
}

const MOST_INDEXES_SHARED = 1000;
const indexes = new Map<string, number[]>();

/** Nearly all vectors have the same few indexes, so they are shared. */
export function indexOf(arcs: string): number[] {
  let index = indexes.get(arcs);
  if (!index) {
    index = arcs === "" ? [] : arcs.split(".").map(Number);
    if (indexes.size < MOST_INDEXES_SHARED) indexes.set(arcs, index);
  }
  return index;
}

function columnsOf({ accesses, columnsBySource }: ClassPlan, source: Source<unknown>): number[] {
  let columns = columnsBySource.get(source);
  if (!columns) {
    columns = source.uses.flatMap((name) => accesses.get(name)?.column ?? []);
    columnsBySource.set(source, columns);
  }
  return columns;
}

/** The columns of one read, with what was wrong in them. */
export class Polled {
  readonly #catalog: Catalog;
  readonly #columns: Column[];
  readonly #grouped = new Map<Access, Map<string, RawCell[]>>();
  readonly #faults = new Map<Attribute, { code: string; example: string; components: Set<string> }>();

  /** A value that was at fault in the read before is looked at again, so that it is reported again. */
  constructor(plan: TierPlan, columns: ReadonlyMap<string, Column>, faulty: readonly string[] = []) {
    this.#catalog = plan.catalog;
    this.#columns = plan.columns.map((oid) => {
      const column = columns.get(oid) ?? UNREAD;
      if (!faulty.includes(oid)) return column;
      return { complete: column.complete, rows: column.rows, lagMs: column.lagMs, sameRows: column.sameRows };
    });
  }

  column({ column }: Access): Column {
    return this.#columns[column] ?? UNREAD;
  }

  get isComplete(): boolean {
    return this.#columns.every(({ complete }) => complete);
  }

  get hasSameRows(): boolean {
    return this.#columns.every(({ sameRows }) => sameRows);
  }

  hasChanged(plan: ClassPlan, source: Source<unknown>): boolean {
    for (const column of columnsOf(plan, source)) if (!this.#columns[column]?.sameValues) return true;
    return false;
  }

  /** The first of a source's columns in which a component of the class may have a value. */
  firstWithRows(plan: ClassPlan, source: Source<unknown>): Column | undefined {
    for (const at of columnsOf(plan, source)) {
      const column = this.#columns[at] ?? UNREAD;
      if (!column.complete || (column.numbered?.count ?? column.rows.size) > 0) return column;
    }
    return undefined;
  }

  /** The columns that had a value at fault. */
  faulty(): string[] {
    return Array.from(this.#faults.keys(), ({ oid }) => oid);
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
      const cell = { index: indexOf(rest), raw };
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
