import type { MapLink, MapNode, MapView, TopologyEnd } from "@trunkwatch/api/topology";
import { listEvents } from "../../../../network/events/store.ts";
import type { Services } from "../../../../network/services.ts";
import { isoTime } from "../../../../platform/runtime/clock.ts";
import { paced } from "../../../../platform/runtime/paced.ts";
import { type Moment, type Samples, samplesAt } from "./samples.ts";
import { kindOf } from "./states.ts";

/** Each explanation is a query. */
const MOST_EXPLAINED = 100;

interface PastReads {
  watched: boolean;
  trunk?: Samples;
  atmInterface?: Samples;
}

type Reads = ReadonlyMap<string | null, PastReads>;

/** Of the nodes shown. A cluster has those of the switch that it is named after. */
async function readsOf({ db, network }: Services, { nodes, links }: MapView, moment: Moment): Promise<Reads> {
  const withPnni = new Set(links.flatMap(({ type, ends }) => (type === "pnni" ? ends.map((end) => end.switchId) : [])));
  const reads = new Map<string | null, PastReads>();
  for await (const { switchId, cluster } of paced(nodes)) {
    const view = network.find(switchId ?? "");
    if (!view) continue;
    const trunk = await samplesAt(db, view, "trunk", moment);
    const atmInterface =
      withPnni.has(view.id) && !cluster ? await samplesAt(db, view, "atmInterface", moment) : undefined;
    const watched = (trunk ?? (await samplesAt(db, view, "switch", moment))) !== undefined;
    reads.set(view.id, { watched, trunk, atmInterface });
  }
  return reads;
}

/** A switch with no sample was not being watched. An unreachable one has none either, and stays as its events say. */
function watchedNode(node: MapNode, reads: Reads): MapNode {
  if (reads.get(node.switchId)?.watched !== false || node.health === "down") return node;
  return { ...node, health: "unknown", stale: true, faults: 0 };
}

function withFigures(
  { network }: Services,
  link: MapLink,
  reads: Reads,
  unwatched: ReadonlySet<string | null>,
): MapLink {
  const pnni = link.type === "pnni";
  const samplesOf = ({ switchId }: TopologyEnd): Samples | undefined =>
    reads.get(switchId)?.[pnni ? "atmInterface" : "trunk"];
  function figure(end: TopologyEnd, key: string): number | null {
    const name = pnni ? network.find(end.switchId ?? "")?.reading("signalling", end.name ?? "")?.interface : end.name;
    return samplesOf(end)?.of(name, key) ?? null;
  }
  const filled = (end: TopologyEnd, far: TopologyEnd): TopologyEnd => ({
    ...end,
    stale: end.stale || unwatched.has(end.nodeId),
    readAt: isoTime(samplesOf(end)?.readAt ?? null),
    speedBps: figure(end, "speedBps") ?? end.speedBps,
    utilizationPercent: figure(end, "txUtilizationPercent") ?? figure(far, "rxUtilizationPercent"),
    reservedPercent: figure(end, pnni ? "bookedPercent" : "pors.reservedPercent"),
    cost: figure(end, "pors.cost"),
    roundTripDelayMs: figure(end, "roundTripDelayMs"),
  });
  const ends: MapLink["ends"] = [filled(link.ends[0], link.ends[1]), filled(link.ends[1], link.ends[0])];
  return { ...link, ends, stale: !ends.some(({ health, stale }) => health === link.health && !stale) };
}

/** Gives a link that was not up the reasons, and the start, that its ends' last events recorded. */
async function explain({ db, network }: Services, link: MapLink, at: number): Promise<void> {
  for (const end of link.ends) {
    const { switchId, name, health } = end;
    if (!switchId || !name || health === "up") continue;
    const query = { switchId: [switchId], name, kind: [kindOf(link)], to: isoTime(at), limit: 1, offset: 0 };
    const [last] = (await listEvents(db, network, { ...query, type: ["health", "added"] })).items;
    if (last?.to !== health) continue;
    if (last.type === "health") end.reasons = [last.message];
    if (health === link.health && (!link.sinceKnown || last.at < link.since))
      Object.assign(link, { since: last.at, sinceKnown: true });
  }
}

/** Adds what history holds for the moment. It reads only the switches that the view shows, so its cost is bounded. */
export async function withPastFigures(services: Services, view: MapView, moment: Moment): Promise<MapView> {
  const reads = await readsOf(services, view, moment);
  const nodes = view.nodes.map((node) => watchedNode(node, reads));
  const unwatched = new Set(nodes.filter(({ stale }) => stale).map(({ id }) => id));
  const links = view.links.map((link) => withFigures(services, link, reads, unwatched));
  const faulty = links.filter(({ health }) => health !== "up").slice(0, MOST_EXPLAINED);
  for await (const link of paced(faulty)) await explain(services, link, moment.at);
  return { ...view, nodes, links };
}
