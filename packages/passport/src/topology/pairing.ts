import type { Steps } from "./types.ts";

const CLAIMS_PER_STEP = 1000;

/** What one end says of itself and of its far end. Ports are compared as given. */
export interface Claim {
  node: string;
  port: string | null;
  farNode: string | null;
  farPort: string | null;
  /** It hears the far end now, rather than remembering or expecting it. */
  heard: boolean;
}

type Agreement = (near: Claim, far: Claim) => boolean;

const names: Agreement = (near, far) => near.farNode === far.node && near.farPort !== null && near.farPort === far.port;
const hasNoOtherIdea: Agreement = (near, far) => far.farPort === null && (far.farNode ?? near.node) === near.node;

/** Firmest evidence first, so that what a recabled trunk remembers never takes an end from what is heard now. */
const AGREEMENTS: Agreement[] = [
  (near, far) => names(near, far) && names(far, near) && near.heard && far.heard,
  (near, far) => names(near, far) && names(far, near) && near.heard,
  (near, far) => names(near, far) && near.heard && !far.heard,
  (near, far) => names(near, far) && names(far, near),
  (near, far) => names(near, far) && hasNoOtherIdea(near, far),
  // Ends that have been down since before the first poll know only each other's node: they pair in order.
  (near, far) => near.farPort === null && far.farPort === null && far.farNode === near.node,
];

/** Every claim is in exactly one pair, and the pairs and their members keep the order of `claims`. */
export function* pairEnds<End extends Claim>(claims: readonly End[]): Steps<[End, End | null][]> {
  const byNode = new Map<string | null, End[]>();
  let looked = 0;
  for (const claim of claims) {
    if (++looked % CLAIMS_PER_STEP === 0) yield;
    const others = byNode.get(claim.node);
    if (others) others.push(claim);
    else byNode.set(claim.node, [claim]);
  }

  const partners = new Map<End, End>();
  let unpaired = claims;
  for (const agree of AGREEMENTS) {
    for (const near of unpaired) {
      if (++looked % CLAIMS_PER_STEP === 0) yield;
      if (partners.has(near)) continue;
      const far = byNode.get(near.farNode)?.find((end) => end !== near && agree(near, end) && !partners.has(end));
      if (far) partners.set(near, far).set(far, near);
    }
    unpaired = unpaired.filter((claim) => !partners.has(claim));
  }

  const pairs = new Map<End, End | null>();
  for (const claim of claims) {
    if (++looked % CLAIMS_PER_STEP === 0) yield;
    const partner = partners.get(claim) ?? null;
    if (!partner || !pairs.has(partner)) pairs.set(claim, partner);
  }
  return [...pairs];
}
