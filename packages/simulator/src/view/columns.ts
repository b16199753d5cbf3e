import { type Attribute, type Catalog, type ComponentClass, catalogOf, type Family, type Value } from "@trunkwatch/mib";
import type { SnmpValue } from "@trunkwatch/snmp";
import type { Moment } from "../model/types.ts";
import { defaultValue, type Element, elementsOf } from "./defaults.ts";
import { byKey, type Keyed, sortKey } from "./order.ts";
import type { Part, Read, Serving } from "./serving.ts";

/** One class of component, as one serving provides it. */
export interface Placement {
  serving: Serving<unknown>;
  part: Part<unknown>;
  /** The class that the serving's names have; this one is it or lies under it. */
  base: ComponentClass;
  /** What this class adds to the instance of the base, with its leading dot. */
  arcs: string;
  key: string;
}

export interface Cell extends Keyed {
  arcs: string;
  value: SnmpValue;
}

export interface Column extends Keyed {
  oid: string;
  placement: Placement;
  /** The subject's values, starting at the element with the key `from`. */
  cells(subject: unknown, at: Moment, from?: string, limit?: number): Cell[];
}

function listCells(catalog: Catalog, attribute: Attribute, read: Read<unknown>): Column["cells"] {
  return (subject, at, from = "", limit = Infinity) => {
    const entries = read(subject, at, 0, 0);
    const cells = (Array.isArray(entries) ? entries : []).map((entry: string) => {
      const value = catalog.encode(attribute, entry);
      const arcs = listIndex(value);
      return { key: sortKey(arcs), arcs: `.${arcs}`, value };
    });
    return cells
      .filter(({ key }) => key >= from)
      .sort(byKey)
      .slice(0, limit);
  };
}

/** A list's entry is its own index. */
export function listIndex({ value }: SnmpValue): string {
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  const arcs = typeof value === "string" ? value.split(".") : [...value];
  return [arcs.length, ...arcs].join(".");
}

function elementCells(
  elements: readonly Element[],
  valueAt: (subject: unknown, at: Moment, element: Element) => SnmpValue | undefined,
): Column["cells"] {
  return (subject, at, from = "", limit = Infinity) => {
    const cells: Cell[] = [];
    for (const element of elements) {
      const value = element.key < from ? undefined : valueAt(subject, at, element);
      if (value && cells.push({ key: element.key, arcs: element.arcs, value }) === limit) break;
    }
    return cells;
  };
}

function cellsOf(catalog: Catalog, attribute: Attribute, given: Part<unknown>["attributes"]): Column["cells"] {
  const { name, table } = attribute;
  const source = given?.[name.slice(table.owner?.name.length)];
  if (table.shape === "list")
    return listCells(catalog, attribute, typeof source === "function" ? source : () => source);
  if (typeof source !== "function") {
    const constant = catalog.encode(attribute, source === undefined ? defaultValue(attribute) : source);
    return elementCells(elementsOf(table), () => constant);
  }
  // Labels and links are slow to encode, and there are few different ones.
  const repeats = attribute.syntax.kind === "enum" || attribute.syntax.kind === "link";
  const encoded = new Map<Value, SnmpValue>();
  return elementCells(elementsOf(table), (subject, at, { row, column }) => {
    const value = source(subject, at, row, column);
    if (value === undefined) return undefined;
    if (repeats && !encoded.has(value)) encoded.set(value, catalog.encode(attribute, value));
    return (repeats && encoded.get(value)) || catalog.encode(attribute, value);
  });
}

/** Undefined where the family lacks the class, or the base has no such subcomponent. */
export function classOfPart(catalog: Catalog, basePath: string, suffix: string): ComponentClass | undefined {
  return catalog.componentClass(`${basePath} ${suffix.replace(/\/\d+/g, "")}`.trim());
}

function columnsOfPart(catalog: Catalog, serving: Serving<unknown>, basePath: string, suffix: string): Column[] {
  const [base, part] = [catalog.componentClass(basePath), serving.parts[suffix]];
  const componentClass = classOfPart(catalog, basePath, suffix);
  if (!base || !part || !componentClass?.implemented) return [];
  const index = suffix === "" ? [] : suffix.split(" ").map((word) => word.split("/")[1] ?? "1");
  const placement = {
    serving,
    part,
    base,
    arcs: index.map((arc) => `.${arc}`).join(""),
    key: sortKey(index.join(".")),
  };
  const given = {
    ComponentName: (subject: unknown) => `${serving.name(subject)} ${suffix}`.trim(),
    ...part.attributes,
  };
  return componentClass.tables
    .flatMap(({ implemented, attributes }) => (implemented ? attributes : []))
    .filter(({ readable }) => readable)
    .map((attribute) => ({
      key: sortKey(attribute.oid),
      oid: attribute.oid,
      placement,
      cells: cellsOf(catalog, attribute, given),
    }));
}

/** Every column that the servings give a switch of this family, in OID order. */
export function columnsOf(family: Family, servings: readonly Serving<unknown>[]): Column[] {
  const catalog = catalogOf(family);
  const columns = servings.flatMap((serving) =>
    serving.classes.flatMap((basePath) =>
      Object.keys(serving.parts).flatMap((suffix) => columnsOfPart(catalog, serving, basePath, suffix)),
    ),
  );
  return columns.sort(byKey);
}
