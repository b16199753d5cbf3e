import type { Route } from "@trunkwatch/api/planning";
import {
  type BestRoute,
  type BestRouteQuery,
  bestRouteQuerySchema,
  bestRouteSchema,
  type OffRoute,
  type OffRouteQuery,
  type OffRoutes,
  offRouteQuerySchema,
  offRoutesSchema,
} from "@trunkwatch/api/planning-connections";
import { compareNames } from "@trunkwatch/passport/kinds";
import { compareWithBest, describeRoute, hasManualPath, PathIndex } from "@trunkwatch/passport/planning";
import { type Api, operation } from "../../../platform/http/api.ts";
import { HttpError } from "../../../platform/http/errors.ts";
import { serviceCatalog } from "../../services/index.ts";
import { meshOf } from "../mesh.ts";
import type { Planner } from "../workload.ts";
import { knownConnection, withCallersLimits } from "./known.ts";

/** A survey of this many connections costs too little to be worth sharing. */
const FEW_CONNECTIONS = 1000;
/** A larger one is shared for a minute at 20,000 connections, and so takes a steady, small part of the CPU. */
const SHARED_MS_PER_CONNECTION = 3;

async function bestRouteFor(planner: Planner, { switchId, name }: BestRouteQuery): Promise<BestRoute> {
  const { network } = planner;
  const view = network.get(switchId);
  const end = view.reading("porsConnection", name);
  if (!end) throw new HttpError(404, `${view.name} has no PORS connection ${name}`);
  const { mesh, basis } = await meshOf(planner);
  const service = serviceCatalog(planner).map.at(switchId, name);
  const connection = new PathIndex(mesh).connectionOf(view.nodeName ?? "", withCallersLimits(network, end, service));
  if (!connection)
    return { offBestRoute: null, extraCost: null, extraDelayMs: null, best: null, path: null, complete: false, basis };
  const { path, complete } = connection;
  return { ...compareWithBest(mesh, connection), path: describeRoute(path), complete, basis };
}

const trunkNames = ({ trunks }: Route): string[] => trunks.map(({ from }) => [from.nodeId, from.name].join(" ").trim());

type Survey = Omit<OffRoutes, "total"> & { connections: number };

async function survey(planner: Planner): Promise<Survey> {
  const { network, workload } = planner;
  const catalog = serviceCatalog(planner);
  await catalog.settled();
  const { mesh, basis } = await meshOf(planner);
  const index = new PathIndex(mesh);
  const items: OffRoute[] = [];
  let connections = 0;
  for (const service of [...catalog.map.register.byId.values()]) {
    const connection = knownConnection(network, index, service);
    if (!connection) continue;
    connections++;
    const { best, extraCost, extraDelayMs } = compareWithBest(mesh, connection);
    if (best) {
      const { ref, path, end } = connection;
      const route = { path: trunkNames(describeRoute(path)), best: trunkNames(best) };
      items.push({ extraCost, extraDelayMs, manualPath: hasManualPath(end), ...route, ...ref });
    }
    await workload.pause();
  }
  items.sort(
    (a, b) =>
      Number(a.manualPath) - Number(b.manualPath) ||
      (b.extraCost ?? 0) - (a.extraCost ?? 0) ||
      compareNames(a.nodeId, b.nodeId) ||
      compareNames(a.name, b.name),
  );
  return { items, basis, connections };
}

export function addBestRoutes(api: Api, planner: Planner): void {
  const { network, clock, workload } = planner;
  let last: Survey | undefined;
  let running: Promise<Survey> | undefined;

  async function recentSurvey(): Promise<Survey> {
    if (last && last.connections > FEW_CONNECTIONS) {
      const ageMs = Math.abs(clock.now() - Date.parse(last.basis.computedAt));
      if (ageMs < last.connections * SHARED_MS_PER_CONNECTION) return last;
    }
    running ??= workload
      .admit(() => survey(planner))
      .finally(() => {
        running = undefined;
      });
    last = await running;
    return last;
  }

  async function offRoutesFor({ offset, limit, ...scope }: OffRouteQuery): Promise<OffRoutes> {
    const { items, basis } = await recentSurvey();
    const ids = new Set<string | null>(network.all(scope).map(({ id }) => id));
    const chosen = items.filter(({ switchId, remoteSwitchId }) => ids.has(switchId) || ids.has(remoteSwitchId));
    return { items: chosen.slice(offset, offset + limit), total: chosen.length, basis };
  }

  api.get(
    "/pors-connections/best-route",
    operation("viewer", "A PORS connection's path, compared with the best route that it could take", {
      querystring: bestRouteQuerySchema,
      response: { 200: bestRouteSchema },
    }),
    ({ query }) => bestRouteFor(planner, query),
  );
  api.get(
    "/pors-connections/off-route",
    operation("viewer", "The PORS connections that are off their best route", {
      querystring: offRouteQuerySchema,
      response: { 200: offRoutesSchema },
    }),
    ({ query }) => offRoutesFor(query),
  );
}
