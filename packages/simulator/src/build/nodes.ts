import { atmPortName } from "../model/names.ts";
import { isSerial } from "../model/ports.ts";
import { isShrunk } from "../model/state.ts";
import type { AtmPort, Line, Node } from "../model/types.ts";
import { CELL_BITS, DAY } from "../model/units.ts";
import { steadyFlow, type WorldDraft } from "./draft.ts";
import type { NodePlan } from "./plan.ts";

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
  line.application = atmPortName(port);
  node.atmPorts.push(port);
  return port;
}

export function accessPorts(node: Node): AtmPort[] {
  return node.atmPorts.filter(({ trunk, locked }) => !trunk && !locked);
}

export function addNode(draft: WorldDraft, plan: NodePlan): Node {
  const node: Node = {
    world: draft,
    name: plan.name,
    id: draft.nodes.length + 1,
    model: plan.model,
    location: plan.location,
    tags: plan.tags,
    listed: !plan.unlisted,
    v1Only: plan.v1Only ?? false,
    oldSoftware: plan.oldSoftware ?? false,
    firstBoot: Math.round(draft.origin - draft.random.between(90, 480) * DAY),
    power: steadyFlow(draft, 1, ({ down }) => (down.has(node) ? 0 : 1)),
    // Calls keep being placed to a neighbour that is dead, and over a line that has become too narrow for them.
    routeFailures: steadyFlow(draft, 0.05, (condition) =>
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
    porsEnds: [],
    clockReferences: [],
  };
  node.cards.push({ node, slot: 0, lines: [], ports: [] });
  draft.nodes.push(node);
  return node;
}

/** Once its cards are in: a spare control processor where a large shelf has room, and clock references on its trunks. */
export function completeShelf(node: Node): void {
  const { slots } = node.model;
  if (slots === 16 && node.cards.length < slots) node.spareSlot = slots - 1;
  const candidates = node.trunks.flatMap(({ line }) => line.ports.slice(0, 1)).filter((port) => !isSerial(port));
  if (candidates.length > 1) node.clockReferences = candidates.slice(0, 3);
}
