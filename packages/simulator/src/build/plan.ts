import type { Medium, Model, Signalling } from "../model/types.ts";

export const MODELS = {
  pp30: { name: "Passport 30", family: "magellan", product: 11, slots: 3 },
  pp50: { name: "Passport 50", family: "magellan", product: 1, slots: 8 },
  pp160: { name: "Passport 160", family: "magellan", product: 2, slots: 16 },
  pp7440: { name: "Passport 7440", family: "carrier", product: 1, slots: 5 },
  pp7480: { name: "Passport 7480", family: "carrier", product: 2, slots: 16 },
  pp15000: { name: "Passport 15000", family: "carrier", product: 4, slots: 16 },
} as const satisfies Record<string, Model>;

export interface NodePlan {
  name: string;
  model: Model;
  location: string;
  tags: string[];
  /** The lines that face customers. */
  access: Medium[];
  unlisted?: boolean;
  v1Only?: boolean;
  oldSoftware?: boolean;
}

export interface LinkPlan {
  between: [string, string];
  medium: Medium;
  cost: number;
  delayMs: number;
  /** The trunk's mean utilization from the first node to the second. */
  load: number;
  /** The share of the reservable bandwidth that PORS holds. */
  reserved?: number;
  swing?: number;
  growth?: number;
  /** PNNI, unless it says otherwise. */
  signalling?: Signalling;
  /** Runs inside a virtual path leased from another carrier. */
  leased?: boolean;
  satellite?: boolean;
  security?: number;
  errorsPerSecond?: number;
  /** What the second node has wrong about the trunk. */
  misconfigured?: { expectedNode: string; speedBps: number };
}

export interface Plan {
  nodes: NodePlan[];
  links: LinkPlan[];
}
