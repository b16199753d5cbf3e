import type { Health, ReadingOf } from "../kinds/index.ts";

export type { Steps } from "../graph/steps.ts";

export type Trunk = ReadingOf<"trunk">;

/** What the map needs of one polled switch. A reading's `stale` must already count the switch's silence. */
export interface PolledSwitch {
  switchId: string;
  /** The name that pages show. */
  name: string;
  /** Null until the switch first answers. */
  nodeName: string | null;
  /** By component name in lower case. */
  labels?: ReadonlyMap<string, { label: string | null }>;
  trunks: readonly Trunk[];
  signalling: readonly ReadingOf<"signalling">[];
  pnniNodes: readonly ReadingOf<"pnniNode">[];
  atmInterfaces: readonly ReadingOf<"atmInterface">[];
}

export interface GraphNode {
  /** The node's own name in capitals, so that a neighbour keeps its id once it is polled. */
  id: string;
  name: string;
  /** Null for a neighbour that nobody polls. */
  switchId: string | null;
  /** Another polled switch goes by the same node name. */
  duplicateName: boolean;
}

export interface Disagreement {
  code: "unexpectedNode" | "speed" | "noFarEnd";
  message: string;
}

/** One end of a link. Its figures are for the direction that leaves it. */
export interface LinkEnd {
  /** Null at the far end of a link that has never said where it leads. */
  nodeId: string | null;
  /** Null, like `health`, where this end has no reading. */
  switchId: string | null;
  name: string | null;
  label: string | null;
  health: Health | null;
  reasons: string[];
  stale: boolean;
  readAt: string | null;
  speedBps: number | null;
  /** Measured at either end. Like the reservation, it is null unless it is current. */
  utilizationPercent: number | null;
  reservedPercent: number | null;
  /** The PORS cost of a trunk, or the CBR weight of a PNNI link. */
  cost: number | null;
  roundTripDelayMs: number | null;
}

interface LinkBase {
  /** The first end's node and component: `MONTREAL:Trk/10`. */
  id: string;
  /** The worse of the two ends'. */
  health: Health;
  since: string;
  sinceKnown: boolean;
  /** No current reading bears `health` out. */
  stale: boolean;
  /** The first always has a reading. */
  ends: [LinkEnd, LinkEnd];
  disagreements: Disagreement[];
}

export interface TrunkLink extends LinkBase {
  type: "trunk";
  /** The readings of `ends`, in the same order. */
  trunks: [Trunk, Trunk | null];
}

export interface PnniLink extends LinkBase {
  type: "pnni";
  /** The readings of `ends`, in the same order. */
  channels: [ReadingOf<"signalling">, ReadingOf<"signalling"> | null];
}

export type GraphLink = TrunkLink | PnniLink;

export interface Graph {
  nodes: GraphNode[];
  links: GraphLink[];
}
