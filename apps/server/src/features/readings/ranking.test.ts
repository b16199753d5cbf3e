import fc from "fast-check";
import { expect, test } from "vitest";
import { Ranking } from "./ranking.ts";

test("a ranking equals the start of a stable sort, with unknown values last", () => {
  const keys = fc.array(fc.option(fc.integer({ min: 0, max: 9 })), { size: "large" });
  fc.assert(
    fc.property(keys, fc.nat(20), fc.constantFrom("asc", "desc"), (offered, size, order) => {
      const ranking = new Ranking(size, order);
      for (const [index, key] of offered.entries()) ranking.offer(key, index);
      const weight = (index) => (offered[index] === null ? 100 : offered[index] * (order === "asc" ? 1 : -1));
      expect(ranking.items()).toEqual([...offered.keys()].sort((a, b) => weight(a) - weight(b)).slice(0, size));
      expect(ranking.total).toBe(offered.length);
    }),
    { seed: 1 },
  );
});
