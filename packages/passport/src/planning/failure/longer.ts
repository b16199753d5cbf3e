import type { Mesh, MeshNode } from "../mesh.ts";
import { carriesPaths } from "../route/rules.ts";
import { arcsOf, bestWays, totalOf, type Way } from "../route/search.ts";
import type { Minimized } from "../route/types.ts";
import { isHit, islandsOf, type Outage } from "./outage.ts";
import type { FailureAnswer, LongerRoute, RouteFigures, Steps } from "./types.ts";

const MAX_LONGER_ROUTES = 1000;

interface Change {
  from: MeshNode;
  before: Way;
  after: Way | undefined;
  added: number;
}

function figuresOf(way: Way): RouteFigures {
  const route = arcsOf(way);
  return { cost: totalOf(route, "cost"), delayMs: totalOf(route, "delayMs"), hops: route.length };
}

function describe({ from, before, after }: Change): LongerRoute {
  const via = after ? arcsOf(after).map(({ near }) => near.node.id) : [];
  return {
    from: from.id,
    to: before.node.id,
    before: figuresOf(before),
    after: after ? figuresOf(after) : null,
    via: via.slice(1),
  };
}

const worst = (changes: Change[]): Change[] => changes.sort((a, b) => b.added - a.added).slice(0, MAX_LONGER_ROUTES);

/** Compares the best route between every two nodes that stay joined, whatever its room. */
export function* longerRoutes(mesh: Mesh, outage: Outage, minimize: Minimized): Steps<FailureAnswer["longer"]> {
  const working = new Set(mesh.trunks.filter(carriesPaths).map(({ link }) => link));
  const surviving = new Set(
    mesh.trunks.filter((arc) => working.has(arc.link) && !isHit(arc, outage)).map(({ link }) => link),
  );
  const islands = islandsOf(mesh, outage).map((island) => new Set(island));
  let changes: Change[] = [];
  let total = 0;

  for (const from of mesh.nodes) {
    const waysOver = (links: typeof working): (Way | undefined)[] =>
      bestWays(mesh, {
        from,
        minimize,
        usable: ({ link, near }) => links.has(link) && (near.node.transit || near.node === from),
      });
    const own = islands.filter((island) => island.has(from));
    const broken = waysOver(working).filter(
      (way): way is Way =>
        way !== undefined &&
        way.node.index > from.index &&
        own.some((island) => island.has(way.node)) &&
        arcsOf(way).some(({ link }) => !surviving.has(link)),
    );
    const ways = broken.length > 0 ? waysOver(surviving) : [];
    for (const before of broken) {
      const after = ways[before.node.index];
      if (after?.main === before.main) continue;
      changes.push({ from, before, after, added: after ? after.main - before.main : Number.MAX_SAFE_INTEGER });
      total++;
    }
    if (changes.length > 4 * MAX_LONGER_ROUTES) changes = worst(changes);
    yield;
  }
  return { items: worst(changes).map(describe), total };
}
