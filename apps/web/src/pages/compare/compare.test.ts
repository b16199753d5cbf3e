import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSearch, stringifySearch } from "../../routing/url-state.ts";
import { align } from "./align.ts";
import { chooseMetrics } from "./metrics.ts";
import { picksText, readPicks } from "./picks.ts";

test("any name survives a shared link", () => {
  const name = fc.string({ unit: fc.constantFrom(..."a/ ,:%2C5&+#é"), minLength: 1 });
  fc.assert(
    fc.property(fc.uniqueArray(name, { maxLength: 12 }), (names) => {
      const picks = names.map((name) => ({ kind: "trunk", switchId: "k3x9", name }));
      expect(readPicks(parseSearch(stringifySearch({ of: picksText(picks) })).of)).toEqual({ picks, skipped: 0 });
    }),
    { seed: 17 },
  );
});

test("what a link holds beyond the limit, or malformed, is counted", () => {
  const keys = Array.from({ length: 14 }, (_, index) => `trunk:a:Trk/${index}`);
  const { picks, skipped } = readPicks(["boat:a:x", "trunk", ...keys, keys[0]].join());
  expect([picks.length, skipped]).toEqual([12, 4]);
});

test("series polled at different moments keep their values and gaps, and one that stopped is not drawn on", () => {
  const { times, series } = align([
    { label: "a", times: [0, 10, 20, 60, 70], avg: [1, 2, null, 3, 4] },
    { label: "b", times: [5, 15], avg: [7, 8] },
    { label: "c", times: [], avg: [] },
  ]);
  expect(times).toEqual([0, 5, 10, 15, 20, 60, 70]);
  expect(series.map(({ avg }) => avg)).toEqual([
    [1, 1, 2, 2, null, 3, 4],
    [null, 7, 7, 8, 8, null, null],
    Array(7).fill(null),
  ]);
});

test("kinds follow the metric that was chosen for one of them", () => {
  const of = (ids) => Object.fromEntries(chooseMetrics(["trunk", "atmInterface"], ids));
  expect(of(["trunk.nonsense"])).toMatchObject({ trunk: { key: "utilizationPercent" }, atmInterface: { unit: "%" } });
  expect(of(["trunk.discardsPerSecond"]).atmInterface.key).toMatch(/PerSecond$/);
});
