import type { Arc, Mesh, MeshNode } from "../mesh.ts";
import { carriesPaths, hasRoom } from "../route/rules.ts";
import { arcsOf, bestRoutes, figuresOf, type PartialRoute } from "../route/search.ts";
import type { Minimized } from "../route/types.ts";
import { isHit, islandsOf, type Outage } from "./outage.ts";
import type { FailureAnswer, LongerRoute, Steps } from "./types.ts";

const MAX_LONGER_ROUTES = 1000;

interface Change {
  from: MeshNode;
  to: MeshNode;
  before: PartialRoute;
  after: PartialRoute | undefined;
  added: number;
}

function describe({ from, to, before, after }: Change): LongerRoute {
  const via = after ? arcsOf(after).map(({ near }) => near.node.id) : [];
  return {
    from: from.id,
    to: to.id,
    before: figuresOf(arcsOf(before)),
    after: after ? figuresOf(arcsOf(after)) : null,
    via: via.slice(1),
  };
}

const worst = (changes: Change[]): Change[] => changes.sort((a, b) => b.added - a.added).slice(0, MAX_LONGER_ROUTES);

/** Compares the best route with room for `rateBps` between every two nodes that stay joined. */
export function* longerRoutes(
  mesh: Mesh,
  outage: Outage,
  minimize: Minimized,
  rateBps: number,
): Steps<FailureAnswer["longer"]> {
  const working = new Set(
    mesh.trunks.filter((arc) => carriesPaths(arc) && hasRoom(arc, rateBps)).map(({ link }) => link),
  );
  const surviving = new Set(
    mesh.trunks.filter((arc) => working.has(arc.link) && !isHit(arc, outage)).map(({ link }) => link),
  );
  const islands = islandsOf(mesh, outage).map((island) => new Set(island));
  let changes: Change[] = [];
  let total = 0;

  for (const from of mesh.nodes) {
    const routesOver = (links: typeof working): (PartialRoute | undefined)[] =>
      bestRoutes<Arc>(mesh, {
        from,
        minimize,
        usable: ({ link, near }) => links.has(link) && (near.node.transit || near.node === from),
      });
    const own = islands.filter((island) => island.has(from));
    const routesBefore = routesOver(working);
    let routesAfter: typeof routesBefore | undefined;
    // A PORS cost is the same in both directions. Each end of a PNNI link has its own weight.
    for (const to of mesh.routing === "pors" ? mesh.nodes.slice(from.index + 1) : mesh.nodes) {
      const before = routesBefore[to.index];
      if (!before || !own.some((island) => island.has(to))) continue;
      if (arcsOf(before).every(({ link }) => surviving.has(link))) continue;
      routesAfter ??= routesOver(surviving);
      const after = routesAfter[to.index];
      if (after?.minimizedSum === before.minimizedSum) continue;
      const added = after ? after.minimizedSum - before.minimizedSum : Number.MAX_SAFE_INTEGER;
      changes.push({ from, to, before, after, added });
      total++;
    }
    if (changes.length > 4 * MAX_LONGER_ROUTES) changes = worst(changes);
    yield;
  }
  return { items: worst(changes).map(describe), total };
}
