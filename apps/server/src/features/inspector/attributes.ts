import type { AttributeGroup, InspectedAttribute } from "@trunkwatch/api/inspector";
import { type Attribute, attributeLabel, type Catalog, type Component, type Table, tableLabel } from "@trunkwatch/mib";
import type { Descriptions } from "./descriptions.ts";
import { readLaterAttributes } from "./later-attributes.ts";
import type { Found, LiveRead } from "./live-read.ts";
import { NOTES } from "./notes.ts";
import { LATER_GROUP, presentAttribute, presentLaterAttribute } from "./present.ts";

/** A list has a row for each entry, such as each user of a profile, so the MIB sets it no bound. */
const MAX_LIST_ENTRIES = 1000;

type Readings = Map<Attribute, Found & { more?: boolean }>;

const readableIn = (table: Table): Attribute[] => table.attributes.filter(({ readable }) => readable);

async function readValues(read: LiveRead, component: Component): Promise<Readings> {
  const withShape = (...shapes: Table["shape"][]): Attribute[] =>
    component.class.tables.filter(({ shape }) => shapes.includes(shape)).flatMap(readableIn);
  const instanceOf = ({ oid }: Attribute): string => `${oid}.${component.instance}`;
  const readings: Readings = new Map();

  const scalars = withShape("rowStatus", "group");
  const { values, complete } = await read.get(scalars.map(instanceOf));
  for (const attribute of scalars) {
    const oid = instanceOf(attribute);
    const value = values.get(oid);
    readings.set(attribute, value ? { varbinds: [{ oid, value }], complete: true } : { varbinds: [], complete });
  }

  const arrays = withShape("vector", "matrix");
  const elements = await read.walkAll(arrays.map(instanceOf));
  for (const attribute of arrays) {
    readings.set(attribute, elements.get(instanceOf(attribute)) ?? { varbinds: [], complete: false });
  }

  for (const attribute of withShape("list")) {
    const { varbinds, complete } = await read.walk(instanceOf(attribute), MAX_LIST_ENTRIES + 1);
    readings.set(attribute, {
      varbinds: varbinds.slice(0, MAX_LIST_ENTRIES),
      complete,
      more: varbinds.length > MAX_LIST_ENTRIES,
    });
  }
  return readings;
}

function noteOn(table: Table, readings: Readings): string | null {
  const found = readableIn(table).flatMap((attribute) => readings.get(attribute) ?? []);
  if (found.some(({ complete }) => !complete)) return NOTES.unread;
  if (found.some(({ more }) => more)) return `Only the first ${MAX_LIST_ENTRIES} entries were read.`;
  return !table.implemented && found.every(({ varbinds }) => varbinds.length === 0) ? NOTES.notImplemented : null;
}

function groupOf(table: Table, readings: Readings, description: string | null): AttributeGroup {
  const { shape } = table;
  // An empty list is a value, and the switch cannot be told from one that lacks the list.
  const missed = (shape === "list" ? [] : readableIn(table)).filter((attribute) => {
    const found = readings.get(attribute);
    return !attribute.obsolete && found?.complete && found.varbinds.length === 0;
  });
  return {
    name: table.name,
    label: tableLabel(table),
    shape: shape === "rowStatus" || shape === "other" ? "group" : shape,
    indexLabels: table.extraIndexes.map(attributeLabel),
    notServed: missed.map(attributeLabel),
    note: noteOn(table, readings),
    description,
  };
}

const LATER: AttributeGroup = {
  name: LATER_GROUP,
  label: "Not in the catalog",
  shape: "group",
  indexLabels: [],
  notServed: [],
  note: "This switch's software is later than the MIBs that Trunkwatch knows, so these values are shown as they arrived.",
  description: null,
};

/** Every attribute that the switch serves for a component, in the MIB's order. */
export async function readAttributes(
  read: LiveRead,
  catalog: Catalog,
  component: Component,
  descriptions: Descriptions,
): Promise<{ attributes: InspectedAttribute[]; groups: AttributeGroup[] }> {
  const readings = await readValues(read, component);
  const later = await readLaterAttributes(read, catalog, component);
  const { tables } = component.class;
  const attributes = tables.flatMap(readableIn).flatMap((attribute) => {
    // An element's meaning is in its table's description, which the group carries once.
    const description =
      attribute.table.extraIndexes.length > 0 ? null : descriptions.of(catalog.family, attribute.name);
    const varbinds = readings.get(attribute)?.varbinds ?? [];
    return varbinds.map((varbind) => presentAttribute(catalog, component, attribute, varbind, description));
  });
  const groups = tables.map((table) => groupOf(table, readings, descriptions.of(catalog.family, `${table.name}Table`)));
  return {
    attributes: [...attributes, ...later.map((varbind) => presentLaterAttribute(component, varbind))],
    groups: later.length > 0 ? [...groups, LATER] : groups,
  };
}
