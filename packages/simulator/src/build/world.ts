import { Random } from "../model/random.ts";
import { Timeline } from "../model/timeline.ts";
import type { World } from "../model/types.ts";
import { addCustomers, fillWithCircuits } from "./customers.ts";
import { DEMO_SWITCHES } from "./demo-plan.ts";
import { addExamples } from "./examples.ts";
import { grownPlan, type SwitchSize, uniformPlan } from "./generated-plan.ts";
import { addLink } from "./links.ts";
import { addAtmPort, addLine, addNode } from "./nodes.ts";
import type { Plan } from "./plan.ts";
import { addScript } from "./script.ts";
import type { Site } from "./site.ts";

/** A Passport network has at most this many nodes. */
const MAX_SWITCHES = 4095;

export interface WorldOptions {
  seed?: number;
  /** The examples and the script need the demo's 12 nodes; a smaller network is healthy and quiet. */
  switches?: number;
  /** Makes every switch alike and healthy, for benchmarks. */
  size?: SwitchSize;
  /** False keeps the past and the trouble at the start, but nothing more happens by itself. */
  happenings?: boolean;
}

function raise(site: Site, plan: Plan): void {
  const nodes = new Map(plan.nodes.map((each) => [each.name, addNode(site, each)]));
  for (const link of plan.links)
    addLink(
      site,
      link.between.flatMap((name) => nodes.get(name) ?? []),
      link,
    );
  for (const [position, node] of site.nodes.entries()) {
    for (const medium of plan.nodes[position]?.access ?? []) {
      const port = addAtmPort(node, addLine(node, medium), [100]);
      port.bearer.signalling = "uni";
      port.label = `customer access ${port.line.number}`;
    }
  }
}

export function buildWorld(origin: number, options: WorldOptions): World {
  const { seed = 1, switches = DEMO_SWITCHES, size, happenings = true } = options;
  if (!Number.isInteger(switches) || switches < 1 || switches > MAX_SWITCHES) {
    throw new RangeError(`A network has from 1 to ${MAX_SWITCHES} switches, not ${switches}`);
  }
  const random = new Random(seed);
  const site: Site = { origin, timeline: new Timeline(), nodes: [], links: [], random };
  raise(site, size ? uniformPlan(switches, size, random) : grownPlan(switches, random));
  if (size) {
    fillWithCircuits(site, size.circuits);
    return site;
  }
  if (switches >= DEMO_SWITCHES) {
    addExamples(site);
    addScript(site, happenings);
  }
  for (const node of site.nodes) if (node.listed) addCustomers(site, node);
  return site;
}
