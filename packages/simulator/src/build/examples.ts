import { poolSize } from "../model/pools.ts";
import type { Bearer, FramePort, Link, Node, Trunk } from "../model/types.ts";
import { CELL_BITS, DAY, HOUR } from "../model/units.ts";
import { addCircuit, type CircuitPlan } from "./circuits.ts";
import { addPath, poolRoom } from "./connections.ts";
import type { WorldDraft } from "./draft.ts";
import { addFramePvc, addNetworkInterworking, addServiceInterworking, framePortOf } from "./frame-relay.ts";
import { addLine } from "./lines.ts";
import { accessPorts, addAtmPort } from "./nodes.ts";

/** A DS1 emulated over AAL1. */
const DS1_BPS = 4107 * CELL_BITS;

function found<Item>(item: Item | undefined, what: string): Item {
  if (item === undefined) throw new Error(`The demo network has no ${what}`);
  return item;
}

export const nodeOf = ({ nodes }: WorldDraft, name: string): Node =>
  found(
    nodes.find((node) => node.name === name),
    name,
  );
export const linkOf = ({ links }: WorldDraft, id: string): Link =>
  found(
    links.find((link) => link.id === id),
    id,
  );
export const trunkOf = (draft: WorldDraft, id: string): Trunk => found(linkOf(draft, id).ends[0], id);
const bearerOf = (trunk: Trunk): Bearer => found(trunk.connection, "Vcc for a trunk").bearer;
const accessOf = (draft: WorldDraft, name: string, position = 0): Bearer =>
  found(accessPorts(nodeOf(draft, name))[position], `access port on ${name}`).bearer;

/** The rate that leaves the real-time pool of a trunk's interface this full. */
function rateToFill(trunk: Trunk, share: number): number {
  const bearer = bearerOf(trunk);
  return (poolRoom(bearer, "cbr") - poolSize(bearer, 1, bearer.cellsPerSecond) * (1 - share)) * CELL_BITS;
}

/** A customer orders another DS1 every three days, and the pool has room for four more. */
function addFillingPool(draft: WorldDraft): void {
  const trunk = trunkOf(draft, "TORONTO-OTTAWA");
  const ends = { from: accessOf(draft, "TORONTO", 1), to: accessOf(draft, "OTTAWA", 1), via: [trunk] };
  for (let order = -19; order <= 4; order++) {
    const createdAt = draft.origin + (order * 3 - 1.4) * DAY;
    addCircuit(draft, { ...ends, tag: `mobile-${4220 + order}`, category: "cbr", bps: DS1_BPS, createdAt });
  }
  addCircuit(draft, { ...ends, tag: "government-0017", category: "cbr", level: "vpc", bps: rateToFill(trunk, 0.995) });
}

/** The pool was widened for a new circuit at CALGARY but not at WINNIPEG, where the circuit now waits. */
function addBrokenCircuit(draft: WorldDraft): void {
  const middle = trunkOf(draft, "WINNIPEG-CALGARY");
  const feed = { from: accessOf(draft, "WINNIPEG"), to: accessOf(draft, "CALGARY"), via: [middle] };
  addCircuit(draft, { ...feed, tag: "television-0301", category: "cbr", level: "vpc", bps: rateToFill(middle, 0.94) });
  bearerOf(middle.far).shares = [45, 85];
  addCircuit(draft, {
    tag: "television-0302",
    from: accessOf(draft, "TORONTO"),
    to: accessOf(draft, "VANCOUVER"),
    via: [trunkOf(draft, "TORONTO-WINNIPEG"), middle, trunkOf(draft, "CALGARY-VANCOUVER")],
    category: "cbr",
    bps: 6_000_000,
    createdAt: draft.origin - 3.2 * HOUR,
  });
}

/** Video calls that fill the real-time pool while they last. */
function addCallSurge(draft: WorldDraft): void {
  const trunk = trunkOf(draft, "TORONTO-MONTREAL-2");
  const bps = rateToFill(trunk, 0.98) / 6;
  const ends = { from: accessOf(draft, "TORONTO", 2), to: accessOf(draft, "MONTREAL", 1), via: [trunk] };
  for (let call = 0; call < 6; call++) {
    addCircuit(draft, { ...ends, tag: "", category: "cbr", bps, setup: "switched", surgeOn: trunk.link });
  }
}

function addNotableCircuits(draft: WorldDraft): void {
  const add = (tag: string, from: string, to: string, plan: Omit<CircuitPlan, "tag" | "from" | "to">): void => {
    found(addCircuit(draft, { tag, from: accessOf(draft, from), to: accessOf(draft, to), ...plan }), `room for ${tag}`);
  };
  const ago = (days: number): number => draft.origin - days * DAY;
  add("bank-0100", "VANCOUVER", "HALIFAX", { category: "rtVbr", bps: 1_536_000 });
  add("coastguard-0044", "HALIFAX", "STJOHNS", { category: "cbr", bps: DS1_BPS });
  add("lottery-0210", "TORONTO", "QUEBEC", { category: "cbr", bps: 10_000_000, idleSince: ago(41.3) });
  add("exchange-0007", "MONTREAL", "WINNIPEG", { category: "nrtVbr", bps: 6_000_000, idleSince: ago(75) });
  add("pipeline-0930", "CALGARY", "EDMONTON", { category: "cbr", bps: DS1_BPS, idleSince: ago(12.6) });
  add("broker-0555", "MONTREAL", "CHICAGO", { category: "nrtVbr", bps: 3_000_000, violating: 0.004 });
  add("museum-0862", "OTTAWA", "MONTREAL", { category: "nrtVbr", bps: 4_000_000, setup: "soft" });
  add("isp-0480", "OTTAWA", "QUEBEC", { category: "nrtVbr", bps: 8_000_000, setup: "soft", level: "vpc" });
  const notYetInUse = { createdAt: ago(1.1 / 24), idleSince: ago(1.1 / 24) };
  add("library-0733", "TORONTO", "MONTREAL", { category: "nrtVbr", bps: 2_048_000, ...notYetInUse });
  const typo = { setup: "soft", misaddressed: true, createdAt: ago(0.8) } as const;
  add("clinic-0619", "QUEBEC", "OTTAWA", { category: "nrtVbr", bps: 512_000, ...typo });
}

/** Wholesale customers who each have a virtual path, with their own signalling inside it. */
function addWholesalePaths(draft: WorldDraft): void {
  const { port } = accessOf(draft, "MONTREAL");
  for (const [signalling, to] of [
    ["uni", "TORONTO"],
    ["iisp", "QUEBEC"],
  ] as const) {
    for (const from of addPath(draft, [port], `wholesale-${signalling}`, 0.1, [150])) {
      from.signalling = signalling;
      for (const bps of [2_048_000, 4_096_000]) {
        addCircuit(draft, { tag: `wholesale-${bps / 1000}`, from, to: accessOf(draft, to), category: "nrtVbr", bps });
      }
    }
  }
}

function addFrameRelay(draft: WorldDraft): void {
  const port = (name: string, service: FramePort["service"]): FramePort =>
    framePortOf(draft, nodeOf(draft, name), service);
  addServiceInterworking(draft, "grocer-0771", port("HALIFAX", "FrAtm"), accessOf(draft, "TORONTO"), 512_000);
  addNetworkInterworking(draft, "rail-0350", [port("OTTAWA", "FrAtm"), port("MONTREAL", "FrAtm")], [256_000, 128_000]);
  addNetworkInterworking(draft, "rail-0351", [port("TORONTO", "FrAtm"), port("VANCOUVER", "FrAtm")], [384_000, 64_000]);
  addFramePvc(draft, [port("TORONTO", "FrNni"), port("REGINA", "FrUni")], 256_000);
  addFramePvc(draft, [port("TORONTO", "FrNni"), port("WINNIPEG", "FrUni")], 128_000, {
    until: draft.origin - 47 * DAY,
  });
  addFramePvc(draft, [port("VANCOUVER", "FrNni"), port("CALGARY", "FrUni")], 384_000);
  // It sends well over its CIR, so that frames are marked DE.
  addFramePvc(draft, [port("IQALUIT", "FrUni"), port("OTTAWA", "FrUni")], 128_000, { mean: 230_000 });
  port("TORONTO", "FrDte");
  port("WINNIPEG", "FrDte");
}

/** An example of each thing that an operator or a planner looks for. */
export function addExamples(draft: WorldDraft): void {
  for (const add of [
    addFillingPool,
    addBrokenCircuit,
    addCallSurge,
    addNotableCircuits,
    addWholesalePaths,
    addFrameRelay,
  ]) {
    add(draft);
  }
  accessOf(draft, "VANCOUVER", 1).signalling = "iisp";
  const calgary = nodeOf(draft, "CALGARY");
  Object.assign(addAtmPort(calgary, addLine(calgary, "oc3"), [100]), { locked: true, label: "ceased" });
  // Its connection count runs out long before its bandwidth does.
  accessOf(draft, "OTTAWA", 1).maxVccs = 32;
}
