import type { ChangedRoutes, RecordedLink, RouteCause } from "@trunkwatch/passport/planning";
import type { StateChange } from "../../../network/events/store.ts";

const PAIRS_NAMED = 3;

const CAUSE_WORDS: Record<RouteCause["type"], string> = {
  down: "out of service",
  up: "in service",
  tandem: "changed its transit setting",
  metric: "changed its cost",
};

function pairsText(verb: string, routes: ChangedRoutes["items"]): string[] {
  if (routes.length === 0) return [];
  const named = routes.slice(0, PAIRS_NAMED).map(({ from, to }) => `${from}–${to}`);
  const more = routes.length > PAIRS_NAMED ? ` and ${routes.length - PAIRS_NAMED} more` : "";
  return [`${routes.length} ${routes.length === 1 ? "route" : "routes"} ${verb} (${named.join(", ")}${more})`];
}

function messageOf(
  { items, complete }: ChangedRoutes,
  { type, ends }: RouteCause,
  routing: RecordedLink["routing"],
): string {
  const counts = [
    ...pairsText(
      "lost",
      items.filter(({ after }) => !after),
    ),
    ...pairsText(
      "restored",
      items.filter(({ before }) => !before),
    ),
    ...pairsText(
      "changed",
      items.filter(({ before, after }) => before && after),
    ),
  ];
  const link = ends.map(({ nodeId, name }) => [nodeId, name].join(" ").trim()).join(" – ");
  const what = routing === "pnni" && type === "metric" ? "changed its admin weight" : CAUSE_WORDS[type];
  const scope = complete ? "" : ". Only routes from the ends of changed links are counted";
  return `${routing.toUpperCase()}: ${counts.join(", ")}. Cause: ${link} ${what}${scope}`;
}

/** One event for each link that moved routes, however many, on the first of its ends that is polled. */
export function routeEvents(
  { items, complete }: ChangedRoutes,
  routing: RecordedLink["routing"],
): { switchId: string; change: StateChange }[] {
  const byLink = new Map<string, { cause: RouteCause; items: ChangedRoutes["items"] }>();
  for (const item of items) {
    const group = byLink.get(item.cause.key) ?? { cause: item.cause, items: [] };
    byLink.set(item.cause.key, group);
    group.items.push(item);
  }
  const kind = routing === "pnni" ? "signalling" : "trunk";
  return [...byLink.values()].flatMap(({ cause, items }) => {
    const { switchId, name } = cause.ends.find((end) => end.switchId) ?? {};
    if (!switchId || !name) return [];
    const message = messageOf({ items, complete }, cause, routing);
    return { switchId, change: { type: "route", kind, name, from: null, to: null, message } };
  });
}
