import fc from "fast-check";
import { expect, test } from "vitest";
import { networks, seldom } from "../testing/arbitraries.ts";
import { meshOf } from "../testing/networks.ts";
import { Cuts } from "./cuts.ts";
import { cutOffBy, islandsOf, NO_OUTAGE } from "./outage.ts";

test("finds the nodes that a search of the whole network would, for a node or any of its trunks", () => {
  fc.assert(
    fc.property(
      networks(fc.record({ health: seldom("up", "down") }), { minLength: 1, maxLength: 6 }),
      fc.nat(255),
      (links, bits) => {
        const { mesh } = meshOf(links);
        const cuts = new Cuts(mesh);
        const searched = (arcs, nodes) =>
          cutOffBy(mesh, islandsOf(mesh, NO_OUTAGE), {
            links: new Set(arcs.map(({ link }) => link)),
            nodes: new Set(nodes),
          }).map(({ id }) => id);
        for (const node of mesh.nodes) {
          const some = node.arcs.filter(({ link }, at) => link.health === "up" && bits & (1 << at));
          expect(cuts.lostWithNode(node).map(({ id }) => id)).toEqual(searched([], [node]));
          expect(cuts.lostWithTrunks(some).map(({ id }) => id)).toEqual(searched(some, []));
        }
      },
    ),
    { seed: 16, numRuns: 200 },
  );
});
