import type { Arc, ArcEnd, Mesh, TrunkEndRef } from "../mesh.ts";
import { adminWeight } from "../pnni-mesh.ts";
import { carriesPaths } from "../route/rules.ts";
import { PNNI_CATEGORIES, type PnniCategory } from "../route/types.ts";

/** What routes are weighed by: PORS cost, or the PNNI admin weight of a service category. */
export type Weighting = "pors" | PnniCategory;

export interface RecordedEnd extends TrunkEndRef {
  /** Whether its node lets routes cross it. */
  transit: boolean;
  /** Of the direction that leaves this end. */
  costs: Partial<Record<Weighting, number | null>>;
}

/** All that decides which routes take a link, room aside. It is stored as JSON. */
export interface RecordedLink {
  routing: Mesh["routing"];
  ends: [RecordedEnd, RecordedEnd];
  inService: boolean;
  delayMs: number | null;
}

const endKey = ({ nodeId, name }: TrunkEndRef): string => `${nodeId}:${name}`.toUpperCase();

function recordEnd({ link, cost }: Arc, { node, end }: ArcEnd, side: 0 | 1): RecordedEnd {
  const channel = link.type === "pnni" ? link.channels[side] : null;
  const costs = channel
    ? Object.fromEntries(PNNI_CATEGORIES.map((category) => [category, adminWeight(channel, category)]))
    : { pors: cost };
  return { nodeId: node.id, switchId: end.switchId, name: end.name, transit: node.transit, costs };
}

/** The key names both ends in a fixed order, so it stays the same once the second end is polled too. */
export function recordLink(arc: Arc): [key: string, link: RecordedLink] {
  const [near, far] = [recordEnd(arc, arc.near, 0), recordEnd(arc, arc.far, 1)];
  const ends: RecordedLink["ends"] = endKey(near) < endKey(far) ? [near, far] : [far, near];
  const routing = arc.link.type === "pnni" ? "pnni" : "pors";
  return [ends.map(endKey).join(" "), { routing, ends, inService: carriesPaths(arc), delayMs: arc.delayMs }];
}

/** Whether routes see no difference. What a link that is out of service would cost does not matter. */
export function routesAlike(a: RecordedLink | null, b: RecordedLink | null): boolean {
  const essence = (link: RecordedLink | null): string =>
    link?.inService ? JSON.stringify([link.delayMs, link.ends.map(({ transit, costs }) => [transit, costs])]) : "";
  return essence(a) === essence(b);
}
