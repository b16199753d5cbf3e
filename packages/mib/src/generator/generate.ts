import { neutralName } from "../spelling.ts";
import type { Shared, StoredCatalog, StoredClass, StoredFamily, StoredSyntax, StoredTable } from "../stored.ts";
import { expandSyntax } from "../syntax.ts";
import type { Family } from "../types.ts";
import type { Definition, MibModule } from "./modules.ts";
import { bitsIn, type Constraint, constraintsIn, longNamesIn } from "./source.ts";

const ACCESS_FLAGS: Record<string, string> = { "read-only": "r", "read-write": "rw", "write-only": "w" };

const parentOid = (oid: string): string => oid.slice(0, oid.lastIndexOf("."));
const byArcs = new Intl.Collator("en", { numeric: true }).compare;

function enumerationOf({ SYNTAX }: Definition): Record<string, string> | undefined {
  const members = Object.entries((typeof SYNTAX === "object" && SYNTAX.INTEGER) || {});
  const labels = members.filter((member): member is [string, string] => typeof member[1] === "string");
  return labels.length > 0 ? Object.fromEntries(labels) : undefined;
}

class FamilyCompiler {
  readonly header: StoredFamily;
  readonly classes: StoredClass[] = [];
  readonly tables: StoredTable[] = [];
  readonly #byName = new Map<string, Definition>();
  readonly #byOid = new Map<string, Definition>();
  readonly #internSyntax: (syntax: StoredSyntax) => number;

  constructor(family: Family, all: MibModule[], internSyntax: (syntax: StoredSyntax) => number) {
    this.#internSyntax = internSyntax;
    const modules = all.filter((module) => module.family === family);
    for (const definition of modules.flatMap((module) => module.definitions)) {
      if (definition.ObjectName) this.#byName.set(neutralName(definition.ObjectName), definition);
      if (definition.OID) this.#byOid.set(definition.OID, definition);
    }
    const root = this.#byName.get("components")?.OID;
    if (!root) throw new Error(`The ${family} family's UsefulDefinitionsMIB is missing`);
    const productsOid = this.#byName.get("products")?.OID;
    const products = [...this.#byOid].filter(([oid]) => parentOid(oid) === productsOid);
    this.header = {
      root,
      products: Object.fromEntries(products.map(([oid, { ObjectName }]) => [oid, neutralName(ObjectName)])),
    };
    for (const module of modules) this.#addModule(module);
  }

  #addModule(module: MibModule): void {
    const constraints = constraintsIn(module.source);
    const longNames = longNamesIn(module.source);
    const tables = new Map<string, StoredTable>();
    for (const definition of module.definitions) {
      const { OID: oid, MACRO, SYNTAX, INDEX, ObjectName } = definition;
      if (MACRO !== "OBJECT-TYPE" || INDEX || (typeof SYNTAX === "string" && SYNTAX.startsWith("SEQUENCE"))) continue;
      if (!oid?.startsWith(`${this.header.root}.`)) throw new Error(`${ObjectName} is not under the family's root`);
      const entryOid = parentOid(oid);
      const table = tables.get(entryOid) ?? this.#addTable(entryOid, module.name, longNames);
      tables.set(entryOid, table);
      const access = ACCESS_FLAGS[definition.ACCESS ?? definition["MAX-ACCESS"] ?? ""] ?? "";
      table.columns.push([
        Number(oid.slice(entryOid.length + 1)),
        neutralName(ObjectName),
        this.#internSyntax(this.#syntaxOf(definition, constraints.get(ObjectName))),
        definition.STATUS === "obsolete" ? `${access}o` : access,
      ]);
    }
  }

  #addTable(entryOid: string, module: string, longNames: Map<string, string>): StoredTable {
    const index = this.#byOid.get(entryOid)?.INDEX?.map(neutralName);
    const oid = index ? parentOid(entryOid) : entryOid;
    const definition = this.#byOid.get(oid);
    if (!definition) throw new Error(`${module} has objects under ${oid}, which it does not define`);
    const arcs = oid.slice(this.header.root.length + 1);
    const name = neutralName(definition.ObjectName).replace(/Table$/, "");
    const notImplemented = definition.DESCRIPTION?.includes("NOT IMPLEMENTED") || undefined;
    const table: StoredTable = { arcs, name, module, index, notImplemented, columns: [] };
    this.tables.push(table);

    const owner = this.#byOid.get(parentOid(oid))?.ObjectName;
    if (owner && name === `${neutralName(owner)}RowStatus`) {
      this.classes.push({ arcs: parentOid(arcs), name: neutralName(owner), longName: longNames.get(owner) });
    }
    return table;
  }

  #syntaxOf(definition: Definition, constraint: Constraint | undefined): StoredSyntax {
    const { SYNTAX = "", DESCRIPTION = "" } = definition;
    const name = typeof SYNTAX === "string" ? SYNTAX : (Object.keys(SYNTAX)[0] ?? "");
    const labels = enumerationOf(definition) ?? (name === "OCTET STRING" ? bitsIn(DESCRIPTION) : this.#labelsOf(name));
    return { name, ...constraint, labels };
  }

  /** The labels that a textual convention such as RowStatus brings with it. */
  #labelsOf(convention: string): Record<string, string> | undefined {
    const definition = this.#byName.get(convention);
    return definition && convention !== "NonReplicated" ? enumerationOf(definition) : undefined;
  }
}

function merge<T extends { arcs: string }>(magellan: T[], carrier: T[]): Shared<T>[] {
  const merged = new Map<string, Shared<T>>();
  for (const item of magellan) merged.set(JSON.stringify(item), { only: "magellan", ...item });
  for (const item of carrier) {
    const key = JSON.stringify(item);
    merged.set(key, merged.has(key) ? { only: undefined, ...item } : { only: "carrier", ...item });
  }
  return [...merged.values()].sort((a, b) => byArcs(a.arcs, b.arcs));
}

/** The text of catalog.json: one syntax, class or table a line, so that a change reads well in a diff. */
export function generateCatalog(modules: MibModule[]): string {
  const syntaxes: StoredSyntax[] = [];
  const positions = new Map<string, number>();
  function internSyntax(syntax: StoredSyntax): number {
    const key = JSON.stringify(syntax);
    // A syntax without a decoder must fail here, not in a poll.
    expandSyntax(syntax);
    const position = positions.get(key) ?? syntaxes.push(syntax) - 1;
    positions.set(key, position);
    return position;
  }
  const magellan = new FamilyCompiler("magellan", modules, internSyntax);
  const carrier = new FamilyCompiler("carrier", modules, internSyntax);
  const catalog: StoredCatalog = {
    families: { magellan: magellan.header, carrier: carrier.header },
    syntaxes,
    classes: merge(magellan.classes, carrier.classes),
    tables: merge(magellan.tables, carrier.tables),
  };
  const sections = Object.entries(catalog).map(([key, value]) => {
    if (!Array.isArray(value)) return `"${key}":${JSON.stringify(value)}`;
    return `"${key}":[\n${value.map((item) => JSON.stringify(item)).join(",\n")}\n]`;
  });
  return `{\n${sections.join(",\n")}\n}\n`;
}
