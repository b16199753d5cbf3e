import type { List, Switch, SwitchQuery } from "@trunkwatch/api";
import { type Health, KIND_IDS, type KindId } from "@trunkwatch/passport/kinds";
import { invalidField } from "../http/errors.ts";
import type { Network } from "../network/network.ts";
import type { SwitchView } from "../network/switch-view.ts";
import { wordsOf } from "../readings/matching.ts";
import { Ranking, sortKeyOf } from "../readings/ranking.ts";
import { isoTime } from "../runtime/clock.ts";

export const COMPONENT_KINDS = KIND_IDS.filter((kind) => kind !== "switch");

/** Among hundreds of customers' circuits one is always down, which says nothing about the switch. */
const HEALTH_KINDS: KindId[] = [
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
    ...settings,
    id: view.id,
    name: view.name,
    givenName,
    userName: user?.name ?? null,
    hasTrapCommunity: trapCommunity !== undefined,
    createdAt: isoTime(view.record.createdAt),
    nodeName: view.nodeName,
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

const SORTS: Record<string, (item: Switch) => unknown> = {
  ...Object.fromEntries(
    (
      [
        "name",
        "nodeName",
        "host",
        "family",
        "model",
        "health",
        "reachability",
        "uptimeSeconds",
        "lastAnswerAt",
        "pollSeconds",
      ] as const
    ).map((key) => [key, (item: Switch) => item[key]]),
  ),
  "lastPoll.at": (item) => item.lastPoll?.at,
  "lastPoll.durationMs": (item) => item.lastPoll?.durationMs,
  "lastPoll.requests": (item) => item.lastPoll?.requests,
};

export function listSwitches(network: Network, query: SwitchQuery, now: number): List<Switch> {
  const { sort = "health", health, reachability } = query;
  const sortValue = Object.hasOwn(SORTS, sort) ? SORTS[sort] : undefined;
  if (!sortValue) throw invalidField("sort", `Sort switches by one of ${Object.keys(SORTS).join(", ")}`);
  const words = wordsOf(query.q);
  const ranking = new Ranking<Switch>(query.offset + query.limit, query.order);
  for (const view of network.all(query)) {
    const item = describeSwitch(view, now);
    const text = [item.name, item.nodeName, item.host, item.model, ...item.tags].join("\n").toLowerCase();
    if (health?.includes(item.health) === false || reachability?.includes(item.reachability) === false) continue;
    if (words.every((word) => text.includes(word))) ranking.offer(sortKeyOf(sort, sortValue(item)), item);
  }
  return { items: ranking.items().slice(query.offset), total: ranking.total };
}
