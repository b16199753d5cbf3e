import { expect, test } from "vitest";
import { finish, meshOf } from "../testing/networks.ts";
import { recordLink, routesAlike } from "./recorded-link.ts";
import { changedRoutes, routeHistory } from "./route-changes.ts";

const DOWN = { health: "down" };
const recorded = (direct = {}, detour = {}, options = {}) =>
  new Map(
    meshOf(
      [
        ["A", "B", direct],
        ["A", "C", detour],
        ["C", "B"],
        ["B", "D"],
      ],
      options,
    ).mesh.trunks.map(recordLink),
  );
const between = (earlier, later, at) =>
  [...later]
    .map(([key, after]) => ({ key, at, before: earlier.get(key), after }))
    .filter(({ before, after }) => !routesAlike(before, after));

test("a route's history is replayed from its links' changes, each with the trunk responsible", () => {
  const states = [
    recorded(),
    recorded(DOWN),
    recorded(DOWN, DOWN),
    recorded({}, DOWN),
    recorded(),
    recorded({ cost: 50 }),
    recorded({ cost: 50 }, {}, { closed: ["C"] }),
  ];
  const changes = states
    .slice(1)
    .flatMap((state, at) => between(states[at], state, at + 1))
    .reverse();
  const history = finish(
    routeHistory(states.at(-1), changes, { from: "A", to: "D", weighting: "pors", minimize: "cost" }),
  );
  expect(
    history
      .reverse()
      .map(({ at, after, cause }) => [at, after?.nodes.join(""), after?.cost, cause.type, cause.ends[0].name]),
  ).toEqual([
    [1, "ACBD", 30, "down", "Trk/0"],
    [2, undefined, undefined, "down", "Trk/1"],
    [3, "ABD", 20, "up", "Trk/0"],
    [5, "ACBD", 30, "metric", "Trk/0"],
    [6, "ABD", 60, "tandem", "Trk/1"],
  ]);
});

test("each pair whose route moved is listed once", () => {
  const { items, complete } = finish(changedRoutes(recorded(DOWN), between(recorded(), recorded(DOWN), 1), "pors"));
  expect([items.map(({ from, to }) => from + to), complete]).toEqual([["AB", "AD"], true]);
});

test("a link keeps its key once its far end is polled", () => {
  expect([...recorded({}, {}, { unpolled: ["A"] }).keys()].sort()).toEqual([...recorded().keys()].sort());
});
