import { porsEndName } from "../model/names.ts";
import { RESERVABLE_PERCENT, reserve } from "../model/pors.ts";
import { noise, pickAt } from "../model/random.ts";
import { cheapestPath } from "../model/routing.ts";
import type { Medium, Node, PorsConnection, PorsEnd, PorsService, Trunk } from "../model/types.ts";
import { DAY, sum } from "../model/units.ts";
import type { WorldDraft } from "./draft.ts";
import { addChannel, addLine, hasRoomFor } from "./lines.ts";
import type { LinkPlan } from "./plan.ts";

export interface PorsPlan
  extends Partial<Pick<PorsConnection, "label" | "holdingPriority" | "maxDelayMs" | "createdAt" | "pathType">> {
  service: PorsService;
  from: Node;
  to: Node;
  bps: number;
  backwardBps?: number;
  /** By default, the cheapest path. */
  via?: Trunk[];
  /** The kind of line to the customer. By default, timeslots of a DS1. */
  access?: Medium;
  optimized?: boolean;
}

/** The number of the first service on a node, clear of those of its lines. */
const FIRST_NUMBER = 201;
/** How a trunk's reservation divides over holding priorities 0 to 4. */
const BY_PRIORITY = [0.12, 0.2, 0.35, 0.2, 0.13];
const GROWTH = { everyDays: 3, firstDay: -37.5, steps: 16 };

function addEnd(connection: PorsConnection, node: Node, farNode: Node, access: Medium | undefined): PorsEnd {
  const { service } = connection;
  const group = service === "Ep" ? farNode.id : 0;
  const number = (service === "Ep" ? 1 : FIRST_NUMBER) + sum(node.porsEnds, (other) => Number(other.group === group));
  const end: PorsEnd = { connection, node, group, number };
  node.porsEnds.push(end);
  if (service === "Ep") return end;
  const application = service === "Aal1Ces" ? porsEndName(end) : `${porsEndName(end)} Framer`;
  const medium = access ?? (hasRoomFor(node, "ds1") ? "ds1" : "v35");
  if (medium === "ds1" || medium === "e1") {
    end.channel = addChannel(node, medium, connection.forwardBps, application);
    end.port = end.channel.port;
  } else {
    const line = Object.assign(addLine(node, medium), { application, bps: connection.forwardBps });
    end.port = line.ports[0];
  }
  return end;
}

const roomOn = (trunk: Trunk): number =>
  (trunk.speedBps * RESERVABLE_PERCENT) / 100 - sum(trunk.reservations, ({ bps }) => bps);

/** False if no path has room for it. */
export function addPorsConnection(plan: PorsPlan): boolean {
  const { service, from, to, bps, backwardBps = bps, via, access, optimized = true, ...traits } = plan;
  const fits = (trunk: Trunk): boolean => roomOn(trunk) >= bps && roomOn(trunk.far) >= backwardBps;
  const usualPath = via ?? cheapestPath(from, to, fits);
  if (!usualPath?.every(fits)) return false;
  const ends: PorsEnd[] = [];
  const connection: PorsConnection = {
    ...{ service, usualPath, optimized, backwardBps, forwardBps: bps, ends: ends as [PorsEnd, PorsEnd] },
    ...{ label: "", holdingPriority: 2, maxDelayMs: 100_000, createdAt: -Infinity, pathType: "normal" },
    trafficType: service === "Vs" ? "voice" : "data",
    ...traits,
  };
  ends.push(addEnd(connection, from, to, access));
  ends.push(addEnd(connection, to, from, access));
  reserve(connection, usualPath, ({ reservations }) => reservations);
  return true;
}

/** Service, bandwidth and holding priority of the everyday connections. */
const EVERYDAY: [PorsService, number, number][] = [
  ["Vs", 32_000, 1],
  ["Btds", 64_000, 2],
  ["Vs", 32_000, 1],
  ["Htds", 128_000, 3],
  ["Aal1Ces", 256_000, 2],
];

function everyday(from: Node, to: Node, turn: number): PorsPlan {
  const [service, bps, holdingPriority] = EVERYDAY[turn % EVERYDAY.length] ?? ["Htds", 64_000, 3];
  const channelized = hasRoomFor(from, "ds1") && hasRoomFor(to, "ds1");
  return { service: channelized ? service : "Htds", from, to, bps, holdingPriority };
}

/** Each node calls `count` others a few trunks away, as far as there is room. */
export function addEverydayConnections({ nodes }: WorldDraft, count: number): void {
  for (const from of nodes.filter(({ listed }) => listed)) {
    for (let turn = 0; turn < count; turn++) {
      let to = from;
      for (let hop = 0; hop < 2 + (turn % 2) || to === from; hop++) {
        to = pickAt(to.trunks, noise(from.id * 64 + turn, hop)).far.node;
      }
      const hasAccess = [from, to].every((node) => hasRoomFor(node, "ds1") || hasRoomFor(node, "v35"));
      if (hasAccess) addPorsConnection(everyday(from, to, from.id + turn));
    }
  }
}

/** Gives every node of a uniform network `ends` connections, less one if that is odd, each over one or two trunks. */
export function addUniformConnections({ nodes }: WorldDraft, ends: number): void {
  const outward = new Map(nodes.map((node) => [node, node.trunks.filter((trunk) => trunk.link.ends[0] === trunk)]));
  const step = (node: Node, chord: number): Trunk[] => {
    const trunks = outward.get(node) ?? [];
    return trunks.slice(chord % trunks.length).slice(0, 1);
  };
  for (let turn = 0; turn < Math.floor(ends / 2); turn++) {
    for (const from of nodes) {
      const first = step(from, turn);
      const second = first.flatMap(({ far }) => (turn % 2 === 0 ? step(far.node, turn + 2) : []));
      const via = second[0]?.far.node === from ? first : [...first, ...second];
      const plan = everyday(from, via.at(-1)?.far.node ?? from, turn);
      // A manual path needs no search, which keeps a large network quick to build.
      if (!addPorsConnection({ ...plan, via, pathType: "manual" })) {
        throw new RangeError(`The trunks of ${from.name} cannot hold ${ends} PORS connections`);
      }
    }
  }
}

/**
 * Brings a trunk's reservation up to its plan with the connections that carry Frame Relay between its two nodes:
 * one for each holding priority if `split`, and one more every few days where the trunk grows.
 */
export function addBulkConnections({ origin }: WorldDraft, trunk: Trunk, plan: LinkPlan, split: boolean): void {
  const [from, to] = [trunk.node, trunk.far.node];
  const planned = (end: Trunk): number => {
    const share = ((plan.reserved ?? plan.load) * end.tx.signal.mean) / trunk.tx.signal.mean;
    return (Math.min(trunk.speedBps, trunk.far.speedBps) * RESERVABLE_PERCENT * share) / 100;
  };
  const isBest = !split || cheapestPath(from, to, () => true)?.[0] === trunk;
  const add = (bpsOf: (end: Trunk) => number, holdingPriority: number, createdAt = -Infinity): void => {
    const [bps = 0, backwardBps = 0] = [trunk, trunk.far].map((end) => Math.floor(bpsOf(end) / 8000) * 8000);
    if (bps <= 0 || backwardBps <= 0) return;
    const pathType = isBest ? "normal" : "manual";
    addPorsConnection({
      service: "Ep",
      from,
      to,
      bps,
      backwardBps,
      via: [trunk],
      holdingPriority,
      createdAt,
      pathType,
    });
  };
  for (let order = 0; plan.growth && order < GROWTH.steps; order++) {
    const gain = plan.growth * GROWTH.everyDays;
    add((end) => planned(end) * gain, 3, origin + (GROWTH.firstDay + order * GROWTH.everyDays) * DAY);
  }
  const [forward = 0, backward = 0] = [trunk, trunk.far].map(
    (end) => planned(end) - sum(end.reservations, ({ connection, bps }) => (connection.createdAt < origin ? bps : 0)),
  );
  const shares = split && forward > 4_000_000 ? BY_PRIORITY : [0, 0, 0, 1, 0];
  for (const [priority, share] of shares.entries())
    add((end) => (end === trunk ? forward : backward) * share, priority);
}
