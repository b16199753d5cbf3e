import type { Medium, Port } from "../model/types.ts";
import { addCircuit } from "./circuits.ts";
import type { WorldDraft } from "./draft.ts";
import { linkOf, nodeOf, trunkOf } from "./examples.ts";
import { addLine, addProtectionPort, connectLines } from "./lines.ts";
import { addAtmPort } from "./nodes.ts";
import { addPorsConnection, type PorsPlan } from "./pors.ts";

/** The ports under one end of a trunk. */
export function portsOf(draft: WorldDraft, id: string, nodeName: string): Port[] {
  return linkOf(draft, id).ends.flatMap(({ node, line }) => (node.name === nodeName ? line.ports : []));
}

function addProtection(draft: WorldDraft): void {
  for (const id of ["TORONTO-OTTAWA", "CALGARY-VANCOUVER"]) {
    const { line, far } = trunkOf(draft, id);
    addProtectionPort(line);
    addProtectionPort(far.line);
    connectLines(line, far.line);
  }
}

/** A node of each family meets overseas carriers, on the kinds of port that North America does not use. */
function addGateways(draft: WorldDraft): void {
  for (const [name, tag] of [
    ["OTTAWA", "Meridian Atlantic"],
    ["VANCOUVER", "Kuroshio Lines"],
  ] as const) {
    const node = nodeOf(draft, name);
    const [from, ...others] = (["stm1", "e3Atm", "jt2Atm"] satisfies Medium[]).map((medium) => {
      const port = addAtmPort(node, addLine(node, medium), [100]);
      port.label = `overseas access ${port.line.number}`;
      port.bearer.signalling = "uni";
      return port.bearer;
    });
    for (const [position, to] of others.entries()) {
      const plan = { to, via: [], category: "nrtVbr" as const, bps: 2_048_000 };
      if (from) addCircuit(draft, { ...plan, from, tag: `${tag} ${position === 0 ? "data" : "video"}` });
    }
  }
}

function addNamedConnections(draft: WorldDraft): void {
  const add = (label: string, from: string, to: string, plan: Omit<PorsPlan, "from" | "to">): void => {
    if (!addPorsConnection({ label, from: nodeOf(draft, from), to: nodeOf(draft, to), holdingPriority: 1, ...plan })) {
      throw new Error(`The demo network has no room for ${label}`);
    }
  };
  // When the trunk between these two fails, the first reroutes. Every way round is too slow for the second.
  add("Kestrel Bank voice", "OTTAWA", "MONTREAL", { service: "Vs", bps: 64_000 });
  const relay = { service: "Btds", bps: 64_000, holdingPriority: 0, maxDelayMs: 3 } as const;
  add("Borealis Grid teleprotection", "OTTAWA", "MONTREAL", relay);

  add("Larchwood Air reservations", "VANCOUVER", "HALIFAX", { service: "Htds", bps: 256_000 });
  add("Tamarack Health PBX", "TORONTO", "QUEBEC", { service: "Aal1Ces", bps: 1_536_000 });
  add("Tundra Weather radar", "IQALUIT", "TORONTO", { service: "Btds", bps: 64_000 });
  add("Foghorn Marine radio", "STJOHNS", "MONTREAL", { service: "Vs", bps: 32_000 });
  add("Coulee Pipelines SCADA", "WINNIPEG", "EDMONTON", {
    service: "Htds",
    bps: 128_000,
    via: [trunkOf(draft, "WINNIPEG-EDMONTON")],
  });
  add("Lakehead Grain trading", "WINNIPEG", "CHICAGO", { service: "Htds", bps: 128_000 });
  add("Kuroshio Lines voice", "VANCOUVER", "OTTAWA", { service: "Vs", bps: 64_000, access: "e1" });
  add("Meridian Atlantic telex", "OTTAWA", "VANCOUVER", { service: "Btds", bps: 64_000, access: "x21" });
  add("Cedarline Studios rushes", "VANCOUVER", "OTTAWA", { service: "Htds", bps: 1_536_000, access: "hssi" });
  // It went round an outage once, and stays there because optimization is off.
  const detour = [trunkOf(draft, "CALGARY-EDMONTON"), trunkOf(draft, "VANCOUVER-EDMONTON").far];
  add("Chinook Freight dispatch", "CALGARY", "VANCOUVER", {
    service: "Htds",
    bps: 128_000,
    via: detour,
    optimized: false,
  });
}

/** An example of each kind of port and of PORS connection. They come last, so that their cards do. */
export function addLineExamples(draft: WorldDraft): void {
  for (const add of [addProtection, addGateways, addNamedConnections]) add(draft);
  // Provisioned, with nothing on it and nothing plugged in.
  for (const target of addLine(nodeOf(draft, "WINNIPEG"), "oc3").ports) {
    draft.timeline.add({ kind: "los", target, from: target.card.node.firstBoot, lasts: Infinity });
  }
  nodeOf(draft, "STJOHNS").clockReferences = portsOf(draft, "HALIFAX-STJOHNS", "STJOHNS").slice(-1);
}
