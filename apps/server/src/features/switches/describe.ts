import type { List, Switch, SwitchQuery } from "@trunkwatch/api";
import { type Health, KIND_IDS, type KindId } from "@trunkwatch/passport/kinds";
import type { Network } from "../../network/snapshots/network.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { invalidField } from "../../platform/http/errors.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { Ranking, sortKeyOf, wordsOf } from "../readings/index.ts";

export const COMPONENT_KINDS = KIND_IDS.filter((kind) => kind !== "switch");

/** Among hundreds of customers' circuits one is always down, which says nothing about the switch. */
export const HEALTH_KINDS: KindId[] = [
  "shelf",
  "card",
  "trunk",
  "atmInterface",
  "frameRelayInterface",
  "signalling",
  "pnniNode",
  "mcsManager",
];

function healthOf(view: SwitchView): Health {
  const counts = HEALTH_KINDS.map((kind) => view.counts(kind));
  if (view.reachability === "unreachable") return "down";
  if (view.reachability !== "reachable") return "unknown";
  const troubled =
    view.snapshot.status?.node.health !== "up" || counts.some(({ down, troubled }) => down + troubled > 0);
  return troubled ? "troubled" : "up";
}

/** Holds no credential. */
export function describeSwitch(view: SwitchView, now: number): Switch {
  const { name: givenName, ...settings } = view.record.settings;
  const { user, trapCommunity } = view.record.credentials.reveal();
  const status = view.snapshot.status;
  const counts = Object.fromEntries(COMPONENT_KINDS.map((kind) => [kind, view.counts(kind)]));
  return {
    id: view.id,
    ...settings,
    name: view.name,
    givenName,
    userName: user?.name ?? null,
    hasTrapCommunity: trapCommunity !== undefined,
    createdAt: isoTime(view.record.createdAt),
    nodeName: view.nodeName,
    newNodeName: status?.otherNode ?? null,
    family: status?.identity?.family ?? null,
    model: status?.identity?.model ?? null,
    description: status?.identity?.description ?? null,
    uptimeSeconds: status?.node.uptimeSeconds ?? null,
    reachability: view.reachability,
    reachabilitySince: settings.paused ? null : isoTime(status?.reachabilitySince ?? null),
    health: healthOf(view),
    stale: view.isStale("trunk", now),
    lastAnswerAt: isoTime(status?.lastAnswerAt ?? null),
    lastPoll: status?.lastPoll ?? null,
    counts,
  };
}

const SORTS: Record<string, (view: SwitchView) => unknown> = {
  name: (view) => view.name,
  nodeName: (view) => view.nodeName,
  host: (view) => view.record.settings.host,
  family: (view) => view.snapshot.status?.identity?.family,
  model: (view) => view.snapshot.status?.identity?.model,
  health: healthOf,
  reachability: (view) => view.reachability,
  uptimeSeconds: (view) => view.snapshot.status?.node.uptimeSeconds,
  lastAnswerAt: (view) => view.snapshot.status?.lastAnswerAt,
  pollSeconds: (view) => view.record.settings.pollSeconds,
  "lastPoll.at": (view) => view.snapshot.status?.lastPoll.at,
  "lastPoll.durationMs": (view) => view.snapshot.status?.lastPoll.durationMs,
  "lastPoll.requests": (view) => view.snapshot.status?.lastPoll.requests,
};

function textOf({ name, nodeName, record: { settings }, snapshot }: SwitchView): string {
  return [name, nodeName, settings.host, snapshot.status?.identity?.model, ...settings.tags].join("\n").toLowerCase();
}

export function listSwitches(network: Network, query: SwitchQuery, now: number): List<Switch> {
  const { sort = "health", health, reachability } = query;
  const sortValue = Object.hasOwn(SORTS, sort) ? SORTS[sort] : undefined;
  if (!sortValue) throw invalidField("sort", `Sort switches by one of ${Object.keys(SORTS).join(", ")}`);
  const words = wordsOf(query.q);
  const ranking = new Ranking<SwitchView>(query.offset + query.limit, query.order);
  for (const view of network.all(query)) {
    if (health?.includes(healthOf(view)) === false || reachability?.includes(view.reachability) === false) continue;
    if (words.every((word) => textOf(view).includes(word))) ranking.offer(sortKeyOf(sort, sortValue(view)), view);
  }
  const page = ranking.items().slice(query.offset);
  return { items: page.map((view) => describeSwitch(view, now)), total: ranking.total };
}
