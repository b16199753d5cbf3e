import { catalogOf, FAMILIES } from "@trunkwatch/mib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { columnsFor, deriveTier, isCurrent, KINDS, restoreState, TIERS, type TierState, valueAt } from "../index.ts";
import { TestSwitch } from "../testing/switch.ts";

const DOWN = { OperationalState: "disabled" };
const POOL = {
  BwPoolValue: { at: { 1: 100 } },
  PoolAdmitBwValue: { at: { 1: 25 } },
  PoolAvailableBwValue: { at: { 1: 75 } },
};

function polledOnce() {
  const node = new TestSwitch().up("Trk/1", { MeasuredSpeedToIf: 64_000, PktFromIf: 0 }).up("Trk/2");
  node.set("Trk/1 Pa", { UsedLc: 7 }).up("AtmIf/1").set("AtmIf/1 CA", POOL);
  return { node, first: node.poll() };
}

describe("a read that is not complete", () => {
  test("keeps every reading as it was, stale, when nothing arrives", () => {
    const { node, first } = polledOnce();
    const { trunk, cacPool } = node.poll(60, /./);
    expect([...trunk, ...cacPool]).toEqual([...first.trunk, ...first.cacPool].map((one) => ({ ...one, stale: true })));
    expect(isCurrent(trunk[0], "health")).toBe(false);
  });

  test("carries a rate across the poll that was lost", () => {
    const { node } = polledOnce();
    node.poll(60, /./);
    expect(node.up("Trk/1", { PktFromIf: 1200 }).poll().trunk[0]).toMatchObject({
      stale: false,
      rxPacketsPerSecond: 10,
    });
  });

  test("holds the value of a lost column, and still sees the trunk go down", () => {
    const { node, first } = polledOnce();
    const [trunk, other] = node.up("Trk/1", DOWN).poll(60, /trkMeasuredSpeedToIf|trkPa/).trunk;
    expect(trunk).toMatchObject({
      health: "down",
      speedBps: 64_000,
      pors: { usedChannels: 7 },
      stale: true,
      readAt: first.trunk[0].readAt,
    });
    expect(["health", "speedBps", "pors.usedChannels"].map((key) => isCurrent(trunk, key))).toEqual([
      true,
      false,
      false,
    ]);
    expect(other).toMatchObject({ stale: false, speedBps: null, pors: null });
  });

  test("does not pass an old state off as current", () => {
    const [trunk] = polledOnce().node.poll(60, /trkOperationalState/).trunk;
    expect([trunk.health, isCurrent(trunk, "health"), isCurrent(trunk, "speedBps")]).toEqual(["up", false, true]);
  });

  test("keeps a pool whose vectors were lost", () => {
    expect(polledOnce().node.poll(60, /CA\w*Pool/).cacPool).toMatchObject([{ usedPercent: 25, stale: true }]);
  });

  test("removes no component, while a complete one does", () => {
    const { node } = polledOnce();
    expect(
      node
        .remove("Trk/2")
        .poll(60, /trkRowStatus/)
        .trunk.map(({ stale }) => stale),
    ).toEqual([false, true]);
    expect(node.poll().trunk.map(({ name }) => name)).toEqual(["Trk/1"]);
  });

  test("leaves a new component's health unknown", () => {
    expect(new TestSwitch().up("Trk/1").poll(60, /State$/).trunk[0]).toMatchObject({
      health: "unknown",
      adminState: null,
    });
  });
});

test("a hole in the RowStatus column loses no component", () => {
  const node = new TestSwitch().up("Trk/1");
  node.values.delete(`${catalogOf("carrier").attribute("trkRowStatus").oid}.1`);
  expect(node.poll().trunk).toMatchObject([{ name: "Trk/1", health: "up" }]);
});

test("since marks the change of health, and says when it was not seen", () => {
  const { node, first } = polledOnce();
  expect(node.poll().trunk[0]).toMatchObject({ since: first.trunk[0].readAt, sinceKnown: false });
  const [failed] = node.up("Trk/1", DOWN).poll().trunk;
  expect(node.poll().trunk[0]).toMatchObject({ since: failed.readAt, sinceKnown: true });
});

test("readings are in natural order as components come and go", () => {
  const node = new TestSwitch().up("AtmIf/1 Vcc/0.100").up("AtmIf/1 Vcc/1.5");
  node.poll();
  const { circuit } = node.remove("AtmIf/1 Vcc/1.5").up("AtmIf/1 Vcc/0.32").poll();
  expect(circuit.map(({ name }) => name)).toEqual(["AtmIf/1 Vcc/0.32", "AtmIf/1 Vcc/0.100"]);
});

test("a value that cannot be true is unknown, and reported once for all components", () => {
  const node = new TestSwitch();
  const text = { raw: { type: "octets", value: Buffer.from("fast") } };
  for (const name of ["AtmIf/1", "AtmIf/2"])
    node.up(name, { TxLinkUtilization: 900, TxCell: text, RxLinkUtilization: 5 });
  expect(node.poll().atmInterface[0]).toMatchObject({ txUtilizationPercent: null, rxUtilizationPercent: 5 });
  expect(node.problems.map(({ code }) => code).sort()).toEqual(["outOfRange", "wrongType"]);
  expect(node.problems.find(({ code }) => code === "outOfRange").message).toMatch(/AtmIf\/1 is 900.*1 more/);
});

test("takes over the state of a release with other fields", () => {
  const { node } = polledOnce();
  const { readings, counters } = node.states.state;
  Object.assign(readings.trunk[1], { retired: 1, speedBps: undefined });
  counters.trunk = { keys: ["retired", "rxPacketsPerSecond"], baselines: { "Trk/1": [0, 0, 999, 1, 0, 0, 1, 0] } };
  node.states.state = restoreState(node.states.state);
  const { trunk } = node
    .remove("Trk/2")
    .up("Trk/1", { PktFromIf: 600 })
    .poll(60, /trkRowStatus/);
  expect(trunk[0].rxPacketsPerSecond).toBe(10);
  expect(trunk[1]).toHaveProperty("speedBps", null);
  expect(trunk[1]).not.toHaveProperty("retired");
});

const FITS = {
  number: Number.isFinite,
  boolean: (value) => typeof value === "boolean",
  numbers: (value) => value.every((element) => element === null || Number.isFinite(element)),
  texts: (value) => value.every((element) => typeof element === "string"),
  table: Array.isArray,
};

test("whatever an agent sends, every field is null or of its type", () => {
  const value = fc.oneof(
    fc.record({ type: fc.constantFrom("integer", "gauge", "counter32"), value: fc.oneof(fc.nat(4), fc.integer()) }),
    fc.record({ type: fc.constant("counter64"), value: fc.bigInt(0n, 2n ** 64n - 1n) }),
    fc.record({ type: fc.constant("octets"), value: fc.uint8Array({ maxLength: 9 }) }),
    fc.record({ type: fc.constant("oid"), value: fc.constantFrom("0.0", "1.3.6.1.4.1.562.36.2.1.60.1.1.1.4") }),
  );
  const instances = [
    "1",
    "1.1",
    "1.1.1",
    "1.1.0",
    "1.1.1.1",
    "1.1.80",
    "1.16",
    "1.16.1",
    "1.3.48.46.53",
    "1.3.48.46.53.1",
    "1.200",
  ];
  const values = fc.array(value, { minLength: 7, maxLength: 23 });
  const property = fc.property(
    fc.constantFrom(...FAMILIES),
    fc.constantFrom(...TIERS),
    values,
    (family, tier, pool) => {
      let previous: TierState | undefined;
      for (const round of [1, 2, 3]) {
        const columns = new Map(
          columnsFor(family, tier).map((oid, at) => {
            const rows = new Map(instances.map((instance, row) => [instance, pool[(at * round + row) % pool.length]]));
            return [oid, { complete: (at + round) % 11 > 0, rows }];
          }),
        );
        previous = deriveTier({ family, tier, columns, at: round * 60_000, uptimeTicks: round * 6000, previous }).state;
        const misfits = Object.entries(previous.readings).flatMap(([kind, readings]) =>
          KINDS[kind].fields.filter(({ key, type }) =>
            readings
              .map((one) => valueAt(one, key))
              .some((one) => one !== null && !(FITS[type]?.(one) ?? typeof one === "string")),
          ),
        );
        expect(misfits).toEqual([]);
        expect(Object.values(previous.readings).flat().length).toBeGreaterThan(5);
      }
    },
  );
  fc.assert(property, { seed: 160, numRuns: 30 });
});
