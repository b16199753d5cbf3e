import type { DescribedRoute } from "../connections/best-route.ts";
import type { Connection } from "../connections/connection.ts";
import type { TrunkRef } from "../mesh.ts";
import type { RouteFigures } from "../route/types.ts";

export type { Steps } from "../../graph/steps.ts";

export interface NodeRef {
  nodeId: string;
  /** Null for a neighbour that nobody polls, which may have trunks that are not known. */
  switchId: string | null;
}

export interface LongerRoute {
  from: string;
  to: string;
  before: RouteFigures;
  /** Null where the two stay joined, but by no route that a path may take. */
  after: RouteFigures | null;
  /** The nodes that the new route crosses. */
  via: string[];
}

export const DISPLACEMENT_VERDICTS = [
  "noRoute",
  "noRoom",
  "unknown",
  "endFailed",
  "fitsSplit",
  "fits",
  "nothing",
] as const;

export interface Displacement extends TrunkRef {
  verdict: (typeof DISPLACEMENT_VERDICTS)[number];
  /** Reserved from `from` to `to`, and back. */
  txBps: number | null;
  rxBps: number | null;
  /** The part of those that no known connection holds. Only this is moved between the trunk's own ends. */
  otherTxBps: number | null;
  otherRxBps: number | null;
  /** Unreserved between its ends over all other routes together, once the connections, and the trunks before it, have moved. */
  txRoomBps: number | null;
  rxRoomBps: number | null;
  /** With `fits`, the best route that takes all that no known connection holds. */
  detour: TrunkRef[];
}

/** Worst first. */
export const REROUTE_OUTCOMES = [
  "endFailed",
  "noRoute",
  "overLimit",
  "noBandwidth",
  "manualPath",
  "unknown",
  "mayBeRefused",
  "bumps",
  "reroutes",
] as const;

/** What becomes of one PORS connection whose path is known. */
export interface Reroute<Known = Connection> {
  connection: Known;
  outcome: (typeof REROUTE_OUTCOMES)[number];
  after: DescribedRoute | null;
  extraCost: number | null;
  extraDelayMs: number | null;
}

export interface FailureAnswer<Known = Connection> {
  reroutes: Reroute<Known>[];
  cutOff: NodeRef[];
  /** Pairs of nodes. `items` holds the worst of `total`. Unless `complete`, only routes from near the outage count. */
  longer: { items: LongerRoute[]; total: number; complete: boolean };
  displaced: Displacement[];
}

export interface SinglePoint {
  type: "trunk" | "processor" | "node";
  /** Null for a trunk, which has two. */
  node: NodeRef | null;
  /** `Lp/2`, for a processor. */
  component: string | null;
  /** Those that fail with it. */
  trunks: TrunkRef[];
  cutOff: NodeRef[];
  /** On the nodes that are cut off. */
  circuits: number;
}
