import { connectionsUnder } from "../model/state.ts";
import type { Bearer, Category, Node } from "../model/types.ts";
import { DAY, sum } from "../model/units.ts";
import { addCircuit, type CircuitPlan } from "./circuits.ts";
import { lineRoom } from "./connections.ts";
import type { WorldDraft } from "./draft.ts";
import { addFramePvc, addServiceInterworking, framePortOf } from "./frame-relay.ts";
import { accessPorts } from "./nodes.ts";

const CUSTOMERS = ["bank", "rail", "grocer", "hydro", "clinic", "airline", "insurer", "college", "mill", "courier"];
const CATEGORIES: Category[] = ["cbr", "rtVbr", "nrtVbr", "nrtVbr", "nrtVbr", "ubr"];
const RATES = [256_000, 512_000, 768_000, 1_536_000, 3_072_000];
const CIRS = [64_000, 128_000, 256_000, 384_000];
const IDLE_SHARE = 0.12;

function tagOf({ random }: WorldDraft): string {
  return `${random.pick(CUSTOMERS)}-${Math.floor(random.between(1000, 10_000))}`;
}

function leastUsedAccess(node: Node, except?: Bearer): Bearer | undefined {
  const bearers = accessPorts(node).flatMap(({ bearer }) =>
    bearer === except || bearer.signalling === "iisp" ? [] : bearer,
  );
  return bearers.sort((one, other) => one.connections.length - other.connections.length)[0];
}

/** Another node a few trunks away. */
function nearby({ random }: WorldDraft, node: Node): Node {
  let reached = node;
  for (let hops = random.between(0, 3); hops > 0 || reached === node; hops--) {
    reached = random.pick(reached.trunks).far.node;
  }
  return reached;
}

function ordinaryCircuit(draft: WorldDraft, from: Bearer, to: Bearer): CircuitPlan {
  const { random, origin } = draft;
  const idleSince = random.between() < IDLE_SHARE ? origin - random.between(2, 90) * DAY : undefined;
  return { tag: tagOf(draft), from, to, category: random.pick(CATEGORIES), bps: random.pick(RATES), idleSince };
}

/** The everyday circuits of one node. */
export function addCustomers(draft: WorldDraft, node: Node): void {
  const { random } = draft;
  for (const setup of ["nailed", "nailed", "soft"] as const) {
    const far = nearby(draft, node);
    const [from, to] = [leastUsedAccess(node), leastUsedAccess(far)];
    const signalled = far.listed && !node.oldSoftware && !far.oldSoftware;
    if (from && to) addCircuit(draft, { ...ordinaryCircuit(draft, from, to), setup: signalled ? setup : "nailed" });
  }
  for (let count = 0; count < 2; count++) {
    const far = nearby(draft, node);
    if (far.listed)
      addFramePvc(draft, [framePortOf(draft, node, "FrUni"), framePortOf(draft, far, "FrUni")], random.pick(CIRS));
  }
  const hub = leastUsedAccess(nearby(draft, node));
  if (hub && accessPorts(node).length > 0 && !node.oldSoftware) {
    addServiceInterworking(draft, tagOf(draft), framePortOf(draft, node, "FrAtm"), hub, random.pick(CIRS));
  }
}

/** Circuits to neighbours, then across the node itself, until each node has `circuits` connections. */
export function fillWithCircuits(draft: WorldDraft, circuits: number): void {
  const spare = (node: Node): number => circuits - sum(node.atmPorts, ({ bearer }) => connectionsUnder(bearer).length);
  const connect = (node: Node, far: Node, more: Partial<CircuitPlan>): void => {
    const from = leastUsedAccess(node);
    const to = leastUsedAccess(far, from);
    const route = from && to && addCircuit(draft, { ...ordinaryCircuit(draft, from, to), ...more })?.circuit.routes[0];
    if (!route?.every(({ admitted, bearer }) => admitted && lineRoom(bearer) >= 0)) {
      throw new RangeError(`The interfaces of ${node.name} cannot hold ${circuits} circuits`);
    }
  };
  for (const {
    ends: [trunk],
  } of draft.links) {
    if (!trunk?.port) continue;
    const each = Math.floor(circuits / 4 / trunk.node.trunks.filter(({ port }) => port).length);
    for (let count = 0; count < each; count++) connect(trunk.node, trunk.far.node, { via: [trunk], bps: 512_000 });
  }
  for (const node of draft.nodes) {
    for (let left = spare(node); left >= 2; left -= 2) connect(node, node, { via: [], bps: 768_000 });
  }
}
