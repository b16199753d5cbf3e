import { BITS_PER_CELL, isWithin, type ReadingOf } from "../kinds/index.ts";
import { currentNumber, linkState, loadBetween, readEnd, type Site, unreadEnd } from "./link.ts";
import { type Claim, pairEnds } from "./pairing.ts";
import type { LinkEnd, PnniLink } from "./types.ts";

/** Starts the id of a neighbour that is known only by its PNNI node id. */
export const PNNI_PREFIX = "pnni:";
const HEARING = new Set(["oneWayInside", "twoWayInside", "oneWayOutside", "twoWayOutside", "commonOutside"]);

interface PnniEnd extends Claim {
  site: Site;
  channel: ReadingOf<"signalling">;
  /** Undefined on a virtual path, whose load is not the interface's. */
  carrier: ReadingOf<"atmInterface"> | undefined;
}

const pnniKey = (nodeId: string): string => PNNI_PREFIX + nodeId.toLowerCase();

/** Polled nodes give their own ids. An unpolled one is taken to be where a trunk over the same interface leads. */
function nodesByPnniId(sites: readonly Site[]): Map<string, string> {
  const polled = new Set(sites.map((site) => site.knownAs));
  const nodes = new Map<string, string>();
  for (const site of sites) {
    for (const { nodeId } of site.pnniNodes) if (nodeId) nodes.set(pnniKey(nodeId), site.knownAs);
  }
  for (const { signalling, trunks } of sites) {
    for (const { pnni, interface: carrier } of signalling) {
      if (!pnni?.remoteNodeId || !carrier || nodes.has(pnniKey(pnni.remoteNodeId))) continue;
      const riding = trunks.filter(({ atmConnection }) => atmConnection && isWithin(atmConnection, carrier));
      const [reached, ...others] = new Set(riding.map(({ remoteNode }) => remoteNode?.toUpperCase()));
      if (reached && others.length === 0 && !polled.has(reached)) nodes.set(pnniKey(pnni.remoteNodeId), reached);
    }
  }
  return nodes;
}

function claimsOf(site: Site, nodes: ReadonlyMap<string, string>): PnniEnd[] {
  return site.signalling.flatMap((channel) => {
    const { pnni } = channel;
    if (!pnni) return [];
    const farKey = pnni.remoteNodeId ? pnniKey(pnni.remoteNodeId) : null;
    return {
      site,
      channel,
      carrier: site.atmInterfaces.find(({ name }) => name === channel.interface),
      node: site.knownAs,
      port: pnni.portId?.toString() ?? null,
      farNode: farKey && (nodes.get(farKey) ?? farKey),
      farPort: pnni.remotePortId?.toString() ?? null,
      heard: HEARING.has(pnni.helloState ?? "") && !channel.stale,
    };
  });
}

function endOf({ site, channel, carrier }: PnniEnd, far: PnniEnd | null): LinkEnd {
  return {
    ...readEnd(site, channel, loadBetween(carrier, far?.carrier)),
    speedBps: carrier?.linkCellsPerSecond ? carrier.linkCellsPerSecond * BITS_PER_CELL : null,
    reservedPercent: currentNumber(carrier, "bookedPercent"),
    cost: channel.pnni?.cbrWeight ?? null,
  };
}

export function* pnniLinks(sites: readonly Site[]): Generator<PnniLink> {
  const nodes = nodesByPnniId(sites);
  for (const [near, far] of pairEnds(sites.flatMap((site) => claimsOf(site, nodes)))) {
    yield {
      type: "pnni",
      ...linkState(near.site, near.channel, far?.channel),
      channels: [near.channel, far?.channel ?? null],
      ends: [endOf(near, far), far ? endOf(far, near) : unreadEnd(near.farNode, null, loadBetween(null, near.carrier))],
      disagreements: [],
    };
  }
}
