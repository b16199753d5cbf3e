import fc from "fast-check";
import { expect, test } from "vitest";
import { layOut } from "./layout.ts";
import { cross } from "./legibility.ts";

const names = (count) => Array.from({ length: count }, (_, n) => `N${n}`);
const graphs = fc.integer({ min: 1, max: 12 }).chain((count) => {
  const node = fc.constantFrom(...names(count));
  return fc.tuple(fc.constant(names(count)), fc.array(fc.tuple(node, node), { maxLength: 20 }));
});

function crowded(points) {
  const all = [...points.values()];
  return all.filter((a) => all.some((b) => a !== b && !(Math.abs(a.x - b.x) >= 40 || Math.abs(a.y - b.y) >= 20)));
}

test("every node gets room of its own, whatever the order of the input", () => {
  fc.assert(
    fc.property(graphs, ([ids, edges]) => {
      const points = layOut(ids, edges, new Map());
      expect([...points.keys()].sort()).toEqual(ids.toSorted());
      expect(crowded(points)).toEqual([]);
      expect(layOut(ids.toReversed(), edges.toReversed(), new Map())).toEqual(points);
    }),
    { seed: 4, numRuns: 12 },
  );
});

test("a new node moves no other, and finds room", () => {
  fc.assert(
    fc.property(graphs, ([ids, edges]) => {
      const before = layOut(ids, edges, new Map());
      const after = layOut([...ids, "NEW"], [...edges, ["NEW", "N0"]], before);
      for (const [id, point] of before) expect(after.get(id)).toEqual(point);
      expect(crowded(after)).toEqual([]);
    }),
    { seed: 4, numRuns: 12 },
  );
});

test("a new node lands beside its neighbour, wherever that was dragged", () => {
  const { x, y } = layOut(["A", "B"], [["A", "B"]], new Map([["A", { x: 9000, y: -4000 }]])).get("B");
  expect(Math.hypot(x - 9000, y + 4000)).toBeLessThan(250);
});

test.each([12, 500])("a ladder of %i nodes is drawn level, without crossings or crowding", (count) => {
  const ids = names(count);
  const edges = ids.flatMap((id, n) => [...(n >= 2 ? [[id, ids[n - 2]]] : []), ...(n % 2 ? [[id, ids[n - 1]]] : [])]);
  const points = layOut(ids, edges, new Map());
  const lines = edges.map((edge) => edge.map((id) => points.get(id)));
  expect(lines.filter((a) => lines.some((b) => cross(...a, ...b)))).toEqual([]);
  expect(crowded(points)).toEqual([]);
  const span = (axis) => Math.max(...[...points.values()].map((point) => Math.abs(point[axis])));
  expect(span("x")).toBeGreaterThan(span("y"));
});

test("a network too large for every pair's hops keeps its links short and its nodes apart", () => {
  const ids = names(700);
  const edges = ids.map((id, n) => [id, n < 35 ? ids[(n + 1) % 35] : ids[n % 35]]);
  const points = layOut(ids, edges, new Map());
  const length = ([a, b]) => Math.hypot(points.get(a).x - points.get(b).x, points.get(a).y - points.get(b).y);
  expect(crowded(points)).toEqual([]);
  expect(Math.max(...edges.map(length))).toBeLessThan(length(["N0", "N17"]) / 5);
});
