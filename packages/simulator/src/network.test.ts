import { SYSTEM } from "@trunkwatch/mib";
import { describe, expect, it } from "vitest";
import { connectionsUnder } from "./model/state.ts";
import { DAY, MINUTE } from "./model/units.ts";
import { createNetwork } from "./network.ts";
import { polledNetwork } from "./testing/polling.ts";
import { networkOnClock, ORIGIN, readValue, walk } from "./testing/reading.ts";

describe("a failure", { timeout: 60_000 }, () => {
  it("of a trunk moves its load and reservations round, reroutes soft PVCs and breaks nailed-up circuits", async () => {
    const { network, poll } = polledNetwork();
    const triangle = ["TORONTO", "OTTAWA", "MONTREAL"];
    const before = await poll(triangle);
    network.fail("ottawa-montreal");
    const during = await poll(triangle);
    const [[cut], [detour], [usual]] = [
      during.ends("OTTAWA-MONTREAL"),
      during.ends("TORONTO-MONTREAL"),
      before.ends("TORONTO-MONTREAL"),
    ];
    expect(cut).toMatchObject({ health: "down", speedBps: null, rxPacketsPerSecond: 0, pors: { reservedBps: 0 } });
    expect(during.find("atmInterface", "OTTAWA", cut.atmConnection.split(" ")[0]).health).toBe("down");
    expect(detour.txUtilizationPercent).toBeGreaterThan(usual.txUtilizationPercent + 15);
    expect(detour.pors.reservedBps).toBeGreaterThan(usual.pors.reservedBps * 1.2);

    const { component } = network.customerCircuits().find(({ customer }) => customer === "museum-0862");
    const [soft, softBefore] = [during, before].map((seen) => seen.find("circuit", "OTTAWA", component));
    expect([soft.health, soft.rxBps > 0]).toEqual(["up", true]);
    expect(soft.atm.nextHops).not.toEqual(softBefore.atm.nextHops);
    expect(during.all("circuit").some(({ atm }) => atm?.failureCause === "portDown")).toBe(true);

    network.restore("OTTAWA-MONTREAL");
    const [restored] = (await poll(["OTTAWA"])).ends("OTTAWA-MONTREAL");
    expect(restored).toMatchObject({
      health: "up",
      stagingAttempts: before.ends("OTTAWA-MONTREAL")[0].stagingAttempts + 1,
    });
  });

  it("of the busiest trunk overloads a narrow one", async () => {
    const { network, poll } = polledNetwork();
    network.fail("TORONTO-WINNIPEG");
    const [ottawa, winnipeg] = (await poll(["OTTAWA", "WINNIPEG"])).ends("OTTAWA-WINNIPEG");
    expect(winnipeg.discardsPerSecond).toBeGreaterThan(0);
    expect(ottawa.txUtilizationPercent).toBeGreaterThan(70);
    expect(ottawa.pors.reservedPercent).toBeGreaterThan(95);
  });

  it("of a node takes its neighbours' trunks down and fails their routes to it", async () => {
    const { network, poll } = polledNetwork();
    network.fail("IQALUIT");
    const seen = await poll(["OTTAWA"]);
    expect(seen.ends("OTTAWA-IQALUIT")[0].health).toBe("down");
    expect(seen.all("route")[0]).toMatchObject({
      routeType: "noRoute",
      destination: "EM/IQALUIT",
      failuresPerMinute: 3,
    });
  });
});

it("restarts a node's uptime and counters when it reboots", () => {
  const { network, clock } = networkOnClock();
  const regina = network.node("REGINA");
  const packets = readValue(regina, "Trk/10", "PktFromIf");
  network.reboot("REGINA", 30_000);
  expect(network.isFailed("REGINA")).toBe(true);
  clock.time += 31_000;
  expect([network.isFailed("REGINA"), regina.view.get(SYSTEM.sysUpTime).value]).toEqual([false, 100]);
  expect(readValue(regina, "Trk/10", "PktFromIf")).toBeLessThan(packets / 1000);
});

it("wraps a busy trunk's octet counter at 32 bits", () => {
  const { network, clock } = networkOnClock();
  const octets = Array.from({ length: 40 }, (_, minute) => {
    clock.time = ORIGIN + minute * MINUTE;
    return readValue(network.node("WINNIPEG"), "Trk/10", "OctBpValue", 2);
  });
  expect(Math.max(...octets)).toBeLessThan(2 ** 32);
  expect(octets.filter((value, at) => value < octets[at - 1]).length).toBeOneOf([1, 2, 3]);
});

it("fills one pool over weeks", () => {
  const { network, clock } = networkOnClock();
  const room = [-42, -28, -14, 0, 14].map((days) => {
    clock.time = ORIGIN + days * DAY;
    return readValue(network.node("TORONTO"), "AtmIf/12 CA", "PoolAvailableBwValue", 1);
  });
  expect(room.every((cells, at) => at === 0 || cells < room[at - 1] - 10_000)).toBe(true);
  expect(room.at(-1)).toBeLessThan(1000);
});

it("goes on happening only when asked to", () => {
  const changes = (happenings) => networkOnClock({ happenings }).network.changesBetween(ORIGIN, ORIGIN + 20 * MINUTE);
  expect(changes(false)).toEqual([]);
  expect(changes(true).map(({ nodes }) => nodes.length > 1)).toEqual(Array(8).fill(true));
});

it("is the same for the same seed, and another for another", () => {
  const values = (seed) => [...walk(networkOnClock({ seed }).network.node("IQALUIT").view)];
  expect(values(5)).toEqual(values(5));
  expect(values(5)).not.toEqual(values(6));
});

describe("the size", () => {
  it.each([1, 2, 7, 12, 13, 200])("can be %i switches, whatever the seed", (switches) => {
    for (let seed = 0; seed < (switches > 50 ? 1 : 10); seed++) {
      const { nodes } = createNetwork({ switches, seed });
      expect(nodes.filter(({ listed }) => listed)).toHaveLength(switches);
    }
  });

  it.each([2, 15])("of each of %i switches can be set", (switches) => {
    const { nodes } = createNetwork({ switches, size: { trunks: 20, interfaces: 24, circuits: 200 } }).world;
    const sizes = nodes.map(({ trunks, atmPorts }) => {
      const circuits = atmPorts.flatMap(({ bearer }) => connectionsUnder(bearer));
      return [trunks.length, atmPorts.length, circuits.filter(({ admitted }) => admitted).length].join();
    });
    expect(new Set(sizes)).toEqual(new Set(["20,24,200"]));
  });

  it.each([
    [{ switches: 0 }, /from 1 to 4095/],
    [{ size: { trunks: 3, interfaces: 9, circuits: 9 } }, /even number of trunks/],
    [{ size: { trunks: 20, interfaces: 5, circuits: 9 } }, /12 interfaces or more/],
    [{ size: { trunks: 20, interfaces: 90, circuits: 9 } }, /no room/],
    [{ size: { trunks: 2, interfaces: 4, circuits: 9000 } }, /cannot hold 9000 circuits/],
  ])("is refused with its reason where it cannot be built", (options, reason) => {
    expect(() => createNetwork(options)).toThrow(reason);
  });
});
