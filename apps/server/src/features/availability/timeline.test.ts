import fc from "fast-check";
import { expect, test } from "vitest";
import { merged, tally } from "./timeline.ts";

const spans = fc.array(fc.record({ from: fc.nat(40), to: fc.nat(40) }), { maxLength: 4 });
const covers = (list, time) => list.some(({ from, to }) => from <= time && time < to);

test("a tally equals a count of each millisecond", () => {
  const ticks = fc.array(fc.constantFrom("up", "down", "locked", null), { minLength: 40, maxLength: 40 });
  fc.assert(
    fc.property(ticks, spans, spans, fc.nat(10), (recorded, gaps, windows, from) => {
      const expected = { up: 0, down: 0, maintenance: 0, unknown: 0 };
      const outages = [];
      let isOpen = false;
      for (let time = from; time < 45; time++) {
        const state = covers(gaps, time) ? null : recorded[time];
        const heading = !state ? "unknown" : state === "locked" || covers(windows, time) ? "maintenance" : state;
        expected[heading]++;
        if (heading === "down" && !isOpen) outages.push({ startedAt: time, downMs: 0 });
        if (heading === "down") outages.at(-1).downMs++;
        isOpen = heading === "down" || (isOpen && state !== "up");
      }
      const states = recorded.flatMap((state, at) => (state ? { from: at, to: at + 1, state, reason: null } : []));
      const timeline = { states, unwatched: merged(gaps), maintenance: merged(windows) };
      expect(tally(timeline, { from, to: 45 })).toMatchObject({ ...expected, outages });
    }),
    { seed: 1, numRuns: 300 },
  );
});
