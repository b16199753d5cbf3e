import type { Steps } from "../failure/types.ts";
import { figuresOf } from "../route/search.ts";
import type { Minimized, RouteFigures } from "../route/types.ts";
import type { RecordedEnd, RecordedLink, Weighting } from "./recorded-link.ts";
import { type RecordedArc, RecordedMesh } from "./recorded-mesh.ts";

/** Beyond this many nodes, only the routes from the changed links' own ends are compared. */
const ALL_PAIRS_NODES = 300;
const MOST_SOURCES = 40;

export interface LinkChange {
  key: string;
  at: number;
  /** Null where the link did not exist. */
  before: RecordedLink | null;
  after: RecordedLink | null;
}

export const LINK_CHANGE_TYPES = ["down", "up", "tandem", "metric"] as const;

export interface RouteCause {
  key: string;
  type: (typeof LINK_CHANGE_TYPES)[number];
  ends: RecordedEnd[];
}

export interface RouteChange {
  at: number;
  /** Null where there was no route. */
  before: (RouteFigures & { nodes: string[] }) | null;
  after: RouteChange["before"];
  cause: RouteCause;
}

type Route = RecordedArc[] | null;

function causeOf({ key, before, after }: LinkChange): RouteCause {
  const ends = (after ?? before)?.ends ?? [];
  if (!after?.inService) return { key, type: "down", ends };
  if (!before?.inService) return { key, type: "up", ends };
  const tandem = ends.some(({ transit }, side) => transit !== before.ends[side]?.transit);
  return { key, type: tandem ? "tandem" : "metric", ends };
}

function describe(route: Route): RouteChange["before"] {
  const nodes = route?.flatMap(({ near, far }, hop) => (hop === 0 ? [near.node.id, far.node.id] : far.node.id));
  return route && { ...figuresOf(route), nodes: nodes ?? [] };
}

/** Null where the route stays on its trunks at the same cost. */
function compare(before: Route, after: Route, changes: ReadonlyMap<string, LinkChange>): RouteChange | null {
  const stays = (arc: RecordedArc, hop: number): boolean =>
    arc.key === after?.[hop]?.key && arc.cost === after[hop].cost;
  if (before && before.length === after?.length && before.every(stays)) return null;
  const suspects = [...(before ?? []), ...(after ?? [])].flatMap(({ key }) => changes.get(key) ?? []);
  // A trunk that failed or came back explains more than one whose figures moved at the same time.
  const change = suspects.find((one) => !one.before?.inService || !one.after?.inService) ?? suspects[0];
  return change ? { at: change.at, before: describe(before), after: describe(after), cause: causeOf(change) } : null;
}

interface HistoryRequest {
  from: string;
  to: string;
  weighting: Weighting;
  minimize: Minimized;
}

/** How one route changed, found by undoing the links' changes. Both are newest first. */
export function* routeHistory(
  links: ReadonlyMap<string, RecordedLink>,
  changes: readonly LinkChange[],
  { from, to, weighting, minimize }: HistoryRequest,
): Steps<RouteChange[]> {
  const mesh = yield* RecordedMesh.of(links, weighting);
  const history: RouteChange[] = [];
  let after = mesh.routesFrom(from, minimize, to)(to);
  const together = new Map<string, LinkChange>();
  for (const [index, change] of changes.entries()) {
    together.set(change.key, change);
    mesh.set(change.key, change.before);
    if (changes[index + 1]?.at === change.at) continue;
    const before = mesh.routesFrom(from, minimize, to)(to);
    const difference = compare(before, after, together);
    if (difference) history.push(difference);
    after = before;
    together.clear();
    yield;
  }
  return history;
}

export interface ChangedRoutes {
  items: (RouteChange & { from: string; to: string })[];
  /** False where only the routes from some nodes were compared. */
  complete: boolean;
}

/** What `changes`, which led to `links`, did to the least-cost routes. Each pair of nodes is listed once. */
export function* changedRoutes(
  links: ReadonlyMap<string, RecordedLink>,
  changes: readonly LinkChange[],
  weighting: Weighting,
): Steps<ChangedRoutes> {
  const now = yield* RecordedMesh.of(links, weighting);
  const earlier = yield* RecordedMesh.of(links, weighting);
  for (const { key, before } of changes) earlier.set(key, before);
  const byKey = new Map(changes.map((change) => [change.key, change]));
  const ids = earlier.nodes.map(({ id }) => id).sort();
  const complete = ids.length <= ALL_PAIRS_NODES;
  const ends = new Set(changes.flatMap((change) => causeOf(change).ends.map(({ nodeId }) => nodeId)));
  const items: ChangedRoutes["items"] = [];
  const compared = new Set<string>();
  for (const from of complete ? ids : [...ends].slice(0, MOST_SOURCES)) {
    yield;
    compared.add(from);
    const [before, after] = [earlier.routesFrom(from, "cost"), now.routesFrom(from, "cost")];
    for (const to of ids) {
      const change = !compared.has(to) && compare(before(to), after(to), byKey);
      if (change) items.push({ from, to, ...change });
    }
  }
  return { items, complete };
}
