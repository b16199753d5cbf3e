import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rebooted } from "../index.ts";
import { TestSwitch } from "../testing/switch.ts";
import { roundRate } from "./rates.ts";

const SEEDED = { seed: 7480, numRuns: 40 };
const DAY = 86_400;
const VCC = "AtmIf/1 Vcc/0.32";

/** Polls a circuit whose counter of cells sent has the given value. */
function circuit(node = new TestSwitch(), type = "counter32") {
  return (afterSeconds, cells, more = {}) => {
    const value = type === "counter64" ? BigInt.asUintN(64, BigInt(cells)) : cells % 2 ** 32;
    return node.up(VCC, { StatsTxCell: { raw: { type, value } }, ...more }).poll(afterSeconds).circuit[0]
      .txCellsPerSecond;
  };
}

describe("a steady counter", () => {
  const steady = fc.record({
    start: fc.nat(2 ** 31 - 1).map((half) => half * 2),
    perSecond: fc.integer({ min: 1, max: 1_400_000 }),
    intervals: fc.array(fc.integer({ min: 15, max: 600 }), { minLength: 2, maxLength: 12 }),
    uptime: fc.oneof(
      fc.integer({ min: 10 * DAY * 100, max: 2 ** 31 }),
      fc.integer({ min: 2 ** 32 - 9000, max: 2 ** 32 - 1 }),
    ),
  });

  test.each(["counter32", "gauge", "counter64"])(
    "gives its rate through its own and the uptime's wraps, as %s",
    (type) => {
      const property = fc.property(steady, ({ start, perSecond, intervals, uptime }) => {
        const node = Object.assign(new TestSwitch(), { uptimeTicks: uptime });
        const poll = circuit(node, type);
        let cells = start;
        expect(poll(0, cells)).toBeNull();
        for (const [at, seconds] of intervals.entries()) {
          const wraps = Math.floor((cells + seconds * perSecond) / 2 ** 32) > Math.floor(cells / 2 ** 32);
          cells += seconds * perSecond;
          const rate = poll(seconds, cells);
          // With no earlier rate to compare, a large wrap cannot be told from a reset.
          if (rate !== null || at > 0 || !wraps) expect(rate).toBe(roundRate(perSecond));
        }
      });
      fc.assert(property, SEEDED);
    },
  );

  test("never gives a spike when it is reset", () => {
    const property = fc.property(steady, fc.nat(60), ({ start, perSecond }, secondsSinceReset) => {
      const poll = circuit();
      poll(0, start);
      poll(60, start + 60 * perSecond);
      expect(poll(60, secondsSinceReset * perSecond) ?? 0).toBeLessThanOrEqual(4.1 * perSecond + 1100);
      expect(poll(60, (secondsSinceReset + 60) * perSecond)).toBe(roundRate(perSecond));
    });
    fc.assert(property, { ...SEEDED, numRuns: 150 });
  });

  test("is not disturbed when the server's clock steps", () => {
    const property = fc.property(fc.integer({ min: -DAY / 2, max: DAY / 2 }), (stepSeconds) => {
      const node = new TestSwitch();
      const poll = circuit(node);
      poll(0, 0);
      node.at += stepSeconds * 1000;
      expect(poll(60, 6000)).toBe(100);
    });
    fc.assert(property, SEEDED);
  });
});

test("a 64-bit counter is exact near its top and across its wrap", () => {
  const poll = circuit(new TestSwitch(), "counter64");
  poll(0, 2n ** 64n - 90n);
  expect([poll(60, 2n ** 64n - 30n), poll(60, 30n)]).toEqual([1, 1]);
});

describe("gives a gap, then recovers, after", () => {
  test("a reboot, even if the counter has passed its old value", () => {
    const node = new TestSwitch();
    const poll = circuit(node);
    poll(0, 10);
    node.uptimeTicks = 0;
    expect([poll(60, 5000), poll(60, 5060)]).toEqual([null, 1]);
  });

  test("a reset that only another counter of the component shows", () => {
    const poll = circuit();
    poll(0, 10, { StatsRxCell: 900_000 });
    expect([poll(60, 5000, { StatsRxCell: 7 }), poll(60, 5060)]).toEqual([null, 1]);
  });

  test("an interval in which the counter could have wrapped unseen", () => {
    const poll = circuit();
    poll(0, 0);
    expect([poll(3600, 3600), poll(60, 3660)]).toEqual([null, 1]);
  });

  test("a change of the counter's width", () => {
    const node = new TestSwitch();
    circuit(node)(0, 100);
    const wide = circuit(node, "counter64");
    expect([wide(60, 2 ** 32 + 160), wide(60, 2 ** 32 + 220)]).toEqual([null, 1]);
  });

  test("a rate that the link cannot carry", () => {
    const pool = {
      BwPoolValue: { at: { 1: 100 } },
      PoolAdmitBwValue: { at: { 1: 0 } },
      PoolAvailableBwValue: { at: { 1: 4528 } },
    };
    const node = new TestSwitch().set("AtmIf/1 CA", pool);
    const rates = [0, 6_000_000, 6_000_060].map(
      (TxCell) => node.up("AtmIf/1", { TxCell }).poll().atmInterface[0].txCellsPerSecond,
    );
    expect(rates).toEqual([null, null, 1]);
  });

  test("one counter of a sum goes missing for a read", () => {
    const node = new TestSwitch().up("Trk/1", { PktFromIf: 0 });
    node.poll();
    node.up("Trk/1", { IntPktFromIf: 900_000 });
    expect([node.poll(), node.poll()].map(({ trunk }) => trunk[0].rxPacketsPerSecond)).toEqual([null, 0]);
  });
});

test("a hasty re-read keeps the last rate, and what it saw counts towards the next", () => {
  const node = new TestSwitch();
  const poll = (seconds, StagingAttempts) =>
    node.up("Trk/1", { StagingAttempts }).poll(seconds).trunk[0].restagesPerMinute;
  expect([poll(0, 5), poll(60, 5), poll(0.5, 6), poll(4.5, 6), poll(55, 6), poll(60, 6)]).toEqual([
    null,
    0,
    0,
    0,
    1,
    0,
  ]);
});

test("rates follow a poll interval that has been shortened", () => {
  const poll = circuit();
  poll(0, 0);
  poll(60, 60);
  expect([1, 2, 3, 4, 5, 6].map((n) => poll(5, 60 + 50 * n)).at(-1)).toBe(10);
});

test("without an uptime, the server's clock times the interval", () => {
  const poll = circuit(Object.assign(new TestSwitch(), { uptimeTicks: null }));
  expect([poll(0, 0), poll(60, 120), poll(-30, 500), poll(60, 560)]).toEqual([null, 2, null, 1]);
});

test("a selection read just after its request is no route failure", () => {
  const node = new TestSwitch().set("Rtg");
  const poll = (requested, selected) =>
    node.set("Rtg Rs", { RouteStatisticsValue: { at: { "0.2": requested, "5.2": selected } } }).poll().route[0];
  poll(1000, 990);
  const polls = [poll(2000, 1992), poll(3000, 2990), poll(4000, 3987)];
  expect(polls.map(({ failuresPerMinute }) => failuresPerMinute)).toEqual([0, 0, 3]);
  expect(polls[0].requestsPerMinute).toBe(1000);
});

test.each([
  ["time passing", 5000, 11_000, 60, false],
  ["a smaller uptime", 9_000_000, 3000, 60, true],
  ["the wrap after 497 days", 2 ** 32 - 1000, 5000, 60, false],
  ["a restart some days before the wrap", 2 ** 32 - 300 * DAY, 5000, 60, true],
  ["a larger uptime after a long silence", 5000, 20_000, 3600, true],
  ["a server clock that jumps ahead", 100 * DAY, 100 * DAY + 6000, 3600, false],
  ["a server clock that jumps back", 5000, 11_000, -3600, false],
  ["an uptime that stands still", 5000, 5000, 3600, false],
  ["an unknown uptime", 5000, null, 60, false],
])("rebooted: %s", (_, before, now, seconds, expected) => {
  expect(rebooted({ at: 0, uptimeTicks: before }, { at: seconds * 1000, uptimeTicks: now })).toBe(expected);
});

test("rates keep four digits, and one event never rounds to none", () => {
  expect([353_207.4, 12.3456, 0.12345, 0.00001, 0].map(roundRate)).toEqual([353_200, 12.35, 0.123, 0.001, 0]);
});
