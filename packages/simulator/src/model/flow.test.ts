import fc from "fast-check";
import { expect, it } from "vitest";
import { Flow } from "./flow.ts";
import { peakOf, rateOf } from "./signal.ts";
import { Timeline } from "./timeline.ts";
import { DAY, HOUR, MINUTE, SECOND } from "./units.ts";

const ORIGIN = Date.UTC(2030, 0, 1);
const SEEDED = { seed: 424, numRuns: 100 };
const LINK = {};

const times = fc.integer({ min: -100 * DAY, max: 30 * DAY }).map((offset) => ORIGIN + offset);
const signals = fc.record({
  mean: fc.integer({ min: 1000, max: 150_000_000 }),
  swing: fc.constantFrom(0, 0.5, 1),
  grain: fc.nat(999).map((thousandths) => thousandths / 1000),
  origin: fc.constant(ORIGIN),
  growth: fc.constantFrom(0, 0.005),
  until: fc.option(times, { nil: undefined }),
  trickle: fc.constant(85),
});

function flowOver(timeline, signal = { mean: 1, swing: 0, grain: 0, origin: ORIGIN }) {
  return new Flow(timeline, signal, ({ down }) => (down.has(LINK) ? 0 : 1));
}

it("counts what its rate adds up to, and stays between nothing and its peak", () => {
  fc.assert(
    fc.property(signals, times, (signal, from) => {
      const flow = flowOver(new Timeline(), signal);
      const rates = Array.from({ length: 600 }, (_, second) => flow.rate(from + (second + 0.5) * SECOND));
      const added = rates.reduce((total, rate) => total + rate);
      expect(Math.abs(flow.amount(from, from + 10 * MINUTE) - added)).toBeLessThan(signal.mean);
      expect(Math.min(...rates)).toBeGreaterThan(0);
      expect(Math.max(...rates)).toBeLessThanOrEqual(peakOf(signal));
    }),
    SEEDED,
  );
});

it("is busier in the afternoon than at night", () => {
  const signal = { mean: 100, swing: 1, grain: 0.5, origin: ORIGIN };
  expect(rateOf(signal, ORIGIN + 19 * HOUR)).toBeGreaterThan(1.3 * rateOf(signal, ORIGIN + 8 * HOUR));
});

it("never runs backwards or changes its past, whatever is failed and restored and however far ahead it was read", () => {
  const steps = fc.array(fc.record({ waitMs: fc.nat(HOUR), action: fc.constantFrom("fail", "restore", "peek") }), {
    minLength: 5,
  });
  fc.assert(
    fc.property(signals, steps, (signal, actions) => {
      const timeline = new Timeline();
      timeline.add({ kind: "down", target: LINK, from: ORIGIN, lasts: 3 * MINUTE, every: 20 * MINUTE });
      const flow = flowOver(timeline, signal);
      const seen = [[ORIGIN, 0]];
      for (const { waitMs, action } of actions) {
        const time = seen.at(-1)[0] + waitMs;
        seen.push([time, flow.amount(ORIGIN, time)]);
        if (action === "peek") flow.rate(time + 5 * HOUR);
        if (action === "fail") timeline.add({ kind: "down", target: LINK, from: time, lasts: Infinity });
        if (action === "restore") timeline.end("down", LINK, time);
        if (action !== "peek") expect(flow.rate(time) > 0).toBe(action === "restore");
      }
      // To within a bit, which floating point may gain or lose.
      for (const [at, [time, amount]] of seen.entries()) {
        expect(Math.abs(flow.amount(ORIGIN, time) - amount)).toBeLessThan(1);
        expect(amount).toBeGreaterThan((seen[at - 1]?.[1] ?? 0) - 1);
      }
    }),
    SEEDED,
  );
});

it("lets a recurring failure that was ended by hand come again", () => {
  const timeline = new Timeline();
  timeline.add({ kind: "down", target: LINK, from: ORIGIN, lasts: 5 * MINUTE, every: HOUR });
  const flow = flowOver(timeline);
  timeline.end("down", LINK, ORIGIN + MINUTE);
  expect(flow.amount(ORIGIN, ORIGIN + 2 * HOUR - SECOND)).toBe(7199 - 60 - 300);
  expect(flow.resumptions(ORIGIN, ORIGIN + 90 * MINUTE)).toBe(2);
});
