import { expect, test } from "vitest";
import { finish, meshOf } from "../testing/networks.ts";
import { findPath } from "./path.ts";
import { bestRoutes, Effort, TooComplex } from "./search.ts";

function ask(links, asked = {}, options = {}) {
  const { mesh, node } = meshOf(links, options);
  return finish(
    findPath(mesh, node("A"), node(asked.to ?? "Z"), {
      txBps: 0,
      rxBps: 0,
      setupPriority: 4,
      minimize: "cost",
      ...asked,
    }),
  );
}

/** From `first` to `last` in so many hops of cost 1. */
function chain(first, last, hops) {
  const names = [first, ...Array.from({ length: hops - 1 }, (_, at) => `N${at}`), last];
  return names.slice(1).map((name, at) => [names[at], name, { cost: 1 }]);
}

test("takes 20 hops, and refuses 21", () => {
  expect(ask(chain("A", "Z", 20)).cost).toBe(20);
  expect(ask(chain("A", "Z", 21)).blockers).toMatchObject([{ constraint: "hops", alone: true }]);
});

test("takes a dearer route to a node where the cheapest leaves no hop to go on", () => {
  const links = [...chain("A", "M", 20), ["A", "M", { cost: 200 }], ["M", "Z", { cost: 1 }]];
  expect(ask(links)).toMatchObject({ cost: 201, hops: { length: 2 } });
});

test("bumps the lowest holding priority first", () => {
  const links = [["A", "Z", { unreservedBps: 10, reservedBpsByPriority: [50, 40, 30, 0, 20] }]];
  expect(ask(links, { txBps: 35, rxBps: 10, setupPriority: 0 })).toMatchObject({
    bumpingPriority: 1,
    hops: [
      {
        txRoomBps: 10,
        bumps: [
          { direction: "tx", holdingPriority: 4, bps: 20 },
          { direction: "tx", holdingPriority: 2, bps: 5 },
        ],
      },
    ],
  });
});

test("a refusal names the trunks that matter, the most that fits, and the priority that would do", () => {
  const links = [
    ["A", "B", { unreservedBps: 9e6 }],
    ["B", "Z", { unreservedBps: 1_234_567, reservedBpsByPriority: [0, 0, 0, 8e6, 0] }],
    ["A", "Z", { unreservedBps: 64_000, cost: 99 }],
    ["A", "SPUR", { unreservedBps: 0 }],
  ];
  const { blockers, notes } = ask(links, { txBps: 2e6 });
  expect(blockers).toMatchObject([
    {
      constraint: "txBps",
      explanation: "No route has 2 Mbit/s available towards Z. The most that would fit is 1.234 Mbit/s.",
      trunks: [{ reason: "B Trk/1 has 1.234 Mbit/s available" }, { reason: "A Trk/2 has 64 kbit/s available" }],
    },
  ]);
  expect(notes).toEqual(["Setup priority 2 would find a route, by bumping other paths."]);
});

test("a limit on delay is refused with the least delay that there is", () => {
  const links = [
    ["A", "Z", { cost: 1, delayMs: 30 }],
    ["A", "Z", { cost: 9, delayMs: 12 }],
  ];
  expect(ask(links, { maxDelayMs: 11 }).blockers[0].explanation).toBe(
    "The least delay of any route is 12 ms, above the limit of 11 ms.",
  );
});

test("what is unknown excludes no trunk, and is neither summed nor hidden", () => {
  const answer = ask([["A", "Z", { delayMs: null }]], { rxBps: 1e9, maxDelayMs: 1 }, { unpolled: ["Z"] });
  expect(answer).toMatchObject({ found: true, cost: 10, delayMs: null, hops: [{ rxRoomBps: null, bumps: [] }] });
  expect(answer.notes).toEqual([
    "The bandwidth available at Z Trk/0 is not known, and was taken to be enough.",
    "The delay of A Trk/0 is not known, and was not counted.",
  ]);
});

test("tells nodes that nothing joins from a node and itself", () => {
  const links = [
    ["A", "B"],
    ["Y", "Z"],
  ];
  expect(ask(links)).toMatchObject({ found: false, blockers: [], notes: [expect.stringContaining("No known trunks")] });
  expect(ask(links, { to: "A" })).toMatchObject({ found: true, cost: 0, hops: [] });
});

test("a search stops when its effort is spent", () => {
  const { mesh, node } = meshOf(chain("A", "Z", 10));
  const search = { from: node("A"), minimize: "cost", usable: () => true, maxOtherSum: 100 };
  expect(() => bestRoutes(mesh, { ...search, effort: new Effort(5) })).toThrow(TooComplex);
});

test("warns where the cheapest route breaks a limit that another meets", () => {
  const { mesh, node } = meshOf([
    ["A", "B", { cost: 1, delayMs: 270 }],
    ["A", "C"],
    ["C", "B"],
  ]);
  const within = (maxDelayMs) =>
    finish(
      findPath(mesh, node("A"), node("B"), { txBps: 0, rxBps: 0, setupPriority: 4, minimize: "cost", maxDelayMs }),
    );
  expect(within(100)).toMatchObject({
    cost: 20,
    notes: [expect.stringContaining("(A → B) has a delay of 270 ms, above the limit of 100 ms")],
  });
  expect(within(270)).toMatchObject({ cost: 1, notes: [] });
});
