import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import snmp from "net-snmp";
import { type ModuleName, passportModule } from "../module-name.ts";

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

export interface MibModule extends ModuleName {
  source: string;
  definitions: Definition[];
}

/** What is behind `ModuleStore.loadFromFile`, which compiles every loaded module again for each file. */
interface Parser {
  ParseModule(name: string, source: string): void;
  Serialize(): void;
  Modules: Record<string, Record<string, Definition>>;
}

type ModuleFile = Omit<MibModule, "definitions">;

function readModules(folder: string): Map<string, ModuleFile> {
  const files = new Map<string, ModuleFile>();
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) continue;
    const source = readFileSync(join(folder, entry.name), "latin1");
    const module = passportModule(source);
    if (module) files.set(module.fullName, { ...module, source });
  }
  return files;
}

/** The parser resolves OIDs in order, so a module must follow those that it imports. */
function importsFirst(files: Map<string, ModuleFile>): ModuleFile[] {
  const ordered: ModuleFile[] = [];
  const seen = new Set<string>();
  function visit(fullName: string, importer?: string): void {
    if (seen.has(fullName)) return;
    seen.add(fullName);
    const file = files.get(fullName);
    if (!file) throw new Error(`${importer} imports ${fullName}, which is not in the folder`);
    const imports = /IMPORTS[^;]*;/.exec(file.source.replace(/--.*/g, ""))?.[0] ?? "";
    for (const [, imported = ""] of imports.matchAll(/FROM\s+(Nortel-[\w-]+)/g)) visit(imported, fullName);
    ordered.push(file);
  }
  for (const fullName of [...files.keys()].sort()) visit(fullName);
  return ordered;
}

/** Parses the Passport modules in a folder, whatever their files are called. */
export function loadModules(folder: string): MibModule[] {
  const files = importsFirst(readModules(folder));
  const { parser } = snmp.createModuleStore() as unknown as { parser: Parser };
  for (const { fullName, source } of files) {
    // The parser throws on an OID value that spans lines, as in StateSummaryMIB.
    const joined = source.replace(/::=\s*\{[\w\s()]*\}/g, (value) => value.replace(/\s+/g, " "));
    parser.ParseModule(fullName, joined);
  }
  parser.Serialize();
  return files.map((file) => ({ ...file, definitions: Object.values(parser.Modules[file.fullName] ?? {}) }));
}
