import { FAMILIES } from "@trunkwatch/mib";
import { describe, expect, it } from "vitest";
import { HOUR } from "./model/units.ts";
import { createNetwork } from "./network.ts";
import { polledNetwork } from "./testing/polling.ts";
import { networkOnClock, ORIGIN, readValue } from "./testing/reading.ts";

const { network, poll } = polledNetwork();
const atStart = await poll();

const total = (items, amount) => items.reduce((sum, item) => sum + amount(item), 0);
const placeOf = ({ node, name }) => `${node} ${name}`;
const endsOf = (id) => network.trunks.find((trunk) => trunk.id === id).ends;
const portsOf = (seen, id) => endsOf(id).map(({ node, ports }) => seen.find("port", node, ports[0]));
const serviceOf = (seen, label) => {
  const { node, component } = network.customerConnections().find(({ customer }) => customer === label);
  return seen.find("porsConnection", node, component);
};

/** Polls the nodes while the fault lasts. */
async function during(target, options, nodes) {
  network.fail(target, options);
  return poll(nodes).finally(() => network.restore(target, options));
}

describe("the demo network at its start", () => {
  it.each(FAMILIES)("has every type of port, IMA groups and APS pairs in the %s family", (family) => {
    const own = (kind) => atStart.all(kind).filter(({ node }) => network.node(node).family === family);
    expect([...new Set(own("port").map(({ type }) => type))].sort().join(" ")).toBe(
      "ds1 ds3 e1 e3 hssi jt2 sdh sonet v35 x21",
    );
    expect([own("imaGroup").length > 0, own("protectionGroup").length > 0]).toEqual([true, true]);
  });

  it("has a line with LOS at one end and RAI at the other, and one circuit ID at both", () => {
    const [winnipeg, edmonton] = portsOf(atStart, "WINNIPEG-EDMONTON");
    expect([winnipeg.alarms, edmonton.alarms]).toEqual([["los"], ["rai"]]);
    expect([winnipeg.vendor, winnipeg.comment]).toEqual([edmonton.vendor, edmonton.comment]);
    expect(winnipeg.comment).toMatch(/^DS3-\d{6}$/);
  });

  it("has had that line err ever more for hours before it failed", () => {
    const { network, clock } = networkOnClock();
    const erroredAt = (hours) => {
      clock.time = ORIGIN - hours * HOUR;
      return readValue(network.node("WINNIPEG"), endsOf("WINNIPEG-EDMONTON")[0].ports[0], "LineErroredSec");
    };
    const perHour = [9, 7, 5, 3.2, 2].map((hours) => erroredAt(hours - 1) - erroredAt(hours));
    expect(perHour).toEqual([0, 72, 324, 900, 2160].map((seconds) => expect.closeTo(seconds, -1)));
  });

  it("has a line that errs and still carries its trunk", () => {
    expect(portsOf(atStart, "OTTAWA-QUEBEC")[1].erroredSecondsPercent).toBeCloseTo(20, -1);
    expect(atStart.ends("OTTAWA-QUEBEC").map(({ health }) => health)).toEqual(["up", "up"]);
  });

  it("has an example of each trouble with a shelf", () => {
    const shelf = (node) => atStart.all("shelf").find((each) => each.node === node);
    expect(shelf("WINNIPEG").hardwareFailures).toEqual(["powerConverter"]);
    expect(shelf("CALGARY").sparesNotReady).toBe(1);
    expect(shelf("STJOHNS")).toMatchObject({ clockState: "freeRun", clockReferenceLost: true });
    expect(shelf("QUEBEC").provisioningCommitted).toBe(false);
    expect(shelf("EDMONTON").diskUsagePercent).toBe(93);
    expect(shelf("TORONTO")).toMatchObject({ health: "up", patches: ["baseCB02B014"] });
  });
});

describe("a fault", { timeout: 60_000 }, () => {
  it.each(["los", "lof", "ais"])("%s at one end gives RAI at the other, and takes the trunk down", async (fault) => {
    const seen = await during("HALIFAX-STJOHNS", { fault, at: "HALIFAX" }, ["HALIFAX", "STJOHNS"]);
    expect(portsOf(seen, "HALIFAX-STJOHNS").map(({ alarms }) => alarms)).toEqual([[fault], ["rai"]]);
    expect(seen.ends("HALIFAX-STJOHNS").map(({ health }) => health)).toEqual(["down", "down"]);
  });

  it.each([
    ["MONTREAL", "fabric", { backplaneDown: 1, hardwareFailures: ["fabricCard"] }],
    ["REGINA", "fabric", { backplaneDown: 1 }],
    ["REGINA", "cooling", { hardwareFailures: ["coolingUnit"] }],
    ["REGINA", "unconfirmed", { confirmRequired: true, provisioningCommitted: false }],
  ])("on %s of the kind %s shows on its shelf", async (node, fault, expected) => {
    expect((await during(node, { fault }, [node])).all("shelf")).toMatchObject([{ ...expected, health: "troubled" }]);
  });

  it("is refused where its target cannot have it", () => {
    expect(() => network.fail("REGINA", { fault: "los" })).toThrow(/A node's fault is one of power/);
    expect(() => network.fail("REGINA", { component: "Lp/9 E1/0" })).toThrow(/REGINA has no port/);
    expect(() => network.fail("OTTAWA-MONTREAL", { at: "REGINA" })).toThrow(/does not end at REGINA/);
  });
});

describe("PORS connections", { timeout: 60_000 }, () => {
  /** Each end reports the trunks that it sends over, and what it reserves on them. */
  function unexplainedBps(seen, ends) {
    return seen.all("trunk").flatMap((trunk) => {
      const users = ends.filter(({ pathTrunks }) =>
        pathTrunks?.some((hop) => hop.node === trunk.node && hop.trunk === trunk.name),
      );
      const rest = trunk.pors.reservedBps - total(users, ({ txBps }) => txBps);
      return rest === 0 ? [] : [[placeOf(trunk), rest]];
    });
  }

  it("add up to the trunks' reservations, less what the node that is not polled holds", () => {
    const ends = atStart.all("porsConnection");
    expect(unexplainedBps(atStart, ends)).toEqual([]);
    const polled = ends.filter(({ node }) => node !== "CHICAGO");
    const heldByChicago = total(
      ends.filter(({ node }) => node === "CHICAGO"),
      ({ txBps, hopCount }) => txBps * hopCount,
    );
    expect(heldByChicago).toBeGreaterThan(0);
    expect(total(unexplainedBps(atStart, polled), ([, bps]) => bps)).toBe(heldByChicago);
  });

  it("reroute or go down when their trunk fails, still add up, and come back", async () => {
    const names = ["Kestrel Bank voice", "Borealis Grid teleprotection"];
    const [voice, relay] = names.map((name) => serviceOf(atStart, name));
    expect([voice, relay]).toMatchObject(Array(2).fill({ health: "up", hopCount: 1 }));

    const seen = await during("OTTAWA-MONTREAL", {});
    expect(names.map((name) => serviceOf(seen, name))).toMatchObject([
      { health: "up", hopCount: 2, reconnections: voice.reconnections + 1 },
      { health: "down", reasonForNoRoute: "routesDelayTooLong" },
    ]);
    expect(unexplainedBps(seen, seen.all("porsConnection"))).toEqual([]);

    const after = await poll(["OTTAWA"]);
    expect(names.map((name) => serviceOf(after, name))).toMatchObject(Array(2).fill({ health: "up", hopCount: 1 }));
  });

  it.each([0, 20])("can number %i on each switch of a set size", (porsConnections) => {
    const size = { trunks: 20, interfaces: 24, circuits: 200 };
    const { nodes } = createNetwork({ switches: 15, size, porsConnections }).world;
    expect(new Set(nodes.map(({ porsEnds }) => porsEnds.length))).toEqual(new Set([porsConnections]));
  });
});
