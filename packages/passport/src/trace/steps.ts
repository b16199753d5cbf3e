import { lineage } from "../kinds/names.ts";
import { type Directory, digitsOf, KEYS } from "./directory.ts";
import { type Attachment, find, neighbourOf } from "./network.ts";
import type { Placed, Stop, TraceEnd, TraceJoin, TraceSwitch } from "./types.ts";

/** A circuit's outer side is its port and its inner side is the switch. A service's inner side is its ATM connection. */
export type Side = "inner" | "outer";

export interface Step {
  to: Stop;
  enter: Side;
  join: TraceJoin;
}

type Circuit = Placed<"circuit">;

const ends = (explanation: string): TraceEnd => ({ complete: true, explanation });
const lost = (explanation: string): TraceEnd => ({ complete: false, explanation });
const portOf = (name: string): string => lineage(name).at(-1) ?? name;

function inside(on: TraceSwitch, name: string, join: TraceJoin): Step | TraceEnd {
  const to = find(on, "circuit", name);
  return to ? { to, enter: "inner", join } : lost(`It leads to ${name}, which ${on.nodeName} did not list.`);
}

/** The VPI and, for a channel, the VCI in an ATM circuit's name. */
export function identifiersOf(name: string): { vpi?: string; vci?: string } {
  const [, vpi, vci] = / V(?:cc|pc|pt)\/(\d+)(?:(?:\.| Vcc\/)(\d+))?$/.exec(name) ?? [];
  return { vpi, vci };
}

/** A channel may be an interface's own, be under a terminated path, or be switched along with its whole path. */
function circuitAt({ on, name }: Attachment, nearVpi?: string, vci?: string): Circuit | undefined {
  const port = portOf(name);
  const vpi = identifiersOf(name).vpi ?? nearVpi;
  const names = vci ? [`Vcc/${vpi}.${vci}`, `Vpt/${vpi} Vcc/${vci}`, `Vpc/${vpi}`] : [`Vpc/${vpi}`, `Vpt/${vpi}`];
  for (const own of names) {
    const circuit = find(on, "circuit", `${port} ${own}`);
    if (circuit) return circuit;
  }
  return undefined;
}

function acrossLink(network: Directory, from: Circuit, carriedVci: string | undefined): Step | TraceEnd {
  const { on, reading } = from;
  const port = portOf(reading.name);
  const far = neighbourOf(network, on, reading.name);
  if (far) {
    const { vpi, vci = carriedVci } = identifiersOf(reading.name);
    const to = circuitAt(far, vpi, vci);
    if (to) return { to, enter: "outer", join: "link" };
    const wanted = vci ? `VPI.VCI ${vpi}.${vci}` : `VPI ${vpi}`;
    return lost(`The link leads to ${far.on.nodeName} ${far.name}, which has no circuit with ${wanted}.`);
  }
  const carriers = lineage(reading.name);
  const channel = on.readings.signalling?.find((one) => carriers.includes(one.interface ?? ""));
  if (channel?.protocol === "uni") return ends(`It leaves the network at ${on.nodeName} ${port}, a user interface.`);
  if (channel?.pnni?.remoteNodeId) return lost(`The PNNI neighbour on ${on.nodeName} ${port} is not polled.`);
  const label = find(on, "atmInterface", port)?.reading.remoteLabel;
  if (label) return lost(`${on.nodeName} ${port} is labelled "${label}", which is not a polled interface.`);
  return lost(`Nothing tells what is attached to ${on.nodeName} ${port}: it has no PNNI neighbour and no label.`);
}

function throughSwitch({ on, reading }: Circuit): Step | TraceEnd {
  const [relay] = reading.atm?.nextHops ?? [];
  if (relay) return inside(on, relay, "relay");
  const user =
    reading.atm?.application ??
    on.readings.circuit?.find(({ frameRelay }) => frameRelay?.atmConnection === reading.name)?.name ??
    on.readings.trunk?.find(({ atmConnection }) => atmConnection === reading.name)?.name;
  if (user) {
    if (user.includes(" Dlci/") && !user.startsWith("McsMgr")) return inside(on, user, "interworking");
    const to = find(on, "trunk", user) ?? find(on, "frf5EndPoint", user);
    return to ? { to, enter: "inner", join: "service" } : ends(`It ends in ${user} on ${on.nodeName}.`);
  }
  if (reading.type === "vpt") return ends(`The path ends on ${on.nodeName}. Its channels each go their own way.`);
  if (reading.softPvc?.state === "inactive") return lost("The soft PVC is not set up, so it has no route to follow.");
  return lost(`${on.nodeName} shows no relay point or end point on ${reading.name}.`);
}

function intoNetwork({ on, reading: { frameRelay } }: Circuit): Step | TraceEnd {
  if (frameRelay?.atmConnection) return inside(on, frameRelay.atmConnection, "interworking");
  if (!frameRelay?.remoteAddress) return lost(`${on.nodeName} shows neither an ATM side nor a far address for it.`);
  const called = digitsOf(frameRelay.remoteAddress);
  const fit = (prefixes: string[] | null): number =>
    Math.max(0, ...(prefixes ?? []).map(digitsOf).map((prefix) => (called.startsWith(prefix) ? prefix.length : 0)));
  const [group] = (frameRelay.interworking === "frf5" ? (on.readings.frf5Group ?? []) : [])
    .filter(({ addressPrefixes }) => fit(addressPrefixes) > 0)
    .sort((a, b) => fit(b.addressPrefixes) - fit(a.addressPrefixes));
  const reading = on.readings.frf5EndPoint?.find(
    (endPoint) => endPoint.group === group?.name && endPoint.transferPriority === frameRelay.transferPriority,
  );
  if (reading) return { to: { on, kind: "frf5EndPoint", reading }, enter: "outer", join: "interworking" };
  const { remoteAddress, remoteConnection } = frameRelay;
  return lost(`Its far end, ${remoteConnection ?? "a circuit"} at address ${remoteAddress}, is on no polled switch.`);
}

function outOfPort({ on, reading }: Circuit): Step | TraceEnd {
  const port = find(on, "frameRelayInterface", portOf(reading.name))?.reading;
  if (!port?.linkedTo) return ends(`It leaves the network at ${on.nodeName} ${portOf(reading.name)}.`);
  if (port.linkedTo.startsWith("FrDte/")) return ends(`It ends in ${port.linkedTo} on ${on.nodeName}.`);
  const step = inside(on, reading.name.replace(port.name, port.linkedTo), "relay");
  return "to" in step ? { ...step, enter: "outer" } : step;
}

/** Where one side of a hop leads. `carriedVci` is the channel being followed inside a switched path. */
export function stepFrom(network: Directory, stop: Stop, side: Side, carriedVci?: string): Step | TraceEnd {
  if (stop.kind === "circuit") {
    if (stop.reading.type === "dlci") return side === "inner" ? intoNetwork(stop) : outOfPort(stop);
    return side === "inner" ? throughSwitch(stop) : acrossLink(network, stop, carriedVci);
  }
  const { on, reading } = stop;
  if (side === "outer") return ends(`It ends in ${reading.name} on ${on.nodeName}, which carries many connections.`);
  if (reading.atmConnection) return inside(on, reading.atmConnection, "service");
  return lost(`${reading.name} on ${on.nodeName} has no ATM connection at present.`);
}

/** The far end that a hop names, which lies beyond its inner side. */
export function farEndOf(network: Directory, stop: Stop): Step | undefined {
  if (stop.kind === "frf5EndPoint") return undefined;
  if (stop.kind === "trunk") {
    const on = network.named(stop.reading.remoteNode);
    const vcc = on && find(on, "trunk", stop.reading.remoteComponent ?? "")?.reading.atmConnection;
    const to = on && vcc ? find(on, "circuit", vcc) : undefined;
    return to && { to, enter: "outer", join: "unseen" };
  }
  const { frameRelay, softPvc } = stop.reading;
  const address = frameRelay?.remoteAddress ?? softPvc?.calledAddress;
  const connection = frameRelay?.remoteConnection ?? softPvc?.calledConnection;
  const far = address ? network.lookUp(KEYS.address(address)) : undefined;
  if (!far || !connection) return undefined;
  const [first, second] = connection.split(".");
  const to = far.name.startsWith("AtmIf/")
    ? circuitAt(far, first, second)
    : find(far.on, "circuit", `${far.name} Dlci/${second ?? first}`);
  return to && { to, enter: "inner", join: "unseen" };
}
