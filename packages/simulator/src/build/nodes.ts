import { isShrunk } from "../model/state.ts";
import type { AtmPort, Card, Line, Medium, Node } from "../model/types.ts";
import { CELL_BITS, DAY } from "../model/units.ts";
import type { NodePlan } from "./plan.ts";
import { type Site, steadyFlow } from "./site.ts";

/** Payload rates, and the ports on a card. An IMA group takes all eight DS1s of its card. */
const MEDIA: Record<Medium, { bps: number; ports: number }> = {
  oc3: { bps: 149_760_000, ports: 3 },
  ds3Atm: { bps: 40_704_000, ports: 3 },
  ima: { bps: 12_180_672, ports: 1 },
  ds3: { bps: 44_210_000, ports: 1 },
  v35: { bps: 2_048_000, ports: 8 },
};

export function addLine(node: Node, medium: Medium): Line {
  const { bps, ports } = MEDIA[medium];
  let card: Card | undefined = node.cards.find((fitted) => fitted.medium === medium && fitted.lines.length < ports);
  if (!card) {
    if (node.cards.length === node.model.slots) throw new RangeError(`The shelf of ${node.name} has no room for more`);
    card = { node, slot: node.cards.length, medium, lines: [] };
    node.cards.push(card);
  }
  const port = card.lines.length;
  const line = { card, port, number: card.slot * 10 + port, medium, bps };
  card.lines.push(line);
  return line;
}

export function addAtmPort(node: Node, line: Line, shares: number[]): AtmPort {
  const port: AtmPort = {
    node,
    line,
    label: "",
    locked: false,
    bearer: {
      get port(): AtmPort {
        return port;
      },
      cellsPerSecond: Math.floor(line.bps / CELL_BITS),
      shares,
      maxVccs: line.medium === "oc3" ? 1024 : 255,
      connections: [],
    },
  };
  node.atmPorts.push(port);
  return port;
}

export function accessPorts(node: Node): AtmPort[] {
  return node.atmPorts.filter(({ trunk, locked }) => !trunk && !locked);
}

export function addNode(site: Site, plan: NodePlan): Node {
  const node: Node = {
    name: plan.name,
    id: site.nodes.length + 1,
    model: plan.model,
    location: plan.location,
    tags: plan.tags,
    listed: !plan.unlisted,
    v1Only: plan.v1Only ?? false,
    oldSoftware: plan.oldSoftware ?? false,
    firstBoot: Math.round(site.origin - site.random.between(90, 480) * DAY),
    power: steadyFlow(site, 1, ({ down }) => (down.has(node) ? 0 : 1)),
    // Calls keep being placed to a neighbour that is dead, and over a line that has become too narrow for them.
    routeFailures: steadyFlow(site, 0.05, (condition) =>
      node.trunks.some(
        (trunk) => condition.down.has(trunk.far.node) || (node.trunks.length === 1 && isShrunk(trunk, condition)),
      )
        ? 1
        : 0,
    ),
    cards: [],
    trunks: [],
    atmPorts: [],
    framePorts: [],
    endPoints: [],
  };
  node.cards.push({ node, slot: 0, lines: [] });
  site.nodes.push(node);
  return node;
}
