import { Flow } from "../model/flow.ts";
import { loadOf } from "../model/load.ts";
import { atmPortName, globalName, trunkName } from "../model/names.ts";
import { trunkUp } from "../model/state.ts";
import type { Link, Node, Trunk } from "../model/types.ts";
import { CELL_BITS } from "../model/units.ts";
import { addConnection, addPath, newCircuit } from "./connections.ts";
import { signalOf, steadyFlow, type WorldDraft } from "./draft.ts";
import { addLine, connectLines } from "./lines.ts";
import { addAtmPort } from "./nodes.ts";
import type { LinkPlan } from "./plan.ts";

const LEASED_SHARE = 0.6;

function trunkShare({ medium, leased }: LinkPlan): number {
  if (medium === "ds3" || medium === "v35") return 1;
  return medium === "ima" ? 0.72 : leased ? 0.3 : 0.5;
}

function addTrunk(draft: WorldDraft, node: Node, link: Link, plan: LinkPlan): Trunk {
  const { random, timeline } = draft;
  const side = link.ends.length;
  const line = addLine(node, plan.medium);
  const share = trunkShare(plan);
  const speedBps = share === 1 ? line.bps : Math.floor((line.bps * share) / CELL_BITS) * CELL_BITS;
  const scale = side === 0 ? 1 : random.between(0.6, 0.9);
  const signal = signalOf(draft, { mean: speedBps * plan.load * scale, swing: plan.swing ?? 1, growth: plan.growth });
  // Keeps the later random draws in step, so that each seed gives the customers that it always has.
  for (let skipped = 0; skipped < 5; skipped++) random.between();
  const trunk: Trunk = {
    node,
    link,
    get far(): Trunk {
      return link.ends[1 - side] ?? trunk;
    },
    line,
    speedBps,
    expectedNode: plan.between[1 - side] ?? "",
    tx: new Flow(timeline, signal, (condition) => loadOf(trunk, condition).carried),
    overflow: new Flow(timeline, signal, (condition) => loadOf(trunk, condition).overflow),
    service: steadyFlow(draft, 1, (condition) => Number(trunkUp(trunk, condition))),
    errorsPerSecond: plan.errorsPerSecond ?? 0,
    reservations: [],
  };
  Object.assign(line, { link, application: `${trunkName(trunk)} UnAcked Framer` });
  if (share < 1) {
    trunk.port = addAtmPort(node, line, plan.medium === "ima" || plan.leased ? [100] : [35, 85]);
    trunk.port.trunk = trunk;
  }
  node.trunks.push(trunk);
  link.ends.push(trunk);
  return trunk;
}

/** An ATM trunk is a Vcc on the line, beside those of customers. */
function carryOverAtm(draft: WorldDraft, link: Link, plan: LinkPlan): void {
  const pcr = (link.ends[0]?.speedBps ?? 0) / CELL_BITS;
  const circuit = newCircuit(`trunk ${link.id}`, { category: "nrtVbr", pcr, scr: pcr, ecr: pcr });
  const ports = link.ends.flatMap(({ port }) => port ?? []);
  const bearers = plan.leased
    ? addPath(draft, ports, "leased path", LEASED_SHARE, [100, 100])
    : ports.map(({ bearer }) => bearer);
  const route = bearers.map((bearer) => {
    const { trunk = link.ends[0] } = bearer.port;
    if (!trunk?.far.port) throw new Error(`${link.id} is not an ATM link`);
    bearer.signalling = plan.signalling ?? "pnni";
    bearer.port.label = globalName(trunk.far.node, atmPortName(trunk.far.port));
    const application = `${trunkName(trunk)} Atm`;
    trunk.connection = addConnection(bearer, "vcc", { circuit, tx: trunk.tx, rx: trunk.far.tx, application });
    return trunk.connection;
  });
  circuit.routes.push(route);
}

export function addLink(draft: WorldDraft, nodes: readonly Node[], plan: LinkPlan): void {
  const [first] = nodes;
  const pair = plan.between.join("-");
  const parallels = first?.trunks.filter(({ link }) => link.id.replace(/-\d$/, "") === pair).length ?? 0;
  const link: Link = {
    id: parallels > 0 ? `${pair}-${parallels + 1}` : pair,
    ends: [],
    cost: plan.cost,
    delayMs: plan.delayMs,
    satellite: plan.satellite ?? false,
    security: plan.security ?? 0,
    trafficTypes: plan.satellite ? ["voice", "data"] : ["voice", "data", "video"],
  };
  const [near, far] = nodes.map((node) => addTrunk(draft, node, link, plan));
  if (near && far) connectLines(near.line, far.line);
  if (near?.port) carryOverAtm(draft, link, plan);
  if (far) Object.assign(far, plan.misconfigured);
  draft.links.push(link);
}
