import type { InspectedAttribute } from "@trunkwatch/api/inspector";
import {
  type Attribute,
  attributeLabel,
  type Catalog,
  type Component,
  isForbidden,
  readIndexes,
  type Syntax,
  splitNode,
  Undecodable,
  type Value,
} from "@trunkwatch/mib";
import type { SnmpValue, Varbind } from "@trunkwatch/snmp";

export const LATER_GROUP = "notInCatalog";

function syntaxText({ name, ranges, decimals }: Syntax): string {
  const scaled = (end: number): number => end / 10 ** decimals;
  const parts = ranges.map(([min, max]) => (min === max ? scaled(min) : `${scaled(min)}..${scaled(max)}`));
  return parts.length > 0 ? `${name} (${parts.join(" | ")})` : name;
}

/** A Link names a component of this switch. Text such as `EM/TORONTO TRK/10` names one of another. */
function linkIn(catalog: Catalog, { syntax, table }: Attribute, value: Value): InspectedAttribute["link"] {
  if (typeof value !== "string" || table.shape === "rowStatus") return null;
  const node = splitNode(value).node ?? null;
  const target = syntax.kind === "link" || node !== null ? catalog.findComponent(value) : undefined;
  return target && !isForbidden(target.class.oid) ? { name: target.name, node } : null;
}

/** A value for which there is no syntax to go by: text if it looks like text, else hex. */
function asSent({ value }: SnmpValue): { value: number | string; display: string } {
  if (typeof value !== "object")
    return { value: typeof value === "bigint" ? Number(value) : value, display: `${value}` };
  const text = Buffer.from(value).toString("latin1");
  const display = /^[ -~]*$/.test(text) ? text : `0x${Buffer.from(value).toString("hex").toUpperCase()}`;
  return { value: display, display };
}

export function presentAttribute(
  catalog: Catalog,
  component: Component,
  attribute: Attribute,
  { oid, value: raw }: Varbind,
  description: string | null,
): InspectedAttribute {
  const { table, syntax } = attribute;
  const decoded = catalog.decode(attribute, raw);
  const value = decoded instanceof Undecodable ? null : decoded;
  const elementArcs = oid.slice(`${attribute.oid}.${component.instance}.`.length);
  const sent = decoded instanceof Undecodable && decoded.code === "wrongType" ? ` It was: ${asSent(raw).display}` : "";
  return {
    name: attribute.mibName,
    oid,
    value: typeof value === "object" && value !== null ? [...value] : value,
    display: catalog.display(attribute, raw),
    label: attributeLabel(attribute),
    group: table.name,
    index: readIndexes(table.extraIndexes, elementArcs) ?? [elementArcs],
    syntax: syntaxText(syntax),
    counter: syntax.kind === "counter",
    obsolete: attribute.obsolete,
    link: linkIn(catalog, attribute, value),
    problem: decoded instanceof Undecodable ? `The value ${decoded.reason}.${sent}` : null,
    description,
  };
}

export function presentLaterAttribute(component: Component, { oid, value: raw }: Varbind): InspectedAttribute {
  const [table, , column] = oid.slice(component.class.oid.length + 1).split(".");
  return {
    name: oid.slice(0, -component.instance.length - 1),
    oid,
    ...asSent(raw),
    label: `Table ${table}, column ${column}`,
    group: LATER_GROUP,
    index: [],
    syntax: raw.type,
    counter: raw.type === "counter32" || raw.type === "counter64",
    obsolete: false,
    link: null,
    problem: null,
    description: null,
  };
}
