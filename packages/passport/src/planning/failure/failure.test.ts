import fc from "fast-check";
import { expect, test } from "vitest";
import { closedNodes, networks, seldom, upTo } from "../testing/arbitraries.ts";
import { everyRoute, finish, meshOf, numberOf } from "../testing/networks.ts";
import { mostFlow } from "./flow.ts";
import { singlePoints } from "./single-points.ts";
import { whatIf } from "./what-if.ts";

const SEEDED = { seed: 6, numRuns: 100 };
const sparse = networks(fc.record({ cost: upTo(9, 1), health: seldom("up", "down") }), { minLength: 3, maxLength: 7 });
const ids = (nodes) => nodes.map(({ nodeId }) => nodeId);

/** The least cost between two nodes, by trying every route. */
function least(links, from, to, { numbers = [], names = [], closed = [] } = {}) {
  const works = ({ number, near, far, ...hop }, at) =>
    near.health === "up" &&
    far.health === "up" &&
    !numbers.includes(number) &&
    !names.includes(hop.from) &&
    !names.includes(hop.to) &&
    (at === 0 || !closed.includes(hop.from));
  const costOf = (route) => route.reduce((sum, { near, far }) => sum + Math.max(near.cost, far.cost), 0);
  return Math.min(
    ...everyRoute(links, from, to)
      .filter((route) => route.every(works))
      .map(costOf),
  );
}

const pairsOf = (names) => names.flatMap((from, at) => names.slice(at + 1).map((to) => [from, to]));

test("longer routes and cut-off nodes agree with trying every route", () => {
  fc.assert(
    fc.property(
      sparse,
      fc.array(upTo(6), { maxLength: 2 }),
      fc.subarray(["B"]),
      closedNodes,
      (links, numbers, names, closed) => {
        const { mesh, outage } = meshOf(links, { closed });
        const { longer, cutOff } = finish(whatIf(mesh, outage(numbers, names), "cost"));
        const pairs = pairsOf(mesh.nodes.map(({ id }) => id).filter((id) => !names.includes(id))).map(([from, to]) => ({
          from,
          to,
          before: least(links, from, to, { closed }),
          after: least(links, from, to, { numbers, names, closed }),
        }));
        const expected = pairs.filter(({ before, after }) => after > before && after < Infinity);
        const got = longer.items.map(({ from, to, before, after }) => ({
          from,
          to,
          before: before.cost,
          after: after?.cost,
        }));
        expect(got).toEqual(expected.sort((a, b) => b.after - b.before - (a.after - a.before)));

        const parted = pairs.filter(({ before, after }) => before < Infinity && after === Infinity);
        for (const { from, to } of parted) expect(ids(cutOff).some((id) => id === from || id === to)).toBe(true);
        for (const id of ids(cutOff)) expect(parted.some(({ from, to }) => id === from || id === to)).toBe(true);
      },
    ),
    SEEDED,
  );
});

test("the single points are those whose loss parts two other nodes", () => {
  fc.assert(
    fc.property(sparse, (links) => {
      const { mesh } = meshOf(links);
      const names = mesh.nodes.map(({ id }) => id);
      const parts = (failed) =>
        pairsOf(names.filter((name) => !failed.names?.includes(name))).some(
          ([from, to]) => least(links, from, to) < Infinity && least(links, from, to, failed) === Infinity,
        );
      const points = finish(singlePoints(mesh, { circuitsOn: () => 1, processorOf: () => null }));
      expect(new Set(points.map(({ node, trunks }) => node?.nodeId ?? numberOf(trunks[0].from)))).toEqual(
        new Set([
          ...names.filter((name) => parts({ names: [name] })),
          ...[...links.keys()].filter((n) => parts({ numbers: [n] })),
        ]),
      );
    }),
    SEEDED,
  );
});

test("the most flow equals the narrowest cut", () => {
  fc.assert(
    fc.property(networks(fc.record({ unreservedBps: upTo(9) }), { minLength: 8, maxLength: 14 }), (links) => {
      const { mesh, node } = meshOf(links);
      const roomOf = ({ near }) => near.trunk.pors.unreservedBps;
      const cuts = Array.from({ length: 16 }, (_, bits) => [
        "A",
        ..."CDEF".split("").filter((_, at) => bits & (1 << at)),
      ]).map((side) =>
        mesh.nodes
          .flatMap(({ id, arcs }) => (side.includes(id) ? arcs : []))
          .reduce((sum, arc) => sum + (side.includes(arc.far.node.id) ? 0 : roomOf(arc)), 0),
      );
      expect(finish(mostFlow(node("A"), node("B"), roomOf)).total).toBe(Math.min(...cuts));
    }),
    SEEDED,
  );
});

test("single points come worst first, and include a processor under two trunks that back each other up", () => {
  const links = [
    ["A", "B"],
    ["B", "C"],
    ["C", "D"],
    ["D", "A"],
    ["A", "E", { port: "Lp/1" }],
    ["A", "E", { port: "Lp/1" }, { port: "Lp/2" }],
    ["E", "F"],
    ["B", "G"],
  ];
  const inventory = { circuitsOn: ({ id }) => (id === "G" ? 50 : 1), processorOf: (_, { port }) => port };
  const points = finish(singlePoints(meshOf(links).mesh, inventory));
  expect(
    points.map(({ type, node, cutOff, circuits }) => [type, node?.nodeId, ids(cutOff).join(""), circuits]),
  ).toEqual([
    ["node", "A", "EF", 2],
    ["processor", "A", "EF", 2],
    ["trunk", undefined, "G", 50],
    ["node", "B", "G", 50],
    ["trunk", undefined, "F", 1],
    ["node", "E", "F", 1],
  ]);
});

const holding = (bps) => ({ reservedBpsByPriority: [0, 0, bps, 0, 0] });

function displaced(links, numbers, options = {}, names = []) {
  const { mesh, outage } = meshOf(links, options);
  return finish(whatIf(mesh, outage(numbers, names), "cost")).displaced;
}

test.each([
  [0, "nothing"],
  [100, "fits"],
  [160, "fitsSplit"],
  [161, "noRoom"],
])("a reservation of %d between ends with routes of 100 and 60: %s", (bps, verdict) => {
  const links = [
    ["A", "B", holding(bps), holding(0)],
    ["A", "C"],
    ["C", "B"],
    ["A", "B", { unreservedBps: 60 }, { unreservedBps: 5 }],
  ];
  expect(displaced(links, [0])).toMatchObject([{ verdict, txBps: bps, rxBps: 0, txRoomBps: 160, rxRoomBps: 105 }]);
});

test("two failed trunks do not both get the same room", () => {
  const links = [
    ["A", "B", holding(60)],
    ["A", "B", holding(70)],
    ["A", "B"],
  ];
  expect(displaced(links, [0, 1])).toMatchObject([
    { txBps: 70, verdict: "fits", detour: [{ from: { name: "Trk/2" } }] },
    { txBps: 60, verdict: "noRoom", txRoomBps: 30 },
  ]);
});

test("room counts only on trunks that take new paths, and unknown room promises nothing", () => {
  const links = (plan) => [
    ["A", "B", holding(10)],
    ["A", "C", plan],
    ["C", "B"],
  ];
  expect(displaced(links({ adaptationLevel: 1 }), [0])[0].verdict).toBe("noRoute");
  expect(displaced(links({}), [0], { closed: ["C"] })[0].verdict).toBe("noRoute");
  expect(displaced(links({}), [0], { unpolled: ["C"] })[0].verdict).toBe("unknown");
  expect(displaced(links({}), [0], { unpolled: ["B"] })[0]).toMatchObject({ verdict: "unknown", rxBps: null });
  expect(displaced(links({ health: "down" }), [], {}, ["A"])).toMatchObject([{ verdict: "endFailed", txBps: 10 }]);
});

test("nodes that stay joined only by a trunk without PORS lose their route but are not cut off", () => {
  const { mesh, outage } = meshOf([
    ["A", "B"],
    ["A", "B", { pors: null }],
  ]);
  expect(finish(whatIf(mesh, outage([0]), "cost"))).toMatchObject({ cutOff: [], longer: { items: [{ after: null }] } });
});
