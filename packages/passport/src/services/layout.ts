import { type Directory, KEYS } from "../trace/directory.ts";
import { find } from "../trace/network.ts";
import { identifiersOf } from "../trace/steps.ts";
import { followCircuit } from "../trace/trace.ts";
import type { Placed, Stop } from "../trace/types.ts";
import { pathOf } from "./pors-path.ts";
import { type Hop, type Layout, NONE, type ServiceSwitch } from "./types.ts";

export const hopKey = ({ switchId, name }: Pick<Hop, "switchId" | "name">): string => `${switchId} ${name}`;
export const ownHops = ({ hops }: Pick<Layout, "hops">): Hop[] => hops.filter(({ shared }) => !shared);
/** Its first and last known hop, which may be the same one. */
export const endHops = (layout: Pick<Layout, "hops">): Hop[] =>
  ownHops(layout).filter((_, at, all) => at === 0 || at === all.length - 1);

const hopOf = ({ on, kind, reading }: Stop | Placed<"porsConnection">): Hop => ({
  switchId: on.switchId,
  kind,
  name: reading.name,
});

/** The hop on the switch that was added first comes first. */
function compareHops(network: Directory<ServiceSwitch>, a: Hop, b: Hop): number {
  const addedAt = ({ switchId }: Hop): number => network.get(switchId)?.addedAt ?? 0;
  return addedAt(a) - addedAt(b) || (hopKey(a) < hopKey(b) ? -1 : 1);
}

/** Signalling, ILMI and PNNI routing have VCCs of their own, which serve no user. */
function isControlChannel({ reading }: Placed<"circuit">): boolean {
  const { vci } = identifiersOf(reading.name);
  const reserved = vci === "5" || vci === "16" || vci === "18";
  return reading.atm?.application?.startsWith("AtmIf/") ?? (reserved && !reading.atm?.nextHops?.length);
}

const isPath = (stop: Stop): boolean => stop.kind === "circuit" && ["vpc", "vpt"].includes(stop.reading.type ?? "");
const isDlci = (stop: Stop): boolean => stop.kind === "circuit" && stop.reading.type === "dlci";

function calledAddressOf(stop: Stop): string[] {
  if (stop.kind !== "circuit") return [];
  const address = stop.reading.softPvc?.calledAddress ?? stop.reading.frameRelay?.remoteAddress;
  return address ? [address] : [];
}

export function circuitLayout(network: Directory, start: Placed<"circuit">): Layout | undefined {
  if (isControlChannel(start)) return undefined;
  const { chain, ends } = followCircuit(network, start);
  const stops = chain.map(({ stop }) => stop);
  const overFrf5 = isDlci(start) && stops.some(({ kind }) => kind === "frf5EndPoint");
  const isShared = (stop: Stop): boolean => (overFrf5 ? !isDlci(stop) : isPath(stop) && !isPath(start));
  const called = stops.flatMap(calledAddressOf);
  const complete = ends.every((end) => end.complete);
  return {
    type: stops.some(({ kind }) => kind === "trunk") ? "trunk" : "circuit",
    hops: stops.map((stop) => (isShared(stop) ? { ...hopOf(stop), shared: true } : hopOf(stop))),
    trunks: NONE,
    routed: called.length > 0,
    complete,
    awaits: complete || called.length === 0 ? NONE : called.map(KEYS.address),
  };
}

/** `known` are the ends as last seen, since an end that is down may not name the other. */
export function porsLayout(
  network: Directory<ServiceSwitch>,
  near: Placed<"porsConnection">,
  known: readonly Hop[],
): Layout {
  const { remoteNode, remoteComponent } = near.reading;
  const last = known.find((hop) => hopKey(hop) !== hopKey(hopOf(near)));
  const farSwitch = remoteNode ? network.named(remoteNode) : network.get(last?.switchId ?? "");
  const far = farSwitch && find(farSwitch, "porsConnection", remoteComponent ?? last?.name ?? "");
  const ends = far && far.reading !== near.reading ? [near, far] : [near];
  // Not the calling end first: which end calls can change from one setup to the next.
  const [first = near, second] = ends.sort((a, b) => compareHops(network, hopOf(a), hopOf(b)));
  return {
    type: "porsConnection",
    hops: ends.map(hopOf),
    trunks: pathOf(network, first, second),
    routed: true,
    complete: ends.length === 2,
    awaits: ends.length === 1 && remoteNode ? [KEYS.node(remoteNode)] : NONE,
  };
}

/** Two traces that meet are one service: the leaves of a multipoint circuit, or a soft PVC seen from each end. */
export function joined(a: Layout, b: Layout): Layout {
  const [longer, shorter] = b.hops.length > a.hops.length ? [b, a] : [a, b];
  const known = new Set(longer.hops.map(hopKey));
  return {
    ...longer,
    hops: [...longer.hops, ...shorter.hops.filter((hop) => !known.has(hopKey(hop)))],
    routed: a.routed || b.routed,
  };
}

/**
 * The hop that gives a service its id. It is one that stays when the service is rerouted or fails, and is on the switch
 * that was added first, so that it also stays when more of the service comes to be polled.
 */
export function homeOf(network: Directory<ServiceSwitch>, layout: Layout): Hop {
  const own = ownHops(layout);
  const circuitOf = ({ switchId, name }: Hop): Placed<"circuit">["reading"] | undefined => {
    const on = network.get(switchId);
    return on && find(on, "circuit", name)?.reading;
  };
  const lasting = layout.routed ? own.filter((hop) => circuitOf(hop)?.softPvc || circuitOf(hop)?.frameRelay) : [];
  const listed = own.filter(({ kind }) => kind === "circuit" || kind === "porsConnection");
  return (lasting.length > 0 ? lasting : listed).reduce((a, b) => (compareHops(network, b, a) < 0 ? b : a));
}

export function serviceId({ switchId, name }: Pick<Hop, "switchId" | "name">): string {
  // Joining gives one flat string, where a template would keep its parts.
  return [switchId, ...name.toLowerCase().split(/[^a-z\d.]+/)].join("-");
}
