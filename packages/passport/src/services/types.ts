import type { Health } from "../kinds/types.ts";
import type { TraceSwitch } from "../trace/types.ts";

export interface ServiceSwitch extends TraceSwitch {
  /** When it was added to Trunkwatch. */
  addedAt: number;
  /** By component name in lower case. */
  labels: ReadonlyMap<string, { label: string | null; note: string | null }>;
}

/** One empty list for all services, of which there may be several hundred thousand. */
export const NONE: readonly never[] = [];

export type HopKind = "circuit" | "trunk" | "frf5EndPoint" | "porsConnection";

export interface Hop {
  switchId: string;
  kind: HopKind;
  name: string;
  /** It carries other services too, as a virtual path or an FRF.5 connection does. */
  shared?: true;
}

/** One end of a trunk, as a PORS path names it. */
export interface PathTrunk {
  node: string;
  trunk: string;
}

export interface Route {
  /** A circuit's hops in order, or the ends of a PORS connection. */
  hops: Hop[];
  /** Of a PORS connection that is up. */
  trunks: readonly PathTrunk[];
}

export interface FormerRoute extends Route {
  leftAt: number;
}

/** What the readings say of how one service is put together. */
export interface Layout extends Route {
  /** The VCC under an ATM trunk is traced like a service, to learn what the trunk crosses, but is not listed as one. */
  type: "circuit" | "porsConnection" | "trunk";
  /** The network chooses its route, and may change it: a soft PVC or a PORS connection. */
  routed: boolean;
  /** Both ends were found. */
  complete: boolean;
  /** Directory keys of far ends that it names and that were not found. */
  awaits: readonly string[];
}

/** All that cannot be worked out again from the readings after a restart. */
export interface RememberedService extends Layout {
  id: string;
  /** The hop that its id comes from, and that its alert is raised on. */
  home: Hop;
  /** Newest first. */
  former: readonly FormerRoute[];
}

export interface TracedService extends RememberedService {
  label: string | null;
  health: Health;
  /** That of the service map when it was traced. */
  revision: number;
}
