import fc from "fast-check";
import { expect, test } from "vitest";
import { afterSubtree, arcBytes, compareOids, isOid, isWithin } from "./oid.ts";

test("OIDs are ordered as their lists of arcs", () => {
  const arcs = fc.array(fc.constantFrom(0, 1, 2, 9, 10, 11, 19, 100, 101, 4294967295), { minLength: 1, maxLength: 4 });
  const padded = (oid: number[]) => oid.map((arc) => String(arc).padStart(10, "0")).join("");
  fc.assert(
    fc.property(arcs, arcs, (a, b) => {
      const expected = padded(a) < padded(b) ? -1 : Number(padded(a) > padded(b));
      expect(Math.sign(compareOids(a.join("."), b.join(".")))).toBe(expected);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a subtree ends at an arc, not at a digit", () => {
  expect(["1.3.6", "1.3.6.1", "1.3.61", "1.3"].map((oid) => isWithin(oid, "1.3.6"))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(afterSubtree("1.3.9")).toBe("1.3.10");
  expect(afterSubtree("1.3.9.4294967295")).toBe("1.3.10");
});

test.each(["", "1", ".1.3", "1.3.", "1..3", "1.40", "3.1", "1.3.06", "1.3.4294967296", `1.3${".1".repeat(127)}`])(
  "%j is no OID",
  (text) => expect(isOid(text)).toBe(false),
);

test("an arc takes a byte for every seven bits", () => {
  expect(["127", "128", "16384", "4294967295", "1.562"].map(arcBytes)).toEqual([1, 2, 3, 5, 3]);
});
