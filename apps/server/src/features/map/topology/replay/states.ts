import type { Topology, TopologyEnd, TopologyLink, TopologyNode } from "@trunkwatch/api/topology";
import { HEALTHS, type Health, type KindId } from "@trunkwatch/passport/kinds";
import type { PastState } from "../../../../network/events/states-at.ts";
import type { Network } from "../../../../network/snapshots/network.ts";
import { HEALTH_KINDS } from "../../../switches/index.ts";
import { mapSlice } from "../slice.ts";

type PastStates = ReadonlyMap<string | null, readonly PastState[]>;

export const REPLAYED_KINDS: KindId[] = ["switch", ...HEALTH_KINDS];

export const kindOf = ({ type }: TopologyLink): KindId => (type === "pnni" ? "signalling" : "trunk");

const isFault = (health: Health | null | undefined): boolean => health === "down" || health === "troubled";

function worstHealth(ends: readonly TopologyEnd[]): Health | undefined {
  return HEALTHS.find((health) => ends.some((end) => end.health === health));
}

function pastNode(node: TopologyNode, network: Network, states: PastStates): TopologyNode {
  const view = network.find(node.switchId ?? "");
  if (!view) return node;
  let own = view.readings("switch")[0]?.health ?? null;
  let faults = HEALTH_KINDS.reduce((sum, kind) => sum + view.counts(kind).down + view.counts(kind).troubled, 0);
  for (const { kind, name, health } of states.get(view.id) ?? []) {
    if (kind === "switch") own = health;
    else faults += Number(isFault(health)) - Number(isFault(view.reading(kind, name)?.health));
  }
  const answered = own !== null && own !== "down";
  return {
    ...node,
    health: !answered ? (own ?? "unknown") : own !== "up" || faults > 0 ? "troubled" : "up",
    reachability: answered ? "reachable" : own ? "unreachable" : "pending",
    reachabilitySince: null,
    stale: !answered,
    faults,
  };
}

/** Each node and link with the health that it had at `at`, and no figures. Links made since are left out. */
export async function withPastStates(
  topology: Topology,
  network: Network,
  states: PastStates,
  at: string,
): Promise<Topology> {
  const nodes = await mapSlice.map(topology.nodes, (node) => pastNode(node, network, states));
  const silent = new Set(nodes.filter(({ stale }) => stale).map(({ switchId }) => switchId));

  function pastEnd(end: TopologyEnd, kind: KindId): TopologyEnd {
    const changed = states.get(end.switchId)?.find((state) => state.kind === kind && state.name === end.name);
    return {
      ...end,
      health: changed ? changed.health : end.health,
      reasons: [],
      stale: silent.has(end.switchId),
      readAt: null,
      utilizationPercent: null,
      reservedPercent: null,
      cost: null,
      roundTripDelayMs: null,
    };
  }

  const links = await mapSlice.map(topology.links, (link): TopologyLink[] => {
    const ends: TopologyLink["ends"] = [pastEnd(link.ends[0], kindOf(link)), pastEnd(link.ends[1], kindOf(link))];
    const health = worstHealth(ends);
    if (!health) return [];
    const stale = !ends.some((end) => end.health === health && !end.stale);
    return [{ ...link, health, stale, since: at, sinceKnown: false, ends, disagreements: [] }];
  });
  return { nodes, links: links.flat(), tags: topology.tags };
}
