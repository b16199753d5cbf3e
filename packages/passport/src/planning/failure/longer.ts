import { breadthFirst } from "../../graph/index.ts";
import type { Arc, Mesh, MeshNode } from "../mesh.ts";
import { carriesPaths, hasRoom } from "../route/rules.ts";
import { arcsOf, bestRoutes, figuresOf, type PartialRoute } from "../route/search.ts";
import type { Minimized } from "../route/types.ts";
import { isHit, islandsOf, type Outage } from "./outage.ts";
import type { FailureAnswer, LongerRoute, Steps } from "./types.ts";

const MAX_LONGER_ROUTES = 1000;
/** Sources times trunks, since each source takes a search of the whole network. */
const SEARCH_BUDGET = 5_000_000;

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

/** Every node, or in a network that is too large for that, those nearest to the outage. */
function sourcesFor(mesh: Mesh, outage: Outage, mostSources: number): readonly MeshNode[] {
  if (mesh.nodes.length <= mostSources) return mesh.nodes;
  const ends = mesh.trunks.filter((arc) => isHit(arc, outage)).flatMap(({ near, far }) => [near.node, far.node]);
  const nearest = breadthFirst<MeshNode | null>(null, (node) => node?.arcs.map(({ far }) => far.node) ?? ends);
  return [...nearest.keys()].filter((node) => node !== null).slice(0, mostSources);
}

/** Compares the best route with `rateBps` available between every two nodes that stay joined. */
export function* longerRoutes(
  mesh: Mesh,
  outage: Outage,
  minimize: Minimized,
  rateBps: number,
  mostSources = Math.ceil(SEARCH_BUDGET / (1 + mesh.trunks.length)),
): Steps<FailureAnswer["longer"]> {
  const working = mesh.trunks.map((arc) => carriesPaths(arc) && hasRoom(arc, rateBps));
  const surviving = mesh.trunks.map((arc, at) => working[at] === true && !isHit(arc, outage));
  yield;
  const islands = islandsOf(mesh, outage).map((island) => new Set(island));
  yield;
  const sources = sourcesFor(mesh, outage, mostSources);
  const compared = new Set<MeshNode>();
  let changes: Change[] = [];
  let total = 0;

  for (const from of sources) {
    const routesOver = (open: readonly boolean[]): (PartialRoute | undefined)[] =>
      bestRoutes<Arc>(mesh, {
        from,
        minimize,
        usable: ({ index, near }) => open[index >> 1] === true && (near.node.transit || near.node === from),
      });
    const own = islands.filter((island) => island.has(from));
    const routesBefore = routesOver(working);
    let routesAfter: typeof routesBefore | undefined;
    // A PORS cost is the same in both directions. Each end of a PNNI link has its own weight.
    if (mesh.routing === "pors") compared.add(from);
    for (const to of mesh.nodes) {
      const before = routesBefore[to.index];
      if (!before || compared.has(to) || !own.some((island) => island.has(to))) continue;
      if (arcsOf(before).every(({ index }) => surviving[index >> 1])) continue;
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
  return { items: worst(changes).map(describe), total, complete: sources === mesh.nodes };
}
