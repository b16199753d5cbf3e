import { BITS_PER_CELL, isWithin, type ReadingOf } from "../kinds/index.ts";
import { currentNumber, latest, linkState, loadBetween, readEnd, type Site, unreadEnd, type Wire } from "./link.ts";
import { type Claim, pairEnds } from "./pairing.ts";
import type { LinkEnd, PnniLink, PolledSwitch, Steps } from "./types.ts";

/** Starts the id of a neighbour that is known only by its PNNI node id. */
export const PNNI_PREFIX = "pnni:";
const HEARING = new Set(["oneWayInside", "twoWayInside", "oneWayOutside", "twoWayOutside", "commonOutside"]);

type Channel = ReadingOf<"signalling">;

interface PnniEnd extends Claim {
  site: Site;
  channel: Channel;
  position: number;
}

/** Undefined on a virtual path, whose load is not the interface's. */
const carrierOf = ({ site, channel }: PnniEnd): ReadingOf<"atmInterface"> | undefined =>
  site.atmInterfaces.find(({ name }) => name === channel.interface);

const pnniKey = (nodeId: string): string => PNNI_PREFIX + nodeId.toLowerCase();

/** Polled nodes give their own ids. An unpolled one is taken to be where a trunk over the same interface leads. */
function* nodesByPnniId(sites: readonly Site[]): Steps<Map<string, string>> {
  const polled = new Set(sites.map((site) => site.knownAs));
  const nodes = new Map<string, string>();
  for (const site of sites) {
    for (const { nodeId } of site.pnniNodes) if (nodeId) nodes.set(pnniKey(nodeId), site.knownAs);
    yield;
  }
  for (const { signalling, trunks } of sites) {
    for (const { pnni, interface: carrier } of signalling) {
      if (!pnni?.remoteNodeId || !carrier || nodes.has(pnniKey(pnni.remoteNodeId))) continue;
      const riding = trunks.filter(({ atmConnection }) => atmConnection && isWithin(atmConnection, carrier));
      const [reached, ...others] = new Set(riding.map(({ remoteNode }) => remoteNode?.toUpperCase()));
      if (reached && others.length === 0 && !polled.has(reached)) nodes.set(pnniKey(pnni.remoteNodeId), reached);
    }
    yield;
  }
  return nodes;
}

function claimsOf(site: Site, nodes: ReadonlyMap<string, string>): PnniEnd[] {
  return site.signalling.flatMap((channel, position) => {
    const { pnni } = channel;
    if (!pnni) return [];
    const farKey = pnni.remoteNodeId ? pnniKey(pnni.remoteNodeId) : null;
    return {
      site,
      channel,
      position,
      node: site.knownAs,
      port: pnni.portId?.toString() ?? null,
      farNode: farKey && (nodes.get(farKey) ?? farKey),
      farPort: pnni.remotePortId?.toString() ?? null,
      heard: HEARING.has(pnni.helloState ?? "") && !channel.stale,
    };
  });
}

type Carrier = ReturnType<typeof carrierOf>;

function endOf({ site, channel }: PnniEnd, carrier: Carrier, farCarrier: Carrier): LinkEnd {
  return readEnd(site, channel, {
    utilizationPercent: loadBetween(carrier, farCarrier),
    speedBps: carrier?.linkCellsPerSecond ? carrier.linkCellsPerSecond * BITS_PER_CELL : null,
    reservedPercent: currentNumber(carrier, "bookedPercent"),
    cost: channel.pnni?.cbrWeight ?? null,
    roundTripDelayMs: null,
  });
}

function linkOf(near: PnniEnd, far: PnniEnd | null): PnniLink {
  for (const end of far ? [near, far] : [near]) end.channel = latest(end.site.signalling, end.channel, end.position);
  const [carrier, farCarrier] = [carrierOf(near), far ? carrierOf(far) : undefined];
  const { id, health, since, sinceKnown, stale } = linkState(near.site, near.channel, far?.channel);
  return {
    type: "pnni",
    id,
    health,
    since,
    sinceKnown,
    stale,
    channels: [near.channel, far?.channel ?? null],
    ends: [
      endOf(near, carrier, farCarrier),
      far ? endOf(far, farCarrier, carrier) : unreadEnd(near.farNode, null, loadBetween(null, carrier)),
    ],
    disagreements: [],
  };
}

export function* pnniWires(sites: readonly Site[]): Steps<Wire[]> {
  const nodes = yield* nodesByPnniId(sites);
  const claims: PnniEnd[] = [];
  for (const site of sites) {
    claims.push(...claimsOf(site, nodes));
    yield;
  }
  return (yield* pairEnds(claims)).map(([near, far]) => ({
    sites: far ? [near.site, far.site] : [near.site],
    link: () => linkOf(near, far),
  }));
}

/** Whether the PNNI links of two reads of a switch would pair in the same way. */
export function pnniLinksPairAlike(one: PolledSwitch, other: PolledSwitch): boolean {
  const isAlike = (a: Channel, b: Channel | undefined): boolean =>
    a.name === b?.name &&
    a.stale === b.stale &&
    a.interface === b.interface &&
    a.pnni?.portId === b.pnni?.portId &&
    a.pnni?.remoteNodeId === b.pnni?.remoteNodeId &&
    a.pnni?.remotePortId === b.pnni?.remotePortId &&
    a.pnni?.helloState === b.pnni?.helloState;
  const nodeIds = ({ pnniNodes }: PolledSwitch): string => pnniNodes.map(({ nodeId }) => nodeId).join();
  return (
    one.signalling.length === other.signalling.length &&
    one.signalling.every((channel, at) => isAlike(channel, other.signalling[at])) &&
    nodeIds(one) === nodeIds(other)
  );
}
