import { splitInstance } from "@trunkwatch/mib";
import type { NumberedRows } from "@trunkwatch/snmp";
import type { Origins } from "./origins.ts";
import type { Access, ClassPlan } from "./plan.ts";
import { indexOf, type Polled, split } from "./polled.ts";

/** Where a kind's components have their values, in all columns that have one list of instances. */
interface Spans {
  /** Component `n` has the rows from `bounds[2n]` to `bounds[2n + 1]`. */
  bounds: Uint32Array;
  /** For each row of a vector, its index. */
  indexes: number[][];
}

/** Holds for as long as a switch has the same rows. */
export type SpanCache = Map<number, Spans>;

export interface Located extends Spans {
  rows: NumberedRows;
}

const NO_INDEXES: number[][] = [];

/** The instance that a component's values for an attribute lie at, or under. */
export function ownerOf(plan: ClassPlan, { scope, depth }: Access, instance: string): string {
  if (depth !== undefined) return instance + ".1".repeat(depth);
  if (scope === plan.componentClass) return instance;
  return (scope && splitInstance(scope, instance)?.component.instance) ?? "";
}

/** Finds values by row number, so that a read with the same rows as the last one makes and compares no instances. */
export class RowFinder {
  readonly #located = new Map<Access, Located>();
  #instances: string[] | undefined;

  constructor(
    private readonly polled: Polled,
    private readonly origins: Origins,
    private readonly cache: SpanCache,
  ) {}

  instanceOf(component: number): string {
    this.#instances ??= this.origins.instances();
    return this.#instances[component] ?? "";
  }

  /** Nothing where the column's rows are not numbered. */
  locate(plan: ClassPlan, access: Access): Located | undefined {
    const { numbered: rows } = this.polled.column(access);
    if (!rows) return undefined;
    let located = this.#located.get(access);
    if (!located) {
      const key = access.pattern * 2 ** 16 + rows.list;
      const spans = this.cache.get(key) ?? this.#spansOf(plan, access, rows.instances());
      this.cache.set(key, spans);
      located = { bounds: spans.bounds, indexes: spans.indexes, rows };
      this.#located.set(access, located);
    }
    return located;
  }

  #spansOf(plan: ClassPlan, access: Access, instances: readonly string[]): Spans {
    const isVector = access.depth === undefined;
    const indexes = isVector ? new Array<number[]>(instances.length) : NO_INDEXES;
    const byOwner = new Map<string, [from: number, to: number]>();
    for (const [row, instance] of instances.entries()) {
      const [owner, rest = ""] = isVector ? (split(access, instance) ?? []) : [instance];
      if (owner === undefined) continue;
      byOwner.set(owner, [byOwner.get(owner)?.[0] ?? row, row + 1]);
      if (isVector) indexes[row] = indexOf(rest);
    }
    const bounds = new Uint32Array(2 * this.origins.plans.length);
    for (const [at, own] of this.origins.plans.entries())
      if (own === plan) bounds.set(byOwner.get(ownerOf(plan, access, this.instanceOf(at))) ?? [], 2 * at);
    return { bounds, indexes };
  }
}
