import fc from "fast-check";
import { expect, test } from "vitest";
import { DueQueue } from "./due-queue.ts";

test("each id comes once, at the first tick from the time last planned for it", () => {
  const plans = fc.array(fc.tuple(fc.constantFrom("a", "b", "c", "d"), fc.integer({ min: -50, max: 500 })));
  fc.assert(
    fc.property(plans, (planned) => {
      const queue = new DueQueue(25, 0);
      for (const [id, at] of planned) queue.plan(id, at);
      const taken = [];
      for (let now = 0; now <= 500; now += 25) for (const id of queue.takeDue(now)) taken.push([id, now]);
      const expected = [...new Map(planned)].map(([id, at]) => [id, Math.max(0, Math.ceil(at / 25) * 25)]);
      expect(taken.sort()).toEqual(expected.sort());
    }),
    { seed: 1 },
  );
});
