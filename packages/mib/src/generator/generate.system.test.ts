import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeEach, expect, it, onTestFinished } from "vitest";
import { catalogOf, FAMILIES } from "../index.ts";
import { generateCatalog } from "./generate.ts";
import { loadModules } from "./modules.ts";

const MIBS = fileURLToPath(new URL("../../../../../shared/mibs", import.meta.url));
beforeEach(({ skip }) => skip(!existsSync(MIBS), "../shared/mibs is absent"));
const modules = existsSync(MIBS) ? loadModules(MIBS) : [];

const indexesOf = (owner) => (owner ? [...indexesOf(owner.parent), ...owner.indexes] : []);

function asRow(family, { table, mibName, oid, syntax, readable, writable, obsolete }) {
  const index = [...indexesOf(table.owner), ...table.extraIndexes].map((part) => part.mibName).join();
  const access = ["not-accessible", "read-only", "write-only", "read-write"][Number(readable) + 2 * Number(writable)];
  // objects.tsv does not repeat the labels of a textual convention.
  const ownLabels = ["INTEGER", "OCTET STRING"].includes(syntax.name) ? [...syntax.labels] : [];
  const values = ownLabels.map(([number, label]) => `${label}=${number}`).sort();
  const status = obsolete ? "obsolete" : "mandatory";
  const implemented = table.implemented ? "yes" : "no";
  return [family, `${table.module}MIB`, mibName, oid, syntax.name, access, status, index, implemented, values].join(
    "\t",
  );
}

it("is what the generator makes of the MIBs", () => {
  expect(generateCatalog(modules)).toBe(readFileSync(new URL("../catalog.json", import.meta.url), "utf8"));
});

it("has exactly the rows that pysmi compiled from the same MIBs", () => {
  const lines = readFileSync(join(MIBS, "objects.tsv"), "utf8").split(/\r?\n/).slice(1).filter(Boolean);
  const expected = lines.map((line) => {
    const fields = line.replace("\tcurrent\t", "\tmandatory\t").split("\t");
    return [...fields.slice(0, 9), fields[9].replace("bits:", "").split(",").sort()].join("\t");
  });
  const actual = FAMILIES.flatMap((family) =>
    catalogOf(family).attributes.map((attribute) => asRow(family, attribute)),
  );
  const [expectedSet, actualSet] = [new Set(expected), new Set(actual)];
  expect(expected.filter((row) => !actualSet.has(row)).slice(0, 5)).toEqual([]);
  expect(actual.filter((row) => !expectedSet.has(row)).slice(0, 5)).toEqual([]);
  expect(actual.length).toBeGreaterThan(11_000);
});

it("has every range and size that a SYNTAX clause gives", () => {
  for (const { family, source } of modules) {
    for (const [, name, clause] of source.matchAll(/^(\w+)\s+OBJECT-TYPE\s+SYNTAX([^{"]*?\([^"]*?)(MAX-)?ACCESS/gm)) {
      const { ranges, sizes } = catalogOf(family).attribute(name).syntax;
      const written = (clause.includes("SIZE") ? sizes : ranges).map(([min, max]) =>
        min === max ? min : `${min}..${max}`,
      );
      const declared = clause.replace(/\s/g, "").replace(/(?<![\d-])(\d+)\.\.\1(?!\d)/g, "$1");
      expect(declared, name).toContain(`(${written.join("|")})`);
    }
  }
});

it("names a module that is imported but missing", () => {
  const folder = mkdtempSync(join(tmpdir(), "mibs-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  copyFileSync(join(MIBS, "Nortel-Magellan-Passport-TrunksMIB.mib"), join(folder, "trunks.txt"));
  expect(() => loadModules(folder)).toThrow(/TrunksMIB imports Nortel-Magellan-Passport-UsefulDefinitionsMIB/);
});
