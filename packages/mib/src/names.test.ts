import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  ComponentNameError,
  catalogOf,
  componentName,
  readIndexes,
  rowStatusOid,
  splitInstance,
  splitNode,
} from "./index.ts";
import { anyCatalog, anyInstanceOf, pick, RUNS } from "./testing/arbitraries.ts";

const catalog = catalogOf("carrier");

describe("component names", () => {
  it.each([
    ["Trk/0", "Trk", "0"],
    ["AtmIf/31 Vcc/0.32 Tm", "AtmIf Vcc Tm", "31.4.48.46.51.50.1"],
    ["Shelf Card/3", "Shelf Card", "1.3"],
    ["AtmIf/1 Uni Addr/47,primary", "AtmIf Uni Addr", "1.1.2.52.55.0"],
    ["Sw Lpt/A\\20B", "Sw Lpt", "1.3.65.32.66"],
  ])("%s is %s at %s", (name, path, instance) => {
    expect(catalog.parseName(name)).toMatchObject({ name, instance, class: { path } });
    expect(componentName(catalog.componentClass(path), instance)).toBe(name);
  });

  it.each([
    "atmif/31 VCC/0.32 tm",
    "  EM/TORONTO   ATMIF/031\tVCC/0.32 TM ",
    "AtmInterface/31 VirtualChannelConnection/0.32 TrafficManagement",
  ])("reads %j", (typed) => {
    expect(catalog.parseName(typed).name).toBe("AtmIf/31 Vcc/0.32 Tm");
  });

  it.each([
    ["", /empty/],
    ["EM/TORONTO", /empty/],
    ["Trk", /Trk needs an instance/],
    ["Trk/", /expected a whole number/],
    ["Trk/-1", /expected a whole number/],
    ["Trk/4294967296", /expected a whole number/],
    ["Trk/1 Pa/1", /only one Pa/],
    ["Trk/1 Vcc/0.32", /Trk has no component "Vcc"\. Known: .*Pa/],
    ["AtmIf/1 Uni Addr/47", /2 parts/],
    ["AtmIf/1 Uni Addr/47,first", /one of primary/],
    ["Sw Lpt/日本", /Latin-1/],
  ])("says what is wrong with %j", (typed, message) => {
    expect(() => catalog.parseName(typed)).toThrow(message);
    expect(catalog.findComponent(typed)).toBeUndefined();
  });

  it.each(["", "31", "31.4.48.46", "31.1.48.9", "31.1.256"])("does not take %j for a Vcc", (instance) => {
    expect(componentName(catalog.componentClass("AtmIf Vcc"), instance)).toBeUndefined();
  });

  it("reads a fixed-size string index with or without its length", () => {
    const neighbour = catalog.componentClass("ARtg Pnni CfgNode Nbr");
    const id = Array(22).fill(22).join(".");
    const name = `ARtg Pnni CfgNode/96 Nbr/${"16".repeat(22)}`;
    expect(componentName(neighbour, `1.1.96.22.${id}`)).toBe(name);
    expect(componentName(neighbour, `1.1.96.${id}`)).toBe(name);
  });

  it("splits a matrix element into its component and its indexes", () => {
    const { table } = catalog.attribute("rtgRsRouteStatisticsValue");
    const { component, rest } = splitInstance(table.owner, "1.1.0.3");
    expect(component).toMatchObject({ name: "Rtg Rs", instance: "1.1" });
    expect(readIndexes(table.extraIndexes, rest)).toEqual([expect.any(String), "3"]);
    expect(readIndexes(table.extraIndexes, "0.3.1")).toBeUndefined();
  });

  it("splits off the node", () => {
    expect(splitNode("em/TORONTO TRK/10")).toEqual({ node: "TORONTO", rest: "TRK/10" });
    expect(splitNode("Trk/10")).toEqual({ node: undefined, rest: "Trk/10" });
  });

  it("gets any instance of any class back from its name and from a link to it", () => {
    const anyComponent = anyCatalog.chain((each) =>
      pick(each.classes).chain((owner) => anyInstanceOf(owner).map((instance) => [each.family, owner.path, instance])),
    );
    fc.assert(
      fc.property(anyComponent, ([family, path, instance]) => {
        const each = catalogOf(family);
        const name = componentName(each.componentClass(path), instance);
        const parsed = each.parseName(name);
        expect([parsed.class.path, parsed.instance]).toEqual([path, instance]);
        expect(each.componentAt(rowStatusOid(parsed)).name).toBe(name);
      }),
      RUNS,
    );
  });

  it("answers any text with a component or a ComponentNameError", () => {
    const piece = fc.oneof(
      fc.constantFrom("AtmIf/", "1", " ", "Vcc/", "Uni", "Addr/", ",", "\\", "EM/"),
      fc.string({ unit: "binary" }),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        try {
          const { name } = catalog.parseName(pieces.join(""));
          return catalog.parseName(name).name === name;
        } catch (error) {
          return error instanceof ComponentNameError;
        }
      }),
      RUNS,
    );
  });
});
