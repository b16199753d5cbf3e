import { poolSize } from "../model/pools.ts";
import type { Bearer, FramePort, Link, Node, Trunk } from "../model/types.ts";
import { CELL_BITS, DAY, HOUR } from "../model/units.ts";
import { addCircuit, type CircuitPlan } from "./circuits.ts";
import { addPath, poolRoom } from "./connections.ts";
import { addFramePvc, addNetworkInterworking, addServiceInterworking, framePortOf } from "./frame-relay.ts";
import { accessPorts, addAtmPort, addLine } from "./nodes.ts";
import type { Site } from "./site.ts";

/** A DS1 emulated over AAL1. */
const DS1_BPS = 4107 * CELL_BITS;

function found<Item>(item: Item | undefined, what: string): Item {
  if (item === undefined) throw new Error(`The demo network has no ${what}`);
  return item;
}

export const nodeOf = ({ nodes }: Site, name: string): Node =>
  found(
    nodes.find((node) => node.name === name),
    name,
  );
export const linkOf = ({ links }: Site, id: string): Link =>
  found(
    links.find((link) => link.id === id),
    id,
  );
const trunkOf = (site: Site, id: string): Trunk => found(linkOf(site, id).ends[0], id);
const bearerOf = (trunk: Trunk): Bearer => found(trunk.connection, "Vcc for a trunk").bearer;
const accessOf = (site: Site, name: string, position = 0): Bearer =>
  found(accessPorts(nodeOf(site, name))[position], `access port on ${name}`).bearer;

/** The rate that leaves the real-time pool of a trunk's interface this full. */
function rateToFill(trunk: Trunk, share: number): number {
  const bearer = bearerOf(trunk);
  return (poolRoom(bearer, "cbr") - poolSize(bearer, 1, bearer.cellsPerSecond) * (1 - share)) * CELL_BITS;
}

/** A customer orders another DS1 every three days, and the pool has room for four more. */
function addFillingPool(site: Site): void {
  const trunk = trunkOf(site, "TORONTO-OTTAWA");
  const ends = { from: accessOf(site, "TORONTO", 1), to: accessOf(site, "OTTAWA", 1), via: [trunk] };
  for (let order = -19; order <= 4; order++) {
    const createdAt = site.origin + (order * 3 - 1.4) * DAY;
    addCircuit(site, { ...ends, tag: `mobile-${4220 + order}`, category: "cbr", bps: DS1_BPS, createdAt });
  }
  addCircuit(site, { ...ends, tag: "government-0017", category: "cbr", level: "vpc", bps: rateToFill(trunk, 0.995) });
}

/** The pool was widened for a new circuit at CALGARY but not at WINNIPEG, where the circuit now waits. */
function addBrokenCircuit(site: Site): void {
  const middle = trunkOf(site, "WINNIPEG-CALGARY");
  const feed = { from: accessOf(site, "WINNIPEG"), to: accessOf(site, "CALGARY"), via: [middle] };
  addCircuit(site, { ...feed, tag: "television-0301", category: "cbr", level: "vpc", bps: rateToFill(middle, 0.94) });
  bearerOf(middle.far).shares = [45, 85];
  addCircuit(site, {
    tag: "television-0302",
    from: accessOf(site, "TORONTO"),
    to: accessOf(site, "VANCOUVER"),
    via: [trunkOf(site, "TORONTO-WINNIPEG"), middle, trunkOf(site, "CALGARY-VANCOUVER")],
    category: "cbr",
    bps: 6_000_000,
    createdAt: site.origin - 3.2 * HOUR,
  });
}

/** Video calls that fill the real-time pool while they last. */
function addRush(site: Site): void {
  const trunk = trunkOf(site, "TORONTO-MONTREAL-2");
  const bps = rateToFill(trunk, 0.98) / 6;
  const ends = { from: accessOf(site, "TORONTO", 2), to: accessOf(site, "MONTREAL", 1), via: [trunk] };
  for (let call = 0; call < 6; call++) {
    addCircuit(site, { ...ends, tag: "", category: "cbr", bps, setup: "switched", rushOn: trunk.link });
  }
}

function addNotableCircuits(site: Site): void {
  const add = (tag: string, from: string, to: string, plan: Omit<CircuitPlan, "tag" | "from" | "to">): void => {
    found(addCircuit(site, { tag, from: accessOf(site, from), to: accessOf(site, to), ...plan }), `room for ${tag}`);
  };
  const ago = (days: number): number => site.origin - days * DAY;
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
function addWholesalePaths(site: Site): void {
  const { port } = accessOf(site, "MONTREAL");
  for (const [signalling, to] of [
    ["uni", "TORONTO"],
    ["iisp", "QUEBEC"],
  ] as const) {
    for (const from of addPath(site, [port], `wholesale-${signalling}`, 0.1, [150])) {
      from.signalling = signalling;
      for (const bps of [2_048_000, 4_096_000]) {
        addCircuit(site, { tag: `wholesale-${bps / 1000}`, from, to: accessOf(site, to), category: "nrtVbr", bps });
      }
    }
  }
}

function addFrameRelay(site: Site): void {
  const port = (name: string, service: FramePort["service"]): FramePort =>
    framePortOf(site, nodeOf(site, name), service);
  addServiceInterworking(site, "grocer-0771", port("HALIFAX", "FrAtm"), accessOf(site, "TORONTO"), 512_000);
  addNetworkInterworking(site, "rail-0350", [port("OTTAWA", "FrAtm"), port("MONTREAL", "FrAtm")], [256_000, 128_000]);
  addNetworkInterworking(site, "rail-0351", [port("TORONTO", "FrAtm"), port("VANCOUVER", "FrAtm")], [384_000, 64_000]);
  addFramePvc(site, [port("TORONTO", "FrNni"), port("REGINA", "FrUni")], 256_000);
  addFramePvc(site, [port("TORONTO", "FrNni"), port("WINNIPEG", "FrUni")], 128_000, { until: site.origin - 47 * DAY });
  addFramePvc(site, [port("VANCOUVER", "FrNni"), port("CALGARY", "FrUni")], 384_000);
  // It sends well over its CIR, so that frames are marked DE.
  addFramePvc(site, [port("IQALUIT", "FrUni"), port("OTTAWA", "FrUni")], 128_000, { mean: 230_000 });
  port("TORONTO", "FrDte");
  port("WINNIPEG", "FrDte");
}

/** An example of each thing that an operator or a planner looks for. */
export function addExamples(site: Site): void {
  for (const add of [addFillingPool, addBrokenCircuit, addRush, addNotableCircuits, addWholesalePaths, addFrameRelay]) {
    add(site);
  }
  accessOf(site, "VANCOUVER", 1).signalling = "iisp";
  const calgary = nodeOf(site, "CALGARY");
  Object.assign(addAtmPort(calgary, addLine(calgary, "oc3"), [100]), { locked: true, label: "ceased" });
  // Its connection count runs out long before its bandwidth does.
  accessOf(site, "OTTAWA", 1).maxVccs = 32;
}
