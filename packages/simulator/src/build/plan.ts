import { MODELS as KNOWN_MODELS } from "@trunkwatch/mib";
import type { Medium, Model, Signalling } from "../model/types.ts";

function modelNamed(name: string, slots: number): Model {
  const known = KNOWN_MODELS.find(({ model }) => model === name);
  if (!known) throw new Error(`The catalog has no ${name}`);
  return { ...known, slots };
}

export const MODELS = {
  pp30: modelNamed("Passport 30", 3),
  pp50: modelNamed("Passport 50", 8),
  pp160: modelNamed("Passport 160", 16),
  pp7440: modelNamed("Passport 7440", 5),
  pp7480: modelNamed("Passport 7480", 16),
  pp15000: modelNamed("Passport 15000", 16),
};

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
  /** Not one of the demo's own links. */
  generated?: boolean;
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
