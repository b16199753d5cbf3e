import fc from "fast-check";
import { expect, test } from "vitest";
import { paletteOf } from "../colouring.ts";
import { buildScene } from "./scene.ts";

const node = (id, x, y, more = {}) => ({ id, name: id, x, y, health: "up", reachability: "reachable", ...more });
const end = (nodeId, utilizationPercent) => ({ nodeId, utilizationPercent, speedBps: null });
const link = (id, a, b, more = {}) => ({ id, type: "trunk", health: "up", disagreements: [], ends: [a, b], ...more });

function draw(nodes, links, matter = []) {
  const options = { scale: { x: 1, y: 1 }, palette: paletteOf("utilization", links), figuresFrom: 0 };
  return buildScene({ nodes, links }, { ...options, matter: new Set(matter) });
}

const APART = [node("A", 0, 0), node("B", 400, 0)];

test("a load is drawn on the half that it leaves from, whichever end is listed first", () => {
  for (const ends of [
    [end("A", 97), end("B", null)],
    [end("B", null), end("A", 97)],
  ]) {
    const [{ figures, halves }] = draw(APART, [link("1", ...ends)]).links;
    expect(figures).toMatchObject([{ text: "97%", shade: "full" }]);
    expect(figures[0].x).toBeLessThan(200);
    expect(halves.find(({ path }) => path.startsWith("M0.0 0.0")).shade).toBe("full");
    expect(halves.find(({ path }) => path.startsWith("M400.0 0.0")).shade).toBe("none");
  }
});

test("parallel links, loose ends and loops each get a course of their own", () => {
  const pairs = [
    ["A", "B"],
    ["B", "A"],
    ["A", "B"],
    ["A", null],
    ["A", null],
    ["A", "A"],
  ];
  const { links } = draw(
    APART,
    pairs.map(([a, b], n) => link(`${n}`, end(a, 1), end(b, 1))),
  );
  expect(new Set(links.map(({ middle }) => `${Math.round(middle.x)} ${Math.round(middle.y)}`)).size).toBe(6);
});

test("a link that is down or stale shows no load", () => {
  for (const state of [{ health: "down" }, { stale: true }]) {
    expect(draw(APART, [link("1", end("A", 5), end("B", 5), state)]).links).toMatchObject([
      { halves: [], figures: [] },
    ]);
  }
});

test("in a crowd, the node that was asked for is named, and so is one that is down", () => {
  const crowd = [node("A", 0, 0), node("B", 9, 0, { health: "down" }), node("C", 18, 0)];
  const named = (matter) => draw(crowd, [], matter).nodes.flatMap(({ text }) => text ?? []);
  expect(named([])).toEqual(["B"]);
  expect(named(["C"])).toEqual(["B", "C"]);
});

test("labels never overlap and nothing is left out, however nodes are placed", () => {
  const points = fc.array(fc.tuple(fc.nat(600), fc.nat(300)), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(points, fc.array(fc.tuple(fc.nat(7), fc.nat(7))), (places, pairs) => {
      const scene = draw(
        places.map(([x, y], n) => node(`NODE${n}`, x, y)),
        pairs.map(([a, b], n) => link(`${n}`, end(`NODE${a}`, 10), end(`NODE${b}`, 100))),
      );
      expect([scene.nodes.length, scene.links.length]).toEqual([8, pairs.length]);
      expect(
        scene.links.flatMap(({ path, halves }) => [path, ...halves.map((half) => half.path)]).join(),
      ).not.toContain("NaN");
      const boxes = [...scene.nodes.filter(({ text }) => text), ...scene.links.flatMap(({ figures }) => figures)];
      const overlap = (a, b) =>
        Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
      expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    }),
    { seed: 4, numRuns: 300 },
  );
});

test("the ends of a failed trunk and troubled nodes are named, however crowded, before healthy ones", () => {
  const leaves = Array.from({ length: 56 }, (_, n) => node(`LEAF${n}`, 20 * (n % 8), 20 * Math.floor(n / 8)));
  const nodes = [...leaves, node("END1", 10, 10), node("END2", 30, 12), node("SICK", 130, 110, { health: "troubled" })];
  const drawn = draw(nodes, [link("1", end("END1"), end("END2"), { health: "down" })]).nodes;
  expect(drawn.flatMap(({ text }) => text ?? []).sort()).toEqual(["END1", "END2", "SICK"]);
});
