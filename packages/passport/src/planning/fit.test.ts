import { expect, test } from "vitest";
import { TestSwitch } from "../testing/switch.ts";
import { checkFit } from "./fit.ts";

const vector = (at) => ({ at });

/** CBR has 1,000 cells/s left, VBR 5,000, and UBR a pool with no share. */
function atm(admission = {}) {
  return new TestSwitch()
    .up("AtmIf/1")
    .set("AtmIf/1 CA", {
      BwPoolValue: vector({ 1: 40, 2: 60, 3: 0 }),
      PoolAdmitBwValue: vector({ 1: 3000, 2: 1000, 3: 0 }),
      PoolAvailableBwValue: vector({ 1: 1000, 2: 5000, 3: 0 }),
      ...{ MaxVccs: 20, PermanentVccs: 8, SwitchedVccs: 2, MaxCaVpcs: 4, PermanentVpcs: 3 },
      ...admission,
    })
    .set("AtmIf/1 CA Cbr/0", { ProvPool: "pool1" })
    .set("AtmIf/1 CA NrtVbr/0", { Pool: "pool2" })
    .set("AtmIf/1 CA Ubr/0", { Pool: "pool3", MaxVccs: 5, VccUsage: 2 });
}

function frameRelay(admission = {}) {
  return new TestSwitch().up("FrAtm/5").set("FrAtm/5 Ca", {
    BwPoolValue: vector({ 0: 50, 1: 50 }),
    PoolAdmitBwValue: vector({ 0: 0, 1: 0 }),
    PoolAvailBwValue: vector({ 0: 768_000, 1: 768_000 }),
    ...admission,
  });
}

function ask(node, request) {
  const { cacPool, atmInterface } = node.poll();
  return checkFit(
    { pools: cacPool, atmInterfaces: atmInterface },
    { owner: "atmif/1", unit: "cells/s", connection: "vcc", ...request },
  );
}

test.each([
  [{ serviceCategory: "cbr", rate: 1000 }, 1, true, 1, "bandwidth"],
  [{ serviceCategory: "cbr", rate: 1001 }, 1, false, 0, "bandwidth"],
  [{ serviceCategory: "cbr", rate: 424_000, unit: "bit/s" }, 1, true, 1, "bandwidth"],
  [{ serviceCategory: "cbr", rate: 424_001, unit: "bit/s" }, 1, false, 0, "bandwidth"],
  [{ serviceCategory: "nrtVbr", rate: 1200 }, 2, true, 4, "bandwidth"],
  [{ pool: 2, rate: 100 }, 2, true, 10, "vccs"],
  [{ pool: 2, rate: 100, connection: "vpc" }, 2, true, 1, "vpcs"],
  [{ serviceCategory: "ubr", rate: 0 }, null, true, 3, "ubrVccs"],
  [{ serviceCategory: "ubr", rate: 1 }, null, false, 0, "bandwidth"],
])("%o draws on pool %s", (request, pool, fits, count, limit) => {
  const answer = ask(atm(), request);
  expect({ ...answer, limit: answer.limits[0].limit }).toMatchObject({ pool, fits, count, limit });
});

test("a channel in a virtual path also needs a place on the interface", () => {
  const node = atm({ PermanentVccs: 17 })
    .up("AtmIf/1 Vpt/7")
    .set("AtmIf/1 Vpt/7 CA", {
      BwPoolValue: vector({ 1: 100 }),
      PoolAdmitBwValue: vector({ 1: 0 }),
      PoolAvailBwValue: vector({ 1: 900 }),
      MaxVccs: 5,
      PermanentVccs: 0,
    });
  const { limits } = ask(node, { owner: "AtmIf/1 Vpt/7", rate: 100 });
  expect(limits.map(({ limit, owner, allows }) => [limit, owner, allows])).toEqual([
    ["vccs", "AtmIf/1", 1],
    ["vccs", "AtmIf/1 Vpt/7", 5],
    ["bandwidth", "AtmIf/1 Vpt/7", 9],
  ]);
});

test("UBR books its minimum rate, whatever was asked", () => {
  const node = atm().set("AtmIf/1 CA Ubr/0", { Pool: "pool1", MinimumCellRate: 600 });
  expect(ask(node, { serviceCategory: "ubr", rate: 0 })).toMatchObject({ required: 600, count: 1 });
});

test("a squeezed pool takes none, and an unread one promises none", () => {
  const squeezed = ask(atm({ PoolAvailableBwValue: vector({ 1: -500 }) }), { pool: 1, rate: 1 });
  expect(squeezed).toMatchObject({ fits: false, count: 0, notes: [expect.stringContaining("over capacity")] });
  expect(ask(frameRelay({ PoolAvailBwValue: vector({}) }), { owner: "FrAtm/5", pool: 0, rate: 1 })).toMatchObject({
    fits: null,
    count: null,
  });
});

test("a Frame Relay pool counts in bit/s, and says when nothing enforces it", () => {
  expect(ask(frameRelay({ CallAdmissionControl: "off" }), { owner: "FrAtm/5", pool: 1, rate: 500 })).toMatchObject({
    required: 212_000,
    unit: "bit/s",
    count: 3,
    notes: [expect.stringContaining("CAC is off")],
  });
});

test.each([
  [atm, { owner: "AtmIf/9" }, "AtmIf/9 has no CAC pools"],
  [atm, { pool: 5 }, "These have: 1, 2"],
  [atm, { pool: 2, serviceCategory: "cbr" }, "cbr does not draw on pool 2"],
  [frameRelay, { owner: "FrAtm/5", serviceCategory: "cbr" }, "Name one of its pools: 0, 1"],
  [frameRelay, { owner: "FrAtm/5", pool: 0, connection: "vpc" }, "Only an ATM interface"],
])("refuses a question that has no answer (%#)", (node, request, message) => {
  expect(() => ask(node(), { rate: 1, ...request })).toThrow(message);
});
