import type { Leaf } from "../declare/fields.ts";
import { judge, type Kind, sinceOf } from "../declare/kind.ts";
import type { BaseReading } from "../kinds/types.ts";
import { valueAt } from "../kinds/values.ts";
import type { Baseline } from "./baselines.ts";
import { type ComponentRow, UNREAD } from "./component-row.ts";
import type { FieldRates } from "./field-rates.ts";
import type { GroupSlot, KindPlan, Slot } from "./plan.ts";

type Values = Record<string, unknown>;

export interface Now {
  readAt: string;
  /** On the clock that baselines are timed by. */
  clockMs: number;
}

/** Builds a kind's values. An absent group is null as a whole. */
function assemble(
  slots: readonly Slot[],
  get: (key: string, leaf: Leaf) => unknown,
  has: (group: GroupSlot) => boolean,
): Values {
  const values: Values = {};
  for (const slot of slots) {
    if ("leaf" in slot) values[slot.name] = get(slot.key, slot.leaf);
    else values[slot.name] = has(slot) ? assemble(slot.members, get, has) : null;
  }
  return values;
}

export function verdictOf(kind: Kind, values: object): Pick<BaseReading, "health" | "reasons"> {
  // The values were assembled from this kind's own fields.
  return judge(kind.assess?.(values as Parameters<NonNullable<Kind["assess"]>>[0]) ?? []);
}

/** A component's reading. A value that could not be read stays as it was in `last`. */
export function deriveReading(
  plan: KindPlan,
  row: ComponentRow,
  rates: FieldRates,
  now: Now,
  last: BaseReading | undefined,
  lastBaseline: Baseline | undefined,
): { reading: BaseReading; baseline: Baseline | undefined } {
  const { kind } = plan;
  row.last = last;
  row.now = now.readAt;
  const baseline = rates.advance(row, lastBaseline);
  const heldFields: string[] = [];
  const values = assemble(
    plan.slots,
    (key, leaf) => {
      const value = "source" in leaf ? row.evaluate(leaf.source) : rates.values[plan.rateFields.get(key) ?? 0];
      if (value !== UNREAD) return value;
      const held = row.lastValue(key);
      if (held !== null) heldFields.push(key);
      return held;
    },
    ({ name, present }) => {
      const found = row.evaluate(present);
      return found === UNREAD ? present.read(row) === true || row.lastValue(name) !== null : found === true;
    },
  );
  const { health, reasons } = verdictOf(kind, values);
  const stale = heldFields.length > 0;
  if (stale && healthRestsOn(plan, values, heldFields, health)) heldFields.push("health");
  const reading: BaseReading = {
    name: kind.parts?.name(row) ?? row.name,
    component: kind.parts?.component(row) ?? row.name,
    health,
    reasons,
    ...sinceOf(health, now.readAt, last),
    stale,
    readAt: stale && last ? last.readAt : now.readAt,
    ...(stale && { heldFields }),
    ...values,
  };
  return { reading, baseline };
}

/** Whether the health would be another without the values that are old. */
function healthRestsOn(plan: KindPlan, values: Values, heldFields: readonly string[], health: string): boolean {
  const current = assemble(
    plan.slots,
    (key) => (heldFields.includes(key) ? null : valueAt(values, key)),
    ({ name }) => values[name] !== null,
  );
  return verdictOf(plan.kind, current).health !== health;
}

/** A reading whose component was not reached, with just the fields that its kind has today. */
export function keepReading(plan: KindPlan, last: BaseReading): BaseReading {
  const { name, component, health, reasons, since, sinceKnown, readAt } = last;
  const values = assemble(
    plan.slots,
    (key) => valueAt(last, key),
    (group) => valueAt(last, group.name) !== null,
  );
  return { name, component, health, reasons, since, sinceKnown, stale: true, readAt, ...values };
}
