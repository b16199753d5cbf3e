import fc from "fast-check";
import { expect, test } from "vitest";
import { whatIf } from "../failure/what-if.ts";
import { networks, upTo } from "../testing/arbitraries.ts";
import { everyRoute, finish, meshOf, numberOf } from "../testing/networks.ts";
import { compareWithBest } from "./best-route.ts";
import { PathIndex } from "./connection.ts";

const SEEDED = { seed: 15, numRuns: 150 };
const plans = networks(fc.record({ cost: upTo(9, 1), delayMs: upTo(9, 1), unreservedBps: upTo(9) }));

/** From A to B. `hops` are like `A Trk/0`, in any order. */
function connection(mesh, hops, fields = {}) {
  const pathTrunks = hops.map((hop) => hop.split(" ")).map(([node, trunk]) => ({ node, trunk }));
  const end = { pathState: "pathUp", remoteNode: "B", pathTrunks, minimize: "cost", txBps: 0, rxBps: 0, ...fields };
  return new PathIndex(mesh).connectionOf("A", end);
}

const hopsOf = (route) => route.map(({ from, number }) => `${from} Trk/${number}`);
const sum = (route, figure) => route.reduce((total, { near, far }) => total + Math.max(near[figure], far[figure]), 0);
const holds = (path, hop) => path.some(({ number, from }) => number === hop.number && from === hop.from);

test("a connection is off its best route where trying every route finds a better one", () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(plans, fc.nat(), upTo(4), upTo(15), (links, choice, bps, slackMs) => {
      const routes = everyRoute(links, "A", "B");
      fc.pre(routes.length > 0);
      const path = routes[choice % routes.length];
      const maxDelayMs = sum(path, "delayMs") + slackMs;
      const fits = (hop) => holds(path, hop) || (hop.near.unreservedBps >= bps && hop.far.unreservedBps >= bps);
      const allowed = routes.filter((route) => route.every(fits) && sum(route, "delayMs") <= maxDelayMs);
      const extraCost = sum(path, "cost") - Math.min(...allowed.map((route) => sum(route, "cost")));

      const { mesh } = meshOf(links);
      const known = connection(mesh, hopsOf(path).sort(), { txBps: bps, rxBps: bps, maxDelayMs });
      expect(known.path.map(({ near }) => numberOf(near.end))).toEqual(path.map(({ number }) => number));
      expect(compareWithBest(mesh, known)).toMatchObject({ offBestRoute: extraCost > 0, extraCost: extraCost || null });
      verdicts.add(extraCost > 0);
    }),
    SEEDED,
  );
  expect(verdicts.size).toBe(2);
});

test("after a failure it takes the route that trying every route finds, or goes down for the right reason", () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(plans, fc.nat(), upTo(5), upTo(25, 5), (links, choice, bps, maxDelayMs) => {
      const routes = everyRoute(links, "A", "B");
      fc.pre(routes.length > 0);
      const path = routes[choice % routes.length];
      const failed = path[choice % path.length].number;
      // It gives back what it held before it is routed anew.
      const fits = (hop) =>
        path.some(({ number }) => number === hop.number) ||
        (hop.near.unreservedBps >= bps && hop.far.unreservedBps >= bps);
      const surviving = routes.filter((route) => route.every(({ number }) => number !== failed));
      const quick = surviving.filter((route) => sum(route, "delayMs") <= maxDelayMs);
      const least = (some) => Math.min(...some.filter((route) => route.every(fits)).map((route) => sum(route, "cost")));
      const routed = least(surviving) < least(quick) ? "mayBeRefused" : "reroutes";
      const refused = surviving.length === 0 ? "noRoute" : quick.length === 0 ? "overLimit" : "noBandwidth";

      const { mesh, outage } = meshOf(links);
      const connections = [connection(mesh, hopsOf(path), { txBps: bps, rxBps: bps, maxDelayMs })];
      const [{ outcome, after }] = finish(whatIf(mesh, outage([failed]), "cost", { connections })).reroutes;
      expect([outcome, after?.cost ?? Infinity]).toEqual([least(quick) < Infinity ? routed : refused, least(quick)]);
      outcomes.add(outcome);
    }),
    { ...SEEDED, numRuns: 400 },
  );
  expect([...outcomes].sort()).toEqual(["mayBeRefused", "noBandwidth", "noRoute", "overLimit", "reroutes"]);
});

test("the highest setup priority gets the bandwidth first, and a manual path stays down", () => {
  const { mesh, outage } = meshOf([
    ["A", "B", { reservedBpsByPriority: [0, 0, 200, 0, 0] }],
    ["A", "B", { reservedBpsByPriority: [0, 0, 0, 30, 0] }],
  ]);
  const connections = [
    { name: "low", txBps: 50, setupPriority: 3 },
    { name: "bumping", txBps: 60, setupPriority: 2 },
    { name: "high", txBps: 70, setupPriority: 1 },
    { name: "manual", txBps: 5, setupPriority: 0, pathType: "manual" },
  ].map((fields) => connection(mesh, ["A Trk/0"], fields));
  const failing = (...what) => finish(whatIf(mesh, outage(...what), "cost", { connections }));

  const { reroutes, displaced } = failing([0]);
  expect(reroutes.map(({ connection, outcome }) => `${connection.end.name} ${outcome}`)).toEqual([
    "manual manualPath",
    "high reroutes",
    "bumping bumps",
    "low noBandwidth",
  ]);
  expect(displaced).toMatchObject([{ txBps: 200, otherTxBps: 15 }]);
  expect(failing([1]).reroutes).toEqual([]);
  expect(failing([], ["B"]).reroutes.map(({ outcome }) => outcome)).toEqual(Array(4).fill("endFailed"));
});

test("no verdict is given on a path that crosses trunks which nobody polls", () => {
  const links = [
    ["A", "B"],
    ["A", "C"],
    ["C", "D"],
    ["D", "B"],
  ];
  const { mesh } = meshOf(links, { unpolled: ["C", "D"] });
  const known = connection(mesh, ["A Trk/1", "C Trk/2", "D Trk/3"]);
  expect(known.complete).toBe(false);
  expect(compareWithBest(mesh, known).offBestRoute).toBeNull();
});
