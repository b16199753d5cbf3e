import type { Mesh } from "../mesh.ts";
import type { Minimized } from "../route/types.ts";
import { displacements } from "./displaced.ts";
import { longerRoutes } from "./longer.ts";
import { cutOffBy, islandsOf, NO_OUTAGE, nodeRef, type Outage } from "./outage.ts";
import type { FailureAnswer, Steps } from "./types.ts";

/** What an outage would add to whatever has failed already. */
export function* whatIf(mesh: Mesh, outage: Outage, minimize: Minimized, rateBps = 0): Steps<FailureAnswer> {
  return {
    cutOff: cutOffBy(mesh, islandsOf(mesh, NO_OUTAGE), outage).map(nodeRef),
    longer: yield* longerRoutes(mesh, outage, minimize, rateBps),
    // A pool does not say how much of its bookings PNNI routed, and would move.
    displaced: mesh.routing === "pnni" ? [] : yield* displacements(mesh, outage, minimize),
  };
}
