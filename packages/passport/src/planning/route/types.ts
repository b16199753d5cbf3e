import type { TrunkRef } from "../mesh.ts";

export const MAX_HOPS = 20;
/** At this bumping priority nothing is bumped. */
export const LOWEST_PRIORITY = 4;

/** Those that a planner is least able to change come first, and are the last to be blamed. */
export const CONSTRAINTS = [
  "state",
  "pors",
  "tandem",
  "hops",
  "channels",
  "adaptation",
  "trunkMode",
  "mtuBytes",
  "trafficType",
  "trunkTypes",
  "security",
  "customerParameter",
  "txBps",
  "rxBps",
  "maxCost",
  "maxDelayMs",
] as const;
export type Constraint = (typeof CONSTRAINTS)[number];

export type Minimized = "cost" | "delay";

/** Those that have a PNNI admin weight. */
export const PNNI_CATEGORIES = ["cbr", "rtVbr", "nrtVbr", "ubr"] as const;
export type PnniCategory = (typeof PNNI_CATEGORIES)[number];

export interface PathRequest {
  txBps: number;
  rxBps: number;
  setupPriority: number;
  minimize: Minimized;
  bumpPreference?: "bumpWhenNecessary" | "bumpToObtainBestRoute";
  maxCost?: number;
  maxDelayMs?: number;
  security?: number;
  customerParameter?: number;
  trafficType?: string;
  trunkTypes?: readonly string[];
  trunkMode?: "any" | "mapping";
  mtuBytes?: number;
}

export interface Bump {
  direction: "tx" | "rx";
  holdingPriority: number;
  /** The least that must go: paths are bumped whole, and their sizes are not known. */
  bps: number;
}

export interface Hop extends TrunkRef {
  cost: number | null;
  delayMs: number | null;
  /** Unreserved before the new path. */
  txRoomBps: number | null;
  rxRoomBps: number | null;
  bumps: Bump[];
}

export interface Blocker {
  constraint: Constraint;
  /** Whether giving up this constraint alone would yield a route. */
  alone: boolean;
  explanation: string;
  trunks: (TrunkRef & { reason: string })[];
}

export interface PathAnswer {
  found: boolean;
  bumpingPriority: number | null;
  /** Null without a route, or where a hop's figure is unknown. */
  cost: number | null;
  delayMs: number | null;
  hops: Hop[];
  /** Empty with a route, and where no trunks join the two nodes at all. */
  blockers: Blocker[];
  /** What the answer had to assume, or what else would help. */
  notes: string[];
}

export interface RouteFigures {
  cost: number | null;
  delayMs: number | null;
  hops: number;
}
