import {
  MATRIX_PAGE,
  type RouteHistory,
  type RouteHistoryQuery,
  type RouteMatrix,
  type RouteMatrixQuery,
  routeHistoryQuerySchema,
  routeHistorySchema,
  routeMatrixQuerySchema,
  routeMatrixSchema,
} from "@trunkwatch/api/planning-routes";
import { type MeshNode, routeHistory, routeMatrix } from "@trunkwatch/passport/planning";
import { type Api, operation } from "../../../platform/http/api.ts";
import { isoTime } from "../../../platform/runtime/clock.ts";
import { bookedRate, meshOf, nodeNamed } from "../mesh.ts";
import type { Planner } from "../workload.ts";
import { loadChanges, loadLinks } from "./store.ts";

/** Each one that is undone costs a search. */
const MOST_CHANGES_REPLAYED = 1000;

async function matrixFor(planner: Planner, query: RouteMatrixQuery): Promise<RouteMatrix> {
  const { network, workload } = planner;
  const { mesh, basis } = await meshOf(planner, query);
  const tagged = query.tag ? new Set<string | null>(network.all({ tag: query.tag }).map(({ id }) => id)) : null;
  const nodes = mesh.nodes.filter(({ arcs, switchId }) => arcs.length > 0 && (!tagged || tagged.has(switchId)));
  const page = (offset: number): MeshNode[] => nodes.slice(offset, offset + MATRIX_PAGE);
  const [sources, destinations] = [page(query.fromOffset), page(query.toOffset)];
  const request = { sources, destinations, minimize: query.minimize, rateBps: bookedRate(query, query.rateBps) };
  const describe = ({ id, name, switchId }: MeshNode): RouteMatrix["sources"][number] => ({
    nodeId: id,
    name,
    switchId,
  });
  return {
    sources: sources.map(describe),
    destinations: destinations.map(describe),
    cells: await workload.finish(routeMatrix(mesh, request)),
    total: nodes.length,
    basis,
  };
}

async function historyFor(planner: Planner, query: RouteHistoryQuery): Promise<RouteHistory> {
  const { db, workload } = planner;
  const { mesh } = await meshOf(planner, query);
  const [from, to] = [nodeNamed(mesh, "from", query.from).id, nodeNamed(mesh, "to", query.to).id];
  const links = await loadLinks(db);
  const loaded = await loadChanges(db, query.routing, MOST_CHANGES_REPLAYED + 1);
  // Changes of one moment are undone together or not at all.
  const cutAt = loaded[MOST_CHANGES_REPLAYED]?.at;
  const changes = loaded.filter(({ at }) => at !== cutAt);
  const weighting = query.routing === "pnni" ? query.serviceCategory : "pors";
  const history = await workload.finish(
    routeHistory(links, changes, { from, to, weighting, minimize: query.minimize }),
  );
  return {
    items: history.map((change) => ({ ...change, at: isoTime(change.at) })),
    since: cutAt === undefined ? null : isoTime(cutAt),
  };
}

export function addRouteMatrix(api: Api, planner: Planner): void {
  api.get(
    "/route-matrix",
    operation("viewer", "The best route between every two nodes", {
      querystring: routeMatrixQuerySchema,
      response: { 200: routeMatrixSchema },
    }),
    ({ query }) => planner.workload.admit(() => matrixFor(planner, query)),
  );
  api.get(
    "/route-matrix/history",
    operation("viewer", "How the best route between two nodes has changed, and the trunks responsible", {
      querystring: routeHistoryQuerySchema,
      response: { 200: routeHistorySchema },
    }),
    ({ query }) => planner.workload.admit(() => historyFor(planner, query)),
  );
}
