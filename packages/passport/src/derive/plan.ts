import { type Attribute, type Catalog, type ComponentClass, catalogOf, type Family } from "@trunkwatch/mib";
import { type Counter, MAX_SECONDS_PER_SECOND } from "../declare/counters.ts";
import type { Fields, Leaf } from "../declare/fields.ts";
import type { Kind } from "../declare/kind.ts";
import type { Source } from "../declare/row.ts";
import { KINDS } from "../kinds/index.ts";
import type { Tier } from "../kinds/types.ts";

/** How to find one attribute's values for a component. */
export interface Access {
  attribute: Attribute;
  /** Its place in the tier's `columns`. */
  column: number;
  /** The nearest class that holds both the component and the attribute. None if they share no ancestor. */
  scope: ComponentClass | undefined;
  /** How many subcomponents down the value lies, where only one can belong to the component. */
  depth: number | undefined;
  /** How many arcs follow the scope's instance, where that is always the same. */
  arcs: number | undefined;
  /** The same for those of a class whose instances relate to its own in the same way. */
  pattern: number;
}

export interface ClassPlan {
  componentClass: ComponentClass;
  /** By the name that the declaration uses. */
  accesses: Map<string, Access>;
  /** For each source that has been asked about, the columns that it reads in this class. */
  columnsBySource: Map<Source<unknown>, number[]>;
}

/** A place in a reading, for a value or for a group of them. */
export type Slot = { name: string; key: string; leaf: Leaf } | GroupSlot;
export type GroupSlot = { name: string; present: Source<boolean>; members: Slot[] };

export interface KindPlan {
  kind: Kind;
  slots: Slot[];
  leaves: { key: string; leaf: Leaf }[];
  classes: ClassPlan[];
  counters: PlannedCounter[];
  counterKeys: readonly string[];
  /** The `fieldAt` of each field that is a rate. */
  rateFields: ReadonlyMap<string, number>;
}

export interface PlannedCounter {
  /** That of its baseline. */
  key: string;
  /** Several counters can feed one field. */
  field: string;
  /** The place of the field's first counter. */
  fieldAt: number;
  counter: Counter;
}

/** The key of the counter that others count `during`. A kind has one at most. */
export const RUNNING_TIME = "#runningTime";

export interface TierPlan {
  catalog: Catalog;
  kinds: KindPlan[];
  columns: readonly string[];
}

function slotsOf(fields: Fields, prefix = ""): Slot[] {
  return Object.entries(fields).map(([name, field]) =>
    "members" in field
      ? { name, present: field.present, members: slotsOf(field.members, `${name}.`) }
      : { name, key: prefix + name, leaf: field },
  );
}

function leavesOf(slot: Slot): KindPlan["leaves"] {
  return "members" in slot ? slot.members.flatMap(leavesOf) : [slot];
}

function countersOfSlot(slot: Slot): Omit<PlannedCounter, "fieldAt">[] {
  if ("members" in slot) return slot.members.flatMap(countersOfSlot);
  if (!("counter" in slot.leaf)) return [];
  const { counter } = slot.leaf;
  return [counter.tally, ...(counter.layers ?? [])].map((tally, layer) => ({
    key: layer === 0 ? slot.key : `${slot.key}#${layer}`,
    field: slot.key,
    counter: { ...counter, tally },
  }));
}

function countersOf(slots: Slot[]): KindPlan["counters"] {
  const counters = slots.flatMap(countersOfSlot);
  const tally = counters.find(({ counter }) => counter.during)?.counter.during;
  if (tally)
    counters.push({ key: RUNNING_TIME, field: RUNNING_TIME, counter: { tally, ceiling: MAX_SECONDS_PER_SECOND } });
  return counters.map((one) => ({ ...one, fieldAt: counters.findIndex(({ field }) => field === one.field) }));
}

function sourcesOf(slot: Slot): (Source<unknown> | number | undefined)[] {
  if ("members" in slot) return [slot.present, ...slot.members.flatMap(sourcesOf)];
  const { leaf } = slot;
  if ("source" in leaf) return [leaf.source];
  const { tally, ceiling, scale, during, layers = [] } = leaf.counter;
  return [tally, ceiling, scale, during, ...layers];
}

/** Every attribute that a kind's declaration names. */
export function attributesOf(kind: Kind): string[] {
  const sources = [kind.parts?.numbers, ...slotsOf(kind.declared).flatMap(sourcesOf)];
  return [...new Set(sources.flatMap((source) => (typeof source === "object" ? source.uses : [])))];
}

function ancestry(componentClass: ComponentClass | undefined): ComponentClass[] {
  return componentClass ? [componentClass, ...ancestry(componentClass.parent)] : [];
}

const takesOneArc = ({ syntax }: Attribute): boolean => ["integer", "unsigned", "enum"].includes(syntax.kind);

function accessTo(attribute: Attribute, componentClass: ComponentClass): Access {
  const { owner, extraIndexes } = attribute.table;
  const scope = ancestry(componentClass).find((candidate) => ancestry(owner).includes(candidate));
  const between = ancestry(owner).slice(0, ancestry(owner).length - ancestry(scope).length);
  const indexes = [...between.flatMap((step) => step.indexes), ...extraIndexes];
  const alone = scope === componentClass && extraIndexes.length === 0 && between.every(({ single }) => single);
  return {
    attribute,
    column: -1,
    pattern: -1,
    scope,
    depth: alone ? between.length : undefined,
    arcs: indexes.every(takesOneArc) ? indexes.length : undefined,
  };
}

function planClass(catalog: Catalog, className: string, kind: Kind): ClassPlan[] {
  const componentClass = catalog.attribute(`${className}RowStatus`)?.table.owner;
  if (!componentClass) return [];
  const accesses = new Map<string, Access>();
  for (const name of ["RowStatus", ...attributesOf(kind)]) {
    const attribute = catalog.attribute(/^[a-z]/.test(name) ? name : className + name);
    if (attribute?.readable && attribute.table.implemented) accesses.set(name, accessTo(attribute, componentClass));
  }
  return [{ componentClass, accesses, columnsBySource: new Map() }];
}

function planKind(catalog: Catalog, kind: Kind): KindPlan {
  const slots = slotsOf(kind.declared);
  const counters = countersOf(slots);
  return {
    kind,
    classes: kind.classes.flatMap((className) => planClass(catalog, className, kind)),
    slots,
    leaves: slots.flatMap(leavesOf),
    counters,
    counterKeys: counters.map(({ key }) => key),
    rateFields: new Map(counters.map(({ field, fieldAt }) => [field, fieldAt])),
  };
}

function byOid(a: string, b: string): number {
  const [left, right] = [a.split("."), b.split(".")];
  const at = left.findIndex((arc, position) => arc !== right[position]);
  return Number(left[at] ?? -1) - Number(right[at] ?? -1);
}

function numberPatterns(classes: readonly ClassPlan[]): void {
  const patterns = new Map<string, number>();
  for (const [at, { accesses }] of classes.entries()) {
    for (const access of accesses.values()) {
      const key = [at, ancestry(access.scope).length, access.depth, access.arcs].join();
      access.pattern = patterns.get(key) ?? patterns.size;
      patterns.set(key, access.pattern);
    }
  }
}

function planTier(family: Family, tier: Tier): TierPlan {
  const catalog = catalogOf(family);
  const polled = Object.values<Kind>(KINDS).filter((kind) => kind.tier === tier && kind.classes.length > 0);
  const kinds = polled.map((kind) => planKind(catalog, kind));
  const accesses = kinds.flatMap(({ classes }) => classes.flatMap((plan) => [...plan.accesses.values()]));
  const columns = [...new Set(accesses.map(({ attribute }) => attribute.oid))].sort(byOid);
  const places = new Map(columns.map((oid, at) => [oid, at]));
  for (const access of accesses) access.column = places.get(access.attribute.oid) ?? -1;
  numberPatterns(kinds.flatMap(({ classes }) => classes));
  return { catalog, kinds, columns };
}

const plans = new Map<string, TierPlan>();

/** The declarations of a tier, resolved against a family's catalog once. */
export function planOf(family: Family, tier: Tier): TierPlan {
  const plan = plans.get(`${family} ${tier}`) ?? planTier(family, tier);
  plans.set(`${family} ${tier}`, plan);
  return plan;
}

/** The columns to read for a tier, in OID order. */
export function columnsFor(family: Family, tier: Tier): readonly string[] {
  return planOf(family, tier).columns;
}
