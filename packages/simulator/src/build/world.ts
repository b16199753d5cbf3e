import { Random } from "../model/random.ts";
import { Timeline } from "../model/timeline.ts";
import type { World } from "../model/types.ts";
import { addCustomers, fillWithCircuits } from "./customers.ts";
import { DEMO_SWITCHES } from "./demo-plan.ts";
import type { WorldDraft } from "./draft.ts";
import { addExamples } from "./examples.ts";
import { grownPlan, type SwitchSize, uniformPlan } from "./generated-plan.ts";
import { addLineExamples } from "./line-examples.ts";
import { addLine } from "./lines.ts";
import { addLink } from "./links.ts";
import { addAtmPort, addNode, completeShelf } from "./nodes.ts";
import type { Plan } from "./plan.ts";
import { addBulkConnections, addEverydayConnections, addUniformConnections } from "./pors.ts";
import { addScript } from "./script.ts";

/** A Passport network has at most this many nodes. */
const MAX_SWITCHES = 4095;
const USUAL_PORS_CONNECTIONS = 4;

export interface WorldOptions {
  seed?: number;
  /** The examples and the script need the demo's 12 nodes; a smaller network is healthy and quiet. */
  switches?: number;
  /** Makes every switch alike and healthy, for benchmarks. */
  size?: SwitchSize;
  /**
   * How many PORS connections of customers end on each switch: exactly with `size` (by default as many as it has
   * trunks), else on average and as far as there is room (by default 4).
   */
  porsConnections?: number;
  /** False keeps the past and the trouble at the start, but nothing more happens by itself. */
  happenings?: boolean;
}

function buildPlan(draft: WorldDraft, plan: Plan): void {
  const nodes = new Map(plan.nodes.map((each) => [each.name, addNode(draft, each)]));
  for (const link of plan.links)
    addLink(
      draft,
      link.between.flatMap((name) => nodes.get(name) ?? []),
      link,
    );
  for (const [position, node] of draft.nodes.entries()) {
    for (const medium of plan.nodes[position]?.access ?? []) {
      const port = addAtmPort(node, addLine(node, medium), [100]);
      port.bearer.signalling = "uni";
      port.label = `customer access ${port.line.number}`;
    }
  }
}

function populate(draft: WorldDraft, plan: Plan, withExamples: boolean, porsConnections: number): void {
  if (withExamples) addExamples(draft);
  for (const node of draft.nodes) if (node.listed) addCustomers(draft, node);
  if (withExamples) addLineExamples(draft);
  addEverydayConnections(draft, Math.floor(porsConnections / 2));
  for (const [position, linkPlan] of plan.links.entries()) {
    const trunk = draft.links[position]?.ends[0];
    if (trunk) addBulkConnections(draft, trunk, linkPlan, !linkPlan.generated);
  }
}

export function buildWorld(origin: number, options: WorldOptions): World {
  const { seed = 1, switches = DEMO_SWITCHES, size, porsConnections, happenings = true } = options;
  if (!Number.isInteger(switches) || switches < 1 || switches > MAX_SWITCHES) {
    throw new RangeError(`A network has from 1 to ${MAX_SWITCHES} switches, not ${switches}`);
  }
  const random = new Random(seed);
  const draft: WorldDraft = { origin, timeline: new Timeline(), nodes: [], links: [], random };
  const plan = size ? uniformPlan(switches, size, random) : grownPlan(switches, random);
  buildPlan(draft, plan);
  if (size) {
    fillWithCircuits(draft, size.circuits);
    addUniformConnections(draft, porsConnections ?? size.trunks);
  } else {
    populate(draft, plan, switches >= DEMO_SWITCHES, porsConnections ?? USUAL_PORS_CONNECTIONS);
    if (switches >= DEMO_SWITCHES) addScript(draft, happenings);
  }
  draft.nodes.forEach(completeShelf);
  return draft;
}
