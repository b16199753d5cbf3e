import fc from "fast-check";
import { expect, test } from "vitest";
import { closedNodes, networks, seldom, upTo } from "../testing/arbitraries.ts";
import { everyRoute, finish, meshOf, numberOf } from "../testing/networks.ts";
import { findPath } from "./path.ts";

const end = fc.record({
  health: seldom("up", "down", "locked", "troubled", "unknown"),
  state: seldom("up", "staging"),
  pors: seldom(undefined, null),
  cost: upTo(20, 1),
  delayMs: upTo(20),
  unreservedBps: upTo(12),
  reservedBpsByPriority: fc.array(upTo(3), { minLength: 5, maxLength: 5 }),
  usedChannels: seldom(1, 2),
  maxChannels: fc.constant(2),
  adaptationLevel: seldom(0, 1),
  security: seldom(2, 5, null),
  customerParameter: seldom(2, 5, null),
  trafficTypes: seldom(["voice", "data"], ["data"], null),
  trunkType: seldom("terrestrial", "satellite", null),
  atmMode: seldom("mapping", "multiplexing", null),
  mtuBytes: seldom(2000, 500, null),
});

const maybe = (value) => fc.oneof(fc.constant(undefined), value instanceof fc.Arbitrary ? value : fc.constant(value));
const requests = fc.record({
  txBps: upTo(10),
  rxBps: upTo(10),
  setupPriority: upTo(4),
  minimize: fc.constantFrom("cost", "delay"),
  bumpPreference: maybe("bumpToObtainBestRoute"),
  maxCost: maybe(upTo(50, 15)),
  maxDelayMs: maybe(upTo(50, 10)),
  security: maybe(2),
  customerParameter: maybe(2),
  trafficType: maybe("voice"),
  trunkTypes: maybe(["terrestrial"]),
  trunkMode: maybe("mapping"),
  mtuBytes: maybe(2000),
});

const sum = (route, figure) =>
  route.reduce(
    (total, { near, far }) => total + Math.max(...[near, far].map((e) => (e.pors === null ? 0 : e[figure]))),
    0,
  );

/** The rules once more, written for a whole route and with no search. */
function broken(route, asked, closed, priority) {
  const ends = route.flatMap(({ near, far }) => [near, far]);
  const anyEnd = (fails) => ends.some((each) => each.pors !== null && fails(each));
  const room = (each) =>
    each.pors === null
      ? Infinity
      : each.reservedBpsByPriority.slice(priority + 1).reduce((a, b) => a + b, each.unreservedBps);
  const failures = {
    state: route.some(({ near, far }) => [near, far].some(({ health }) => health !== "up" && health !== "troubled")),
    pors: ends.some((each) => each.pors === null || each.state !== "up"),
    tandem: route.slice(1).some(({ from }) => closed.includes(from)),
    channels: anyEnd((each) => each.usedChannels >= each.maxChannels),
    adaptation: anyEnd((each) => each.adaptationLevel > 0),
    trunkMode: asked.trunkMode && anyEnd((each) => each.atmMode === "multiplexing"),
    mtuBytes: anyEnd((each) => each.mtuBytes && each.mtuBytes < asked.mtuBytes),
    trafficType: asked.trafficType && anyEnd((each) => each.trafficTypes?.length === 1),
    trunkTypes: asked.trunkTypes && anyEnd((each) => each.trunkType === "satellite"),
    security: anyEnd((each) => each.security > asked.security),
    customerParameter: anyEnd((each) => each.customerParameter > asked.customerParameter),
    txBps: route.some(({ near }) => room(near) < asked.txBps),
    rxBps: route.some(({ far }) => room(far) < asked.rxBps),
    maxCost: sum(route, "cost") > asked.maxCost,
    maxDelayMs: sum(route, "delayMs") > asked.maxDelayMs,
  };
  return Object.keys(failures).filter((constraint) => failures[constraint]);
}

function checkFound(answer, routes, asked, closed) {
  const figure = asked.minimize === "cost" ? "cost" : "delayMs";
  const leastAt = (priority) =>
    Math.min(
      ...routes
        .filter((route) => broken(route, asked, closed, priority).length === 0)
        .map((route) => sum(route, figure)),
    );
  const priority = [4, 3, 2, 1, 0].find((each) =>
    asked.bumpPreference ? leastAt(each) === leastAt(asked.setupPriority) : leastAt(each) < Infinity,
  );
  expect(answer).toMatchObject({ found: true, bumpingPriority: priority, [figure]: leastAt(priority) });
  const numbers = answer.hops.map(({ from }) => numberOf(from)).join();
  const taken = routes.find((route) => route.map(({ number }) => number).join() === numbers);
  expect(broken(taken, asked, closed, priority)).toEqual([]);
  const lacking = taken.map(
    ({ near, far }) => Math.max(0, asked.txBps - near.unreservedBps) + Math.max(0, asked.rxBps - far.unreservedBps),
  );
  expect(answer.hops.map(({ bumps }) => bumps.reduce((total, { bps }) => total + bps, 0))).toEqual(lacking);
}

function checkRefused({ found, blockers }, faults) {
  const blamed = blockers.map(({ constraint }) => constraint);
  const opens = (waived) => faults.some((each) => each.every((constraint) => waived.includes(constraint)));
  const single = new Set(faults.filter((each) => each.length === 1).flat());
  expect(found).toBe(false);
  expect(opens(blamed)).toBe(faults.length > 0);
  if (single.size > 0) expect(new Set(blamed)).toEqual(single);
  else for (const spared of blamed) expect(opens(blamed.filter((other) => other !== spared))).toBe(false);
  for (const { alone, trunks } of blockers) {
    expect(alone).toBe(single.size > 0);
    expect(trunks.length).toBeGreaterThan(0);
  }
}

test("agrees with trying every route of small random networks", () => {
  const seen = { plain: 0, bumping: 0, oneBlocker: 0, severalBlockers: 0 };
  fc.assert(
    fc.property(networks(end), requests, closedNodes, (links, asked, closed) => {
      const { mesh, node } = meshOf(links, { closed });
      const answer = finish(findPath(mesh, node("A"), node("B"), asked));
      const routes = everyRoute(links, "A", "B");
      const faults = routes.map((route) => broken(route, asked, closed, asked.setupPriority));
      if (faults.some((each) => each.length === 0)) checkFound(answer, routes, asked, closed);
      else checkRefused(answer, faults);
      if (answer.found) seen[answer.bumpingPriority === 4 ? "plain" : "bumping"]++;
      else seen[answer.blockers[0]?.alone ? "oneBlocker" : "severalBlockers"]++;
    }),
    { seed: 6, numRuns: 600 },
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(10);
});

test("agrees with it where cost and delay pull apart", () => {
  const opposed = upTo(20, 1).map((cost) => ({ cost, delayMs: 21 - cost }));
  fc.assert(
    fc.property(networks(opposed, { minLength: 9 }), upTo(40), (plans, maxDelayMs) => {
      const links = plans.map(([a, b, both]) => [a, b, both]);
      const { mesh, node } = meshOf(links);
      const costs = everyRoute(links, "A", "B")
        .filter((route) => sum(route, "delayMs") <= maxDelayMs)
        .map((route) => sum(route, "cost"));
      const asked = { txBps: 0, rxBps: 0, setupPriority: 4, minimize: "cost", maxDelayMs };
      expect(finish(findPath(mesh, node("A"), node("B"), asked)).cost).toBe(
        costs.length > 0 ? Math.min(...costs) : null,
      );
    }),
    { seed: 6, numRuns: 150 },
  );
});
