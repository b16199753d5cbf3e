import fc from "fast-check";
import { expect, test } from "vitest";
import { packBaselines, unpackBaselines } from "./baselines.ts";

const KEYS = ["sent", "received", "discarded"];
const whole = (bits) => fc.bigInt({ min: 0n, max: 2n ** BigInt(bits) - 1n }).map(Number);
const counter = fc.oneof(
  fc.constant([0, 0, 0]),
  fc.tuple(whole(32), fc.integer({ min: 1, max: 500 }), fc.nat(300_000)),
  fc.tuple(whole(52), fc.integer({ min: -500, max: -1 }), fc.integer({ min: -1000, max: 1000 })),
);
const baseline = fc
  .tuple(whole(44), whole(32), fc.array(counter, { maxLength: KEYS.length }))
  .map(([at, interval, counters]) => [at, interval, ...counters.flat()]);

test("baselines come back as they were packed, 64-bit counters and readings without any included", () => {
  const property = fc.property(fc.array(fc.option(baseline, { nil: undefined })), (baselines) => {
    const stored = JSON.parse(JSON.stringify({ counters: packBaselines(KEYS, baselines) })).counters;
    expect(unpackBaselines(stored, KEYS)).toEqual(baselines.some(Boolean) ? baselines : []);
  });
  fc.assert(property, { seed: 7480, numRuns: 300 });
});

test("baselines follow their counters when a release adds, drops or reorders them", () => {
  const stored = packBaselines(KEYS, [[5, 60, 100, 1, 7, 200, 2, 8]]);
  expect(unpackBaselines(stored, ["received", "new", "discarded", "sent"])).toEqual([
    [5, 60, 200, 2, 8, 0, 0, 0, 0, 0, 0, 100, 1, 7],
  ]);
});
