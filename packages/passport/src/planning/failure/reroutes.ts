import { describeRoute, excess } from "../connections/best-route.ts";
import { attemptOf, type Connection, hasManualPath, routeFor, suits } from "../connections/connection.ts";
import type { Arc, Mesh } from "../mesh.ts";
import type { Attempt } from "../route/rules.ts";
import { totalOf } from "../route/search.ts";
import { LOWEST_PRIORITY } from "../route/types.ts";
import type { Bookings } from "./bookings.ts";
import { isHit, type Outage } from "./outage.ts";
import type { Reroute, Steps } from "./types.ts";

type Placed = Pick<Reroute, "outcome"> & { route?: Arc[] };

function breaksLimit(route: readonly Arc[], { maxCost = Infinity, maxDelayMs = Infinity }: Attempt): boolean {
  return (totalOf(route, "cost") ?? 0) > maxCost || (totalOf(route, "delayMs") ?? 0) > maxDelayMs;
}

function place(mesh: Mesh, outage: Outage, connection: Connection, bookings: Bookings): Placed {
  const { from, to, end } = connection;
  if (outage.nodes.has(from) || outage.nodes.has(to)) return { outcome: "endFailed" };
  if (hasManualPath(end)) return { outcome: "manualPath" };
  const attempt = attemptOf(connection);
  const survives = (arc: Arc): boolean => !isHit(arc, outage) && suits(connection, attempt, arc);
  const withinLimits = routeFor(mesh, attempt, survives);
  if (withinLimits === undefined) return { outcome: "unknown" };
  const unlimited = { ...attempt, maxCost: undefined, maxDelayMs: undefined };
  if (!withinLimits) return { outcome: routeFor(mesh, unlimited, survives) ? "overLimit" : "noRoute" };

  for (let priority = LOWEST_PRIORITY; priority >= attempt.setupPriority; priority--) {
    const fits = ({ near, far }: Arc): boolean =>
      Math.max(0, bookings.available(near, Infinity, priority)) >= attempt.txBps &&
      Math.max(0, bookings.available(far, Infinity, priority)) >= attempt.rxBps;
    const usable = (arc: Arc): boolean => fits(arc) && survives(arc);
    const route = routeFor(mesh, attempt, usable);
    if (route === undefined) return { outcome: "unknown" };
    if (!route) continue;
    // The switch may test only its first choice against the limits, and refuse the path.
    const mayBeRefused = breaksLimit(routeFor(mesh, unlimited, usable) ?? [], attempt);
    bookings.takeAlong(route, attempt.txBps, attempt.rxBps);
    if (mayBeRefused) return { outcome: "mayBeRefused", route };
    return { outcome: priority === LOWEST_PRIORITY ? "reroutes" : "bumps", route };
  }
  return { outcome: "noBandwidth" };
}

/**
 * Routes each connection that the outage hits anew from its own end. All release their bandwidth first. Then the
 * highest setup priority goes first, and among equals the largest.
 */
export function* reroutes<Known extends Connection>(
  mesh: Mesh,
  outage: Outage,
  connections: readonly Known[],
  bookings: Bookings,
): Steps<Reroute<Known>[]> {
  const size = ({ end }: Connection): number => (end.txBps ?? 0) + (end.rxBps ?? 0);
  const priority = ({ end }: Connection): number => end.setupPriority ?? LOWEST_PRIORITY;
  const hit = connections
    .filter(
      ({ from, to, path }) => outage.nodes.has(from) || outage.nodes.has(to) || path.some((arc) => isHit(arc, outage)),
    )
    .sort((a, b) => priority(a) - priority(b) || size(b) - size(a));
  for (const { path, end } of hit) bookings.takeAlong(path, -(end.txBps ?? 0), -(end.rxBps ?? 0));
  const moved: Reroute<Known>[] = [];
  for (const connection of hit) {
    const { outcome, route } = place(mesh, outage, connection, bookings);
    const extra = (figure: "cost" | "delayMs"): number | null =>
      route && connection.complete ? excess(route, connection.path, figure) : null;
    const after = route ? describeRoute(route) : null;
    moved.push({ connection, outcome, after, extraCost: extra("cost"), extraDelayMs: extra("delayMs") });
    yield;
  }
  return moved;
}
