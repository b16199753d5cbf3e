import {
  type Attribute,
  type Catalog,
  type ComponentClass,
  catalogOf,
  type Family,
  MODELS,
  SYSTEM,
  type Value,
} from "@trunkwatch/mib";
import type { Varbind } from "@trunkwatch/snmp";
import { listIndex } from "./columns.ts";
import { defaultValue, elementsOf } from "./defaults.ts";

/** A value that is not empty, so that it can be an index. */
function entryOf(attribute: Attribute): Value {
  const { kind, sizes } = attribute.syntax;
  const length = Math.max(1, sizes[0]?.[0] ?? 0);
  if (kind === "link") return "Lp/0";
  if (kind === "oid") return "1.3";
  return kind === "text" ? "1".repeat(length) : kind === "hex" ? "11".repeat(length) : defaultValue(attribute);
}

function instanceOf(catalog: Catalog, { parent, indexes }: ComponentClass): string {
  const own = indexes.map((part) =>
    part.syntax.name === "NonReplicated" ? "1" : listIndex(catalog.encode(part, entryOf(part))),
  );
  return [...(parent ? [instanceOf(catalog, parent)] : []), ...own].join(".");
}

function valuesOf(catalog: Catalog, attribute: Attribute, instance: string): Varbind[] {
  const isList = attribute.table.shape === "list";
  const value = catalog.encode(attribute, isList ? entryOf(attribute) : defaultValue(attribute));
  const endings = isList ? [`.${listIndex(value)}`] : elementsOf(attribute.table).map(({ arcs }) => arcs);
  return endings.map((ending) => ({ oid: `${attribute.oid}.${instance}${ending}`, value }));
}

/** One component of every implemented class, with a valid value for every attribute. No real switch has them all. */
export function specimenOf(family: Family): Varbind[] {
  const catalog = catalogOf(family);
  const sysObjectID = MODELS.find((model) => model.family === family)?.sysObjectID ?? "0.0";
  const components = catalog.classes.flatMap((componentClass) =>
    componentClass.tables
      .flatMap(({ implemented, attributes }) => (implemented && componentClass.implemented ? attributes : []))
      .flatMap((attribute) =>
        attribute.readable ? valuesOf(catalog, attribute, instanceOf(catalog, componentClass)) : [],
      ),
  );
  return [
    { oid: SYSTEM.sysObjectID, value: { type: "oid", value: sysObjectID } },
    { oid: SYSTEM.sysUpTime, value: { type: "timeTicks", value: 8_640_000 } },
    ...components,
  ];
}
