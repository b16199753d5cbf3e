import { currentNumber, linkState, loadBetween, readEnd, type Site, unreadEnd } from "./link.ts";
import { type Claim, pairEnds } from "./pairing.ts";
import type { Disagreement, LinkEnd, Trunk, TrunkLink } from "./types.ts";

/** Speeds are measured, so the two ends of a sound trunk can differ a little. */
const SPEED_TOLERANCE = 0.02;

interface TrunkEnd extends Claim {
  site: Site;
  trunk: Trunk;
}

function claimOf(site: Site, trunk: Trunk): TrunkEnd {
  return {
    site,
    trunk,
    node: site.knownAs,
    port: trunk.name.toLowerCase(),
    farNode: trunk.remoteNode?.toUpperCase() || null,
    farPort: trunk.remoteComponent?.toLowerCase() ?? null,
    heard: trunk.remoteSource === "reported" && !trunk.stale,
  };
}

function endOf({ site, trunk }: TrunkEnd, far: Trunk | undefined): LinkEnd {
  return {
    ...readEnd(site, trunk, loadBetween(trunk, far)),
    speedBps: trunk.speedBps,
    reservedPercent: currentNumber(trunk, "pors.reservedPercent"),
    cost: trunk.pors?.cost ?? null,
    roundTripDelayMs: trunk.roundTripDelayMs,
  };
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

export function* trunkLinks(sites: readonly Site[]): Generator<TrunkLink> {
  const sitesById = new Map(sites.map((site) => [site.nodeId, site]));
  const claims = sites.flatMap((site) => site.trunks.map((trunk) => claimOf(site, trunk)));
  for (const [near, far] of pairEnds(claims)) {
    yield {
      // Node 20 builds a literal that starts with a spread, and then adds keys, much more slowly.
      type: "trunk",
      ...linkState(near.site, near.trunk, far?.trunk),
      trunks: [near.trunk, far?.trunk ?? null],
      ends: [
        endOf(near, far?.trunk),
        far
          ? endOf(far, near.trunk)
          : unreadEnd(near.farNode, near.trunk.remoteComponent, loadBetween(null, near.trunk)),
      ],
      disagreements: far
        ? [...unexpectedNode(near, far.node), ...unexpectedNode(far, near.node), ...differentSpeeds(near, far)]
        : [...unexpectedNode(near, near.farNode), ...noFarEnd(near, sitesById.get(near.farNode ?? ""))],
    };
  }
}
