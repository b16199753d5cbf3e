import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import snmp from "net-snmp";
import type { Family } from "../types.ts";

/** What net-snmp's parser makes of one definition. */
export interface Definition {
  ObjectName: string;
  OID?: string;
  MACRO?: string;
  SYNTAX?: string | Record<string, Record<string, unknown>>;
  ACCESS?: string;
  "MAX-ACCESS"?: string;
  STATUS?: string;
  DESCRIPTION?: string;
  INDEX?: string[];
}

export interface MibModule {
  family: Family;
  /** `AtmCore` */
  name: string;
  source: string;
  definitions: Definition[];
}

/** What is behind `ModuleStore.loadFromFile`, which compiles every loaded module again for each file. */
interface Parser {
  ParseModule(name: string, source: string): void;
  Serialize(): void;
  Modules: Record<string, Record<string, Definition>>;
}

const MODULE_NAME = /^Nortel-(Magellan-Passport|MsCarrier-MscPassport)-(\w+)MIB$/;

/** Parses the Passport modules in a folder, whatever their files are called. */
export function loadModules(folder: string): MibModule[] {
  const files = new Map<string, { source: string; code: string }>();
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) continue;
    const source = readFileSync(join(folder, entry.name), "latin1");
    const code = source.replace(/--.*/g, "");
    const name = /^\s*([\w-]+)\s+DEFINITIONS\s*::=\s*BEGIN/.exec(code)?.[1];
    if (name && MODULE_NAME.test(name)) files.set(name, { source, code });
  }

  const { parser } = snmp.createModuleStore() as unknown as { parser: Parser };
  const seen = new Set<string>();
  const modules: (Omit<MibModule, "definitions"> & { fullName: string })[] = [];
  // The parser resolves OIDs in order, so imports must come first.
  function load(fullName: string, importer?: string): void {
    const [, prefix, name] = MODULE_NAME.exec(fullName) ?? [];
    if (!name || seen.has(fullName)) return;
    seen.add(fullName);
    const file = files.get(fullName);
    if (!file) throw new Error(`${importer} imports ${fullName}, which is not in ${folder}`);
    const imports = /IMPORTS[^;]*;/.exec(file.code)?.[0] ?? "";
    for (const [, imported = ""] of imports.matchAll(/FROM\s+([\w-]+)/g)) load(imported, fullName);
    // It throws on an OID value that spans lines, as in StateSummaryMIB.
    parser.ParseModule(
      fullName,
      file.source.replace(/::=\s*\{[\w\s()]*\}/g, (value) => value.replace(/\s+/g, " ")),
    );
    modules.push({
      fullName,
      family: prefix === "Magellan-Passport" ? "magellan" : "carrier",
      name,
      source: file.source,
    });
  }
  for (const name of [...files.keys()].sort()) load(name);
  parser.Serialize();
  return modules.map(({ fullName, ...module }) => ({
    ...module,
    definitions: Object.values(parser.Modules[fullName] ?? {}),
  }));
}
