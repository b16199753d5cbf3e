import { currentNumber, latest, linkState, loadBetween, readEnd, type Site, unreadEnd, type Wire } from "./link.ts";
import { type Claim, pairEnds } from "./pairing.ts";
import type { Disagreement, LinkEnd, PolledSwitch, Steps, Trunk, TrunkLink } from "./types.ts";

/** Speeds are measured, so the two ends of a sound trunk can differ a little. */
const SPEED_TOLERANCE = 0.02;

interface TrunkEnd extends Claim {
  site: Site;
  trunk: Trunk;
  position: number;
}

function claimOf(site: Site, trunk: Trunk, position: number): TrunkEnd {
  return {
    site,
    trunk,
    position,
    node: site.knownAs,
    port: trunk.name.toLowerCase(),
    farNode: trunk.remoteNode?.toUpperCase() || null,
    farPort: trunk.remoteComponent?.toLowerCase() ?? null,
    heard: trunk.remoteSource === "reported" && !trunk.stale,
  };
}

function endOf({ site, trunk }: TrunkEnd, far: Trunk | undefined): LinkEnd {
  return readEnd(site, trunk, {
    utilizationPercent: loadBetween(trunk, far),
    speedBps: trunk.speedBps,
    reservedPercent: currentNumber(trunk, "pors.reservedPercent"),
    cost: trunk.pors?.cost ?? null,
    roundTripDelayMs: trunk.roundTripDelayMs,
  });
}

const titleOf = ({ site, trunk }: TrunkEnd): string => `${site.name} ${trunk.name}`;

function unexpectedNode(end: TrunkEnd, reached: string | null): Disagreement[] {
  const expected = end.trunk.expectedRemoteNode?.toUpperCase();
  if (!expected || !reached || expected === reached) return [];
  return [{ code: "unexpectedNode", message: `${titleOf(end)} expects ${expected} but reaches ${reached}` }];
}

function differentSpeeds(near: TrunkEnd, far: TrunkEnd): Disagreement[] {
  const [a, b] = [currentNumber(near.trunk, "speedBps"), currentNumber(far.trunk, "speedBps")];
  if (a === null || b === null || Math.abs(a - b) <= SPEED_TOLERANCE * Math.max(a, b)) return [];
  const rate = (bps: number): string => `${Number((bps / 1e6).toPrecision(4))} Mbit/s`;
  return [{ code: "speed", message: `${titleOf(near)} runs at ${rate(a)} but ${titleOf(far)} at ${rate(b)}` }];
}

function noFarEnd(end: TrunkEnd, farSite: Site | undefined): Disagreement[] {
  if (!end.heard || !farSite?.trunks.some(({ stale }) => !stale)) return [];
  const named = [farSite.name, end.trunk.remoteComponent].filter(Boolean).join(" ");
  return [{ code: "noFarEnd", message: `${titleOf(end)} reports ${named}, which has no trunk that leads back` }];
}

function linkOf(near: TrunkEnd, far: TrunkEnd | null, sites: ReadonlyMap<string | null, Site>): TrunkLink {
  for (const end of far ? [near, far] : [near]) end.trunk = latest(end.site.trunks, end.trunk, end.position);
  const { id, health, since, sinceKnown, stale } = linkState(near.site, near.trunk, far?.trunk);
  return {
    type: "trunk",
    id,
    health,
    since,
    sinceKnown,
    stale,
    trunks: [near.trunk, far?.trunk ?? null],
    ends: [
      endOf(near, far?.trunk),
      far ? endOf(far, near.trunk) : unreadEnd(near.farNode, near.trunk.remoteComponent, loadBetween(null, near.trunk)),
    ],
    disagreements: far
      ? [...unexpectedNode(near, far.node), ...unexpectedNode(far, near.node), ...differentSpeeds(near, far)]
      : [...unexpectedNode(near, near.farNode), ...noFarEnd(near, sites.get(near.farNode))],
  };
}

export function* trunkWires(sites: readonly Site[]): Steps<Wire[]> {
  const sitesById = new Map(sites.map((site) => [site.nodeId, site]));
  const claims: TrunkEnd[] = [];
  for (const site of sites) {
    claims.push(...site.trunks.map((trunk, position) => claimOf(site, trunk, position)));
    yield;
  }
  return (yield* pairEnds(claims)).map(([near, far]) => ({
    sites: far ? [near.site, far.site] : [near.site],
    link: () => linkOf(near, far, sitesById),
  }));
}

/** Whether the trunks of two reads of a switch would pair in the same way. */
export function trunksPairAlike({ trunks }: PolledSwitch, { trunks: others }: PolledSwitch): boolean {
  const isAlike = (a: Trunk, b: Trunk | undefined): boolean =>
    a.name === b?.name &&
    a.stale === b.stale &&
    a.remoteNode === b.remoteNode &&
    a.remoteComponent === b.remoteComponent &&
    a.remoteSource === b.remoteSource &&
    a.atmConnection === b.atmConnection;
  return trunks.length === others.length && trunks.every((trunk, at) => isAlike(trunk, others[at]));
}
