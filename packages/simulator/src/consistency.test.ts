import { splitNode } from "@trunkwatch/mib";
import { traceCircuit } from "@trunkwatch/passport";
import { describe, expect, it } from "vitest";
import { polledNetwork, readOverUdp } from "./testing/polling.ts";

const total = (items, amount) => items.reduce((sum, item) => sum + amount(item), 0);
const isDirectlyUnder = (owner, { node, name }) =>
  node === owner.node && name.slice(0, name.lastIndexOf(" ")) === owner.name;
const placeOf = ({ node, name }) => `${node} ${name}`;

const started = polledNetwork(readOverUdp);
const seen = await started.poll();

describe("the demo network, as a poller reads it", () => {
  it("gives no problems, and something of every kind", () => {
    expect(seen.switches.flatMap(({ problems }) => problems)).toEqual([]);
    const kinds = Object.keys(seen.switches[0].readings);
    expect(kinds.filter((kind) => kind !== "switch" && seen.all(kind).length === 0)).toEqual([]);
  });

  it("has trunk ends that agree, but for one pair", () => {
    const disagreeing = started.network.trunks.filter(({ id }) => {
      const [near, far] = seen.ends(id);
      expect([near.health, near.pors.cost, near.remoteNode]).toEqual([far.health, far.pors.cost, far.node]);
      if (near.health === "up") expect(near.remoteComponent).toBe(far.name);
      expect(near.txUtilizationPercent).toBe(far.rxUtilizationPercent);
      expect(near.pors.reservedBps + near.pors.unreservedBps).toBe(near.pors.reservableBps);
      return near.speedBps !== far.speedBps || far.expectedRemoteNode !== near.node;
    });
    expect(disagreeing.map(({ id }) => id)).toEqual(["CALGARY-REGINA"]);
  });

  it("has interfaces that send what their circuits send and their far ends receive", () => {
    for (const port of seen.all("atmInterface")) {
      const circuits = seen.all("circuit").filter((circuit) => isDirectlyUnder(port, circuit));
      const tolerance = 1 + port.txCellsPerSecond / 1000;
      expect(Math.abs(total(circuits, (each) => each.txCellsPerSecond) - port.txCellsPerSecond)).toBeLessThan(
        tolerance,
      );
      if (port.health !== "locked") {
        expect(
          Math.abs((100 * port.txCellsPerSecond) / port.linkCellsPerSecond - port.txUtilizationPercent),
        ).toBeLessThan(3);
      }
      const { node, rest } = splitNode(port.remoteLabel ?? "");
      const far = node && seen.find("atmInterface", node, rest.replace("ATMIF", "AtmIf"));
      if (node) expect(Math.abs(far.rxCellsPerSecond - port.txCellsPerSecond)).toBeLessThan(tolerance);
    }
  });

  it("has pools that add up from their connections", () => {
    for (const pool of seen.all("cacPool")) {
      const under = seen.all("circuit").filter((each) => isDirectlyUnder({ node: pool.node, name: pool.owner }, each));
      // A simulated DLCI has the same CIR in both directions.
      const isCir = pool.name.includes(" CIR ");
      const drawing = under.filter((each) => isCir || (pool.serviceCategories?.includes(each.serviceCategory) ?? true));
      const admitted = drawing.filter((each) => each.atm?.failureCause !== "notAdmitted");
      expect(
        total(admitted, (each) => (isCir ? each.frameRelay.cirBps : each.bookedBps)),
        placeOf(pool),
      ).toBe(pool.admittedBps);
    }
  });

  it("has PNNI neighbours that name each other", () => {
    const nodes = new Map(seen.all("pnniNode").map(({ nodeId, node }) => [nodeId, node]));
    const links = seen.all("signalling").filter(({ pnni }) => pnni);
    expect(links.some(({ name }) => name.includes("Vpt"))).toBe(true);
    for (const { node, pnni } of links) {
      const far = links.find(
        (each) => each.node === nodes.get(pnni.remoteNodeId) && each.pnni.portId === pnni.remotePortId,
      );
      expect([nodes.get(far.pnni.remoteNodeId), far.pnni.remotePortId]).toEqual([node, pnni.portId]);
    }
  });

  it("has healthy circuits that can all be traced from end to end", () => {
    const healthy = seen.all("circuit").filter(({ health, type }) => health === "up" && type !== "vpt");
    const loose = healthy.filter(
      ({ node, name }) => !traceCircuit(seen.switches, node, name).ends.every(({ complete }) => complete),
    );
    expect(loose.map(placeOf)).toEqual([]);
  });

  it("has one circuit that is broken in the middle", () => {
    const { node, component } = started.network
      .customerCircuits()
      .find(({ customer }) => customer === "television-0302");
    const { hops, broken } = traceCircuit(seen.switches, node, component);
    expect(new Set(hops.map(({ stop }) => stop.on.nodeName))).toEqual(
      new Set(["TORONTO", "WINNIPEG", "CALGARY", "VANCOUVER"]),
    );
    expect(hops[broken].stop).toMatchObject({
      on: { nodeName: "WINNIPEG" },
      reading: { atm: { failureCause: "notAdmitted" } },
    });
  });

  it("is mostly healthy", () => {
    const unwell = (kind) => seen.all(kind).filter(({ health }) => health !== "up");
    expect(unwell("trunk").map(placeOf)).toEqual(["WINNIPEG Trk/30", "EDMONTON Trk/30"]);
    expect(unwell("cacPool").map(({ node, squeezed }) => [node, squeezed])).toEqual([
      ["WINNIPEG", false],
      ["HALIFAX", true],
      ["STJOHNS", true],
    ]);
    expect(unwell("circuit").length / seen.all("circuit").length).toBeLessThan(0.03);
    expect(seen.all("trunk").filter(({ discardsPerSecond }) => discardsPerSecond !== 0)).toEqual([]);
  });

  it("reads the same from old software, through its obsolete attributes", () => {
    const [calgary, edmonton] = seen.ends("CALGARY-EDMONTON");
    expect(edmonton.roundTripDelayMs).toBe(calgary.roundTripDelayMs);
    expect(seen.find("circuit", "EDMONTON", edmonton.atmConnection)).toMatchObject({
      bookedBps: edmonton.speedBps,
      serviceCategory: "nrtVbr",
    });
  });
});
