import { type Arc, type Mesh, refOf, type TrunkRef } from "../mesh.ts";
import { carriesPaths, roomFaults } from "../route/rules.ts";
import { figuresOf, totalOf } from "../route/search.ts";
import type { Minimized, RouteFigures } from "../route/types.ts";
import { attemptOf, type Connection, minimizedBy, routeFor, suits } from "./connection.ts";

export interface DescribedRoute extends RouteFigures {
  trunks: (TrunkRef & Pick<Arc, "cost" | "delayMs">)[];
}

export interface RouteComparison {
  /** Null where that cannot be told, as when a trunk of the path is not known or has just failed. */
  offBestRoute: boolean | null;
  /** Set where it is off its best route. The one that is not minimized can be negative. */
  extraCost: number | null;
  extraDelayMs: number | null;
  best: DescribedRoute | null;
}

export const describeRoute = (route: readonly Arc[]): DescribedRoute => ({
  ...figuresOf(route),
  trunks: route.map((arc) => ({ cost: arc.cost, delayMs: arc.delayMs, ...refOf(arc) })),
});

/** How much more `route` has of a figure than `other`. */
export function excess(route: readonly Arc[], other: readonly Arc[], figure: "cost" | "delayMs"): number | null {
  const [own, others] = [totalOf(route, figure), totalOf(other, figure)];
  return own === null || others === null ? null : own - others;
}

const verdict = (offBestRoute: false | null): RouteComparison => ({
  offBestRoute,
  extraCost: null,
  extraDelayMs: null,
  best: null,
});

/** Null where the path is as good as any, and undefined where that cannot be told. */
function betterRoute(mesh: Mesh, connection: Connection, minimize: Minimized): Arc[] | null | undefined {
  const { path, complete } = connection;
  const attempt = { ...attemptOf(connection), minimize };
  const figure = minimize === "cost" ? "cost" : "delayMs";
  const present = totalOf(path, figure);
  if (!complete || present === null || !path.every(carriesPaths)) return undefined;
  // It already holds its bandwidth on its own trunks. A trunk with no metric would seem to be free.
  const usable = (arc: Arc): boolean =>
    arc[figure] !== null && (path.includes(arc) || roomFaults(arc, attempt) === 0) && suits(connection, attempt, arc);
  const best = routeFor(mesh, attempt, usable, present);
  return best && totalOf(best, figure) === present ? null : best;
}

/** Compares a path, at today's trunk metrics, with the best route that it could move to now without bumping. */
export function compareWithBest(mesh: Mesh, connection: Connection): RouteComparison {
  const { path, end } = connection;
  const best = betterRoute(mesh, connection, minimizedBy(end));
  if (!best) return verdict(best === null ? false : null);
  // Only a connection with a Plc says which metric it minimizes. Any other may be on the route of least delay.
  if (end.minimize === null && betterRoute(mesh, connection, "delay") === null) return verdict(false);
  return {
    offBestRoute: true,
    extraCost: excess(path, best, "cost"),
    extraDelayMs: excess(path, best, "delayMs"),
    best: describeRoute(best),
  };
}
