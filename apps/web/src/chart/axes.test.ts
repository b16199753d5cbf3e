import fc from "fast-check";
import { expect, test } from "vitest";
import { timeTicks, valueTicks } from "./axes.ts";
import { RANGES, rangeOf } from "./range.ts";

test("the value axis takes in zero and every value, in a few steps", () => {
  const value = fc.integer({ min: -1e9, max: 1e9 }).map((thousandths) => thousandths / 1000);
  fc.assert(
    fc.property(value, value, fc.boolean(), (a, b, whole) => {
      const ticks = valueTicks(Math.min(a, b), Math.max(a, b), whole);
      expect(ticks[0]).toBeLessThanOrEqual(Math.min(a, b, 0));
      expect(ticks.at(-1)).toBeGreaterThanOrEqual(Math.max(a, b, 0));
      expect(ticks.length).toBeGreaterThan(1);
      expect(ticks.length).toBeLessThan(8);
      if (whole) expect(ticks.every(Number.isInteger)).toBe(true);
    }),
    { seed: 1 },
  );
});

test.each(RANGES)("a range of $label gets a few ticks, all inside it", ({ spanMs }) => {
  const to = Date.parse("2026-03-29T12:34:56Z");
  const ticks = timeTicks(to - spanMs, to, 7);
  expect(ticks.length).toBeGreaterThanOrEqual(3);
  expect(ticks.length).toBeLessThanOrEqual(8);
  expect(ticks.every((tick) => tick >= to - spanMs && tick <= to)).toBe(true);
});

test("fixed ends outrank the range, unless they are nonsense", () => {
  const [from, to] = ["2026-01-01T00:00:00Z", "2026-01-01T00:10:00Z"];
  expect(rangeOf({ range: "1h", from, to })).toEqual({ value: "fixed", spanMs: 600_000, to: Date.parse(to) });
  expect(rangeOf({ range: "1h", from: to, to: from }).value).toBe("1h");
  expect(rangeOf({ range: "never", from: "x" }).value).toBe("6h");
});
