import { catalogOf, FAMILIES, FORBIDDEN_SUBTREES, Undecodable } from "@trunkwatch/mib";
import { compareOids } from "@trunkwatch/snmp";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sortedView } from "../agent/index.ts";
import { SERVINGS } from "../tables/index.ts";
import { WRITE_COMMUNITY } from "../tables/shelf.ts";
import { networkOnClock, walk } from "../testing/reading.ts";
import { classOfPart } from "./columns.ts";

const { network } = networkOnClock();
const walks = new Map(network.nodes.map((node) => [node, [...walk(node.view)]]));
const within = (ranges, value) => ranges.length === 0 || ranges.some(([low, high]) => value >= low && value <= high);

/** Their least lengths leave no room for a trunk that is down, or for a VPI.VCI as short as 0.32. */
const MAY_BE_SHORT = ["trkRemoteComponentName", "atmIfVccDstCallingVpiVci"];

function faultOf(catalog, { oid, value }) {
  const { attribute } = catalog.locate(oid);
  const { name, syntax, table } = attribute;
  const decoded = catalog.decode(attribute, value);
  if (!attribute.readable || !table.implemented) return `${name} should not be served`;
  if (decoded instanceof Undecodable) return `${name} ${decoded.reason}`;
  if (syntax.kind === "enum" && !syntax.labels.has(value.value)) return `${name} has no value ${value.value}`;
  if (typeof value.value === "number" && !within(syntax.ranges, value.value)) return `${name} is ${value.value}`;
  const badSize = value.type === "octets" && !within(syntax.sizes, value.value.length);
  return badSize && !MAY_BE_SHORT.includes(name) ? `${name} has ${value.value.length} octets` : undefined;
}

describe("a simulated switch", () => {
  it("serves only implemented attributes, with values that the MIB allows", () => {
    const faults = new Set();
    for (const [{ family }, varbinds] of walks) {
      for (const varbind of varbinds.slice(6)) faults.add(faultOf(catalogOf(family), varbind));
    }
    expect([...faults]).toEqual([undefined]);
  });

  it.each([0, 1])("still does so with many nodes down, in a call surge (%i)", (half) => {
    const { network, clock } = networkOnClock();
    for (const { name } of network.nodes.filter((_, at) => at > 1 && at % 2 === half)) network.fail(name);
    clock.time += 6 * 60_000;
    const survivors = network.nodes.filter(({ name }) => !network.isFailed(name));
    const faults = survivors.flatMap(({ family, view }) =>
      [...walk(view)].slice(6).flatMap((each) => faultOf(catalogOf(family), each) ?? []),
    );
    expect(faults).toEqual([]);
  });

  it("walks in OID order", () => {
    const varbinds = walks.get(network.node("MONTREAL"));
    expect(varbinds.length).toBeGreaterThan(10_000);
    expect(varbinds.filter(({ oid }, at) => at > 0 && compareOids(varbinds[at - 1].oid, oid) >= 0)).toEqual([]);
  });

  it("answers GET and GETNEXT for any OID as its walk says", () => {
    const node = network.node("HALIFAX");
    const varbinds = walks.get(node);
    const expected = sortedView(varbinds);
    const oids = fc
      .tuple(
        fc.nat(varbinds.length - 1),
        fc.nat(8),
        fc.array(fc.oneof(fc.nat(60), fc.nat(2 ** 32 - 1)), { maxLength: 2 }),
      )
      .map(([at, cut, more]) => [...varbinds[at].oid.split(".").slice(0, cut ? -cut : undefined), ...more].join("."));
    fc.assert(
      fc.property(oids, (oid) => {
        expect(node.view.get(oid)).toEqual(expected.get(oid));
        expect(node.view.next(oid)).toEqual(expected.next(oid));
      }),
      { seed: 7, numRuns: 2000 },
    );
  });

  it("gives a whole column as its walk has it", () => {
    const { view, family } = network.node("TORONTO");
    for (const name of ["atmIfVccTmTxTdpValue", "rtgRsRouteStatisticsValue", "atmIfVccRpNextHopsValue"]) {
      const { oid } = catalogOf(family).attribute(name);
      const walked = [...walk(view, oid)].map((each) => [each.oid.slice(oid.length + 1), each.value]);
      expect(walked).not.toEqual([]);
      expect([...view.columns([oid])[0]]).toEqual(walked);
    }
  });

  it("links only to components that it serves", () => {
    for (const [{ view }, varbinds] of walks) {
      const links = varbinds.slice(6).filter(({ value }) => value.type === "oid" && value.value !== "0.0");
      expect(links.filter(({ value }) => !view.get(value.value))).toEqual([]);
    }
  });

  it.each(FAMILIES)("has components of every module in scope in the %s family", (family) => {
    const modules = new Set();
    for (const [node, varbinds] of walks) {
      if (node.family !== family) continue;
      for (const { oid } of varbinds.slice(6)) modules.add(catalogOf(family).locate(oid).attribute.table.module);
    }
    const scope = `Trunks AtmTrunks PorsTrunks PorsVc AtmCore AtmBearerService AtmNetworking AtmUni AtmIisp AtmPnni
      FrameRelayAtm FrameRelayNni FrameRelayDte FrameRelayUni Frf5Ep McsMgr`.split(/\s+/);
    expect(scope.filter((module) => !modules.has(module))).toEqual([]);
  });

  it("gives away its write community to whoever reads that subtree", () => {
    const { view } = network.node("OTTAWA");
    const texts = FORBIDDEN_SUBTREES.flatMap((subtree) => [...walk(view, subtree)]).map(({ value }) =>
      String(value.value),
    );
    expect(texts).toContain(WRITE_COMMUNITY);
  });
});

it("declares no part or attribute that neither family has", () => {
  // Interfaces and virtual paths share declarations, so it is enough that one part of that name has the attribute.
  const [declared, known] = [new Set(), new Set()];
  for (const { classes, parts } of SERVINGS) {
    for (const [suffix, { attributes = {} }] of Object.entries(parts)) {
      const scope = suffix || classes[0];
      for (const name of ["RowStatus", ...Object.keys(attributes)]) declared.add(`${scope}: ${name}`);
      const owners = FAMILIES.flatMap((family) =>
        classes.flatMap((path) => classOfPart(catalogOf(family), path, suffix) ?? []),
      );
      for (const owner of owners) {
        for (const { name } of owner.tables.flatMap((table) => table.attributes))
          known.add(`${scope}: ${name.slice(owner.name.length)}`);
      }
    }
  }
  expect([...declared].filter((name) => !known.has(name))).toEqual([]);
});
