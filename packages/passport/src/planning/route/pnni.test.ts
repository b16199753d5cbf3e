import fc from "fast-check";
import { expect, test } from "vitest";
import { buildGraph } from "../../topology/index.ts";
import { pnni, polled } from "../../topology/testing/network.ts";
import { whatIf } from "../failure/what-if.ts";
import { buildPnniMesh } from "../pnni-mesh.ts";
import { closedNodes, networks, seldom, upTo } from "../testing/arbitraries.ts";
import { everyRoute, finish } from "../testing/networks.ts";
import { routeMatrix } from "./matrix.ts";
import { findPath } from "./path.ts";

const ends = fc.record({
  cbrWeight: upTo(9, 1),
  nrtVbrWeight: upTo(9, 1),
  cbr: upTo(9, -1),
  nrtVbr: upTo(9),
  helloState: seldom("twoWayInside", "attempt", "commonOutside"),
  health: seldom("up", "down", "troubled"),
});

function meshOf(links, category, closed) {
  const sites = new Map();
  links.forEach(([a, b, near, far], port) => {
    for (const [node, other, { health, cbr, nrtVbr, ...fields }] of [
      [a, b, near],
      [b, a, far],
    ]) {
      const site = sites.get(node) ?? { signalling: [], pools: [], pnniNodes: [{ nodeId: node }] };
      const channel = pnni(port, other, port, { health });
      site.signalling.push({ ...channel, pnni: { ...channel.pnni, ...fields } });
      for (const [name, availableBps] of Object.entries({ cbr, nrtVbr }))
        site.pools.push({ owner: channel.interface, serviceCategories: [name], availableBps });
      sites.set(node, site);
    }
  });
  const graph = buildGraph([...sites].map(([name, site]) => polled(name, [], site)));
  return finish(
    buildPnniMesh(graph, category, (id) => sites.get(id.slice(3)).pools, new Set(closed.map((name) => `id-${name}`))),
  );
}

test("PNNI paths, the matrix and failures agree with trying every route", () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(
      networks(ends),
      fc.constantFrom("cbr", "nrtVbr"),
      upTo(4),
      closedNodes,
      (links, category, rate, closed) => {
        const works = (end) =>
          end.health !== "down" && end.helloState !== "attempt" && Math.max(0, end[category]) >= rate;
        const least = (from, to, failed = -1) =>
          Math.min(
            ...everyRoute(links, from, to)
              .filter((route) =>
                route.every(
                  (hop, at) =>
                    works(hop.near) &&
                    works(hop.far) &&
                    hop.number !== failed &&
                    (at === 0 || !closed.includes(hop.from)),
                ),
              )
              .map((route) => route.reduce((sum, { near }) => sum + near[`${category}Weight`], 0)),
          );
        const mesh = meshOf(links, category, closed);
        const { nodes } = mesh;
        const expected = nodes.map((from) => nodes.map((to) => least(from.id, to.id)));
        const cells = finish(
          routeMatrix(mesh, { sources: nodes, destinations: nodes, minimize: "cost", rateBps: rate }),
        );
        expect(cells.map((row) => row.map((cell) => cell?.cost ?? Infinity))).toEqual(expected);

        const answer = finish(
          findPath(mesh, nodes[0], nodes[1], {
            txBps: rate,
            rxBps: rate,
            setupPriority: 4,
            minimize: "cost",
          }),
        );
        expect(answer.cost ?? Infinity).toBe(expected[0][1]);
        outcomes.add(answer.found);

        const { link } = mesh.trunks.find(({ near }) => near.end.name === "AtmIf/0 Pnni");
        const { items } = finish(
          whatIf(mesh, { links: new Set([link]), nodes: new Set() }, "cost", { rateBps: rate }),
        ).longer;
        const longer = nodes.flatMap((from, row) =>
          nodes.flatMap((to, column) => {
            const after = least(from.id, to.id, 0);
            return after > expected[row][column] && after < Infinity ? `${from.id}${to.id} ${after}` : [];
          }),
        );
        expect(items.flatMap(({ from, to, after }) => (after ? `${from}${to} ${after.cost}` : [])).sort()).toEqual(
          longer.sort(),
        );
      },
    ),
    { seed: 15, numRuns: 80 },
  );
  expect(outcomes.size).toBe(2);
});
