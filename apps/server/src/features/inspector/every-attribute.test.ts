import { catalogOf, componentName, FAMILIES, isForbidden, rowStatusOid, writeIndex } from "@trunkwatch/mib";
import { specimenOf } from "@trunkwatch/simulator";
import { expect, it } from "vitest";
import { startInspector, varbindsOf } from "./testing/switch.ts";

const MODULES = `Trunks AtmTrunks PorsTrunks PorsVc AtmCore AtmBearerService AtmNetworking AtmUni AtmIisp AtmPnni
  FrameRelayAtm FrameRelayNni FrameRelayDte Frf5Ep McsMgr`.split(/\s+/);

/** A value at the far end of the syntax, where a mistake in scale or width shows. */
function sample({ syntax }) {
  const labels = [...syntax.labels.values()];
  const samples = {
    enum: labels.at(-1),
    bits: labels.slice(-1),
    text: "1.5",
    hex: "A7".repeat(syntax.sizes[0]?.[0] || 2),
    link: "Trk/10",
    oid: "1.3.6.1.4",
    ipAddress: "192.0.2.1",
    unsigned64: 2 ** 40,
  };
  if (syntax.name === "NonReplicated") return 1;
  return samples[syntax.kind] ?? (syntax.ranges.at(-1)?.[1] ?? 2 ** 31 - 1) / 10 ** syntax.decimals;
}

function sampleArcs(catalog, parts) {
  return parts.map((part) =>
    writeIndex(part, part.syntax.kind === "link" ? rowStatusOid(catalog.parseName(sample(part))) : `${sample(part)}`),
  );
}

const indexesOf = (owner) => (owner ? [...indexesOf(owner.parent), ...owner.indexes] : []);

it.each(FAMILIES)(
  "browsing a %s switch that has one of everything gives back every attribute's value",
  async (family) => {
    const catalog = catalogOf(family);
    const components = {};
    const expected = new Map();
    for (const owner of catalog.classes.filter(({ oid }) => !isForbidden(oid))) {
      const instance = sampleArcs(catalog, indexesOf(owner)).join(".");
      const values = {};
      components[componentName(owner, instance)] = values;
      for (const attribute of owner.tables.flatMap((table) => table.attributes).filter(({ readable }) => readable)) {
        const element = sampleArcs(catalog, attribute.table.extraIndexes);
        values[[attribute.name, ...element].join(".")] = sample(attribute);
        expected.set([attribute.oid, instance, ...element].join("."), [attribute.mibName, sample(attribute)]);
      }
    }
    const modules = new Set([...expected.keys()].map((oid) => catalog.locate(oid).attribute.table.module));
    expect(MODULES.filter((module) => !modules.has(module))).toEqual([]);

    const { browse } = await startInspector(varbindsOf(family, components));
    const found = new Map();
    for await (const { status, attributes } of browse()) {
      expect(status).toBe("complete");
      for (const { oid, name, value, display, label } of attributes) {
        found.set(oid, [name, value]);
        expect(display !== "" && /^[A-Z\d]/.test(label), name).toBe(true);
      }
    }
    expect(found).toEqual(expected);
  },
);

it.each(FAMILIES)("decodes all that a simulated %s switch serves, over v2c", async (family) => {
  const served = specimenOf(family);
  const { browse } = await startInspector(served, { target: { version: "2c" } });
  const decoded = new Set();
  for await (const { attributes } of browse()) {
    for (const { oid, problem, group } of attributes)
      if (problem === null && group !== "notInCatalog") decoded.add(oid);
  }
  const inScope = served
    .map(({ oid }) => oid)
    .filter((oid) => MODULES.includes(catalogOf(family).locate(oid)?.attribute.table.module));
  expect(inScope.length).toBeGreaterThan(2500);
  expect(inScope.filter((oid) => !decoded.has(oid))).toEqual([]);
});
