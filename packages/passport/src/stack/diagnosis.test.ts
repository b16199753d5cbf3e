import fc from "fast-check";
import { expect, test } from "vitest";
import { diagnose } from "./diagnosis.ts";

const end = (node, alarms = "", more = {}) => ({
  node,
  alarms: alarms.split(" ").filter(Boolean),
  ownFault: null,
  down: false,
  errored: false,
  ...more,
});

// biome-ignore format: one line for each case
test.each([
  ["los", "rai", "Broken from B to A", "carrier", "last span before it"],
  ["rai", "los", "Broken from A to B", "carrier", "receive cable at B"],
  ["lof ais", "rai", "Broken from B to A", "carrier", "AIS: equipment before A"],
  ["los rai", "rai", "Broken from B to A", "carrier", "LOS"],
  ["los", "los", "Broken in both directions", "carrier", "cable is cut"],
  ["ais", "ais", "Broken in both directions", "carrier", "inside the carrier's network"],
  ["ais", "los", "Broken in both directions", "carrier", "access line at B"],
  ["lof", "lof", "Broken in both directions", "either", "framing"],
  ["lcd", "", "Broken from B to A", "either", "scrambling"],
  ["rai", "", "Broken from A to B", "carrier", "no receive alarm"],
  ["", "", "No line alarms", null, ""],
])("[%s] at A with [%s] at B: %s", (atA, atB, verdict, party, words) => {
  expect(diagnose(end("A", atA), end("B", atB))).toMatchObject({ verdict, party, explanation: expect.stringContaining(words) });
});

test("a lock or a failed card is not the carrier's fault", () => {
  expect(diagnose(end("A", "los"), end("B", "", { ownFault: "locked" }))).toMatchObject({
    verdict: "Locked at B",
    party: "own",
  });
  expect(diagnose(end("A", "", { ownFault: "cardDown" }), end("B", "los"))).toMatchObject({
    verdict: "Card down at A",
    party: "own",
  });
});

test("errored seconds give the direction of a line that is still up", () => {
  expect(diagnose(end("A"), end("B", "", { errored: true })).verdict).toBe("Errors from A to B");
});

test("an end without a signal cannot vouch for the other direction, and a silent far end may have lost power", () => {
  const unpolled = diagnose(end("A", "los"), { node: "B", unread: "notPolled" });
  expect(unpolled.directions.map(({ state }) => state)).toEqual(["broken", "unknown"]);
  expect(diagnose(end("A", "los"), { node: "B", unread: "silent" })).toMatchObject({
    party: "either",
    explanation: expect.stringContaining("power"),
  });
});

test("both ends of a line are told the same directions and the same party", () => {
  const anyEnd = (node) =>
    fc.record({
      node: fc.constant(node),
      alarms: fc.subarray(["los", "lof", "ais", "rai", "lop", "lcd"]),
      ownFault: fc.constantFrom(null, null, null, "locked", "cardDown"),
      down: fc.boolean(),
      errored: fc.boolean(),
    });
  fc.assert(
    fc.property(anyEnd("A"), anyEnd("B"), (a, b) => {
      const [fromA, fromB] = [diagnose(a, b), diagnose(b, a)];
      expect(fromB.directions.toReversed()).toEqual(fromA.directions);
      expect(fromB.party).toBe(fromA.party);
      if (a.alarms.length > 0) expect(fromA.party).not.toBeNull();
    }),
    { seed: 1, numRuns: 500 },
  );
});
