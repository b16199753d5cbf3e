import type { Connection } from "../connections/connection.ts";
import type { Mesh } from "../mesh.ts";
import type { Minimized } from "../route/types.ts";
import { Bookings } from "./bookings.ts";
import { displacements } from "./displaced.ts";
import { longerRoutes } from "./longer.ts";
import { cutOffBy, islandsOf, NO_OUTAGE, nodeRef, type Outage } from "./outage.ts";
import { reroutes } from "./reroutes.ts";
import type { FailureAnswer, Steps } from "./types.ts";

/** What an outage would add to whatever has failed already. `connections` must include all known ones that it hits. */
export function* whatIf<Known extends Connection>(
  mesh: Mesh,
  outage: Outage,
  minimize: Minimized,
  { rateBps = 0, connections = [] }: { rateBps?: number; connections?: readonly Known[] } = {},
): Steps<FailureAnswer<Known>> {
  const islands = islandsOf(mesh, NO_OUTAGE);
  yield;
  const cutOff = cutOffBy(mesh, islands, outage).map(nodeRef);
  yield;
  const longer = yield* longerRoutes(mesh, outage, minimize, rateBps);
  // A pool does not say how much of its bookings PNNI routed, and would move.
  if (mesh.routing === "pnni") return { cutOff, longer, reroutes: [], displaced: [] };
  const bookings = new Bookings();
  const moved = yield* reroutes(mesh, outage, connections, bookings);
  return { cutOff, longer, reroutes: moved, displaced: yield* displacements(mesh, outage, minimize, moved, bookings) };
}
