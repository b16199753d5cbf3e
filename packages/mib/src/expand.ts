import { capitalized, mibName } from "./spelling.ts";
import type { Shared, StoredCatalog, StoredTable } from "./stored.ts";
import { expandSyntax } from "./syntax.ts";
import type { Attribute, ComponentClass, Family, Syntax, Table, TableShape } from "./types.ts";

export interface Expanded {
  classes: ComponentClass[];
  attributes: Map<string, Attribute>;
}

type GrowingClass = ComponentClass & { children: ComponentClass[]; tables: Table[] };

const parentArcs = (arcs: string): string => arcs.slice(0, Math.max(0, arcs.lastIndexOf(".")));

function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`The catalog lacks ${what}`);
  return value;
}

function expandTable(stored: StoredTable, family: Family, root: string, syntaxes: Syntax[]): Table {
  const table: Table = {
    name: stored.name,
    oid: `${root}.${stored.arcs}`,
    module: stored.module,
    shape: "other",
    implemented: !stored.notImplemented,
    owner: undefined,
    extraIndexes: [],
    attributes: [],
  };
  table.attributes = stored.columns.map(([arc, name, syntax, flags]) => ({
    name,
    mibName: mibName(family, name),
    // `join` gives a flat string, which is quicker as a map key than a concatenation.
    oid: (stored.index ? [table.oid, 1, arc] : [table.oid, arc]).join("."),
    syntax: required(syntaxes[syntax], `the syntax of ${name}`),
    readable: flags.includes("r"),
    writable: flags.includes("w"),
    obsolete: flags.includes("o"),
    table,
  }));
  return table;
}

function shapeOf([first, second]: readonly Attribute[]): TableShape {
  if (!first) return "group";
  if (second) return "matrix";
  return first.readable ? "list" : "vector";
}

function indexCount(componentClass: ComponentClass | undefined): number {
  return componentClass ? componentClass.indexes.length + indexCount(componentClass.parent) : 0;
}

/** The MIBs spell a word out at some of its uses only. Where they agree, the others borrow it. */
function shareLongNames(classes: ComponentClass[]): void {
  const known = new Map<string, Set<string>>();
  for (const { word, longName } of classes) {
    if (longName !== word) known.set(word, (known.get(word) ?? new Set<string>()).add(longName));
  }
  for (const componentClass of classes) {
    const [longName, rival] = known.get(componentClass.word) ?? [];
    if (longName && !rival) componentClass.longName = longName;
  }
}

function abbreviates(word: string, longName: string): boolean {
  return longName.length > word.length && new RegExp(`^${[...word].join(".*")}`, "i").test(longName);
}

/** Turns the stored rows of one family into linked objects. */
export function expandFamily(stored: StoredCatalog, family: Family): Expanded {
  const { root } = stored.families[family];
  const inFamily = ({ only }: Shared<object>): boolean => only === undefined || only === family;
  const syntaxes = stored.syntaxes.map(expandSyntax);
  const attributes = new Map<string, Attribute>();
  const tables = new Map<string, { table: Table; index: string[] }>();
  for (const row of stored.tables.filter(inFamily)) {
    const table = expandTable(row, family, root, syntaxes);
    tables.set(row.arcs, { table, index: row.index ?? [] });
    for (const attribute of table.attributes) attributes.set(attribute.name, attribute);
  }
  const named = (name: string): Attribute => required(attributes.get(name), name);

  const classes = new Map<string, GrowingClass>();
  for (const { arcs, name, longName } of stored.classes.filter(inFamily)) {
    const parent = classes.get(parentArcs(arcs));
    const { table, index } = required(tables.get(`${arcs}.1`), `the RowStatus table of ${name}`);
    const word = capitalized(name.slice(parent?.name.length ?? 0));
    const indexes = index.slice(indexCount(parent)).map(named);
    const componentClass: GrowingClass = {
      name,
      word,
      longName: longName && abbreviates(word, longName) ? longName : word,
      path: parent ? `${parent.path} ${word}` : word,
      oid: `${root}.${arcs}`,
      module: table.module,
      implemented: table.implemented,
      parent,
      children: [],
      rowStatus: named(`${name}RowStatus`),
      indexes,
      single: indexes.every((part) => part.syntax.name === "NonReplicated"),
      tables: [],
    };
    classes.set(arcs, componentClass);
    parent?.children.push(componentClass);
  }
  shareLongNames([...classes.values()]);

  for (const [arcs, { table, index }] of tables) {
    const owner = classes.get(parentArcs(arcs));
    table.owner = owner;
    table.extraIndexes = index.slice(indexCount(owner)).map(named);
    if (!owner) continue;
    table.shape = owner.rowStatus.table === table ? "rowStatus" : shapeOf(table.extraIndexes);
    owner.tables.push(table);
  }
  return { classes: [...classes.values()], attributes };
}
