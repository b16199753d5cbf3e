import type { List } from "@trunkwatch/api";
import type { ServiceQuery } from "@trunkwatch/api/services";
import { HEALTHS } from "@trunkwatch/passport/kinds";
import type { ServiceMap, TracedService } from "@trunkwatch/passport/services";
import type { Network } from "../../network/snapshots/network.ts";
import { invalidField } from "../../platform/http/errors.ts";
import { Ranking, switchText, wordsOf } from "../readings/index.ts";

const hopTexts = new WeakMap<TracedService, string>();

/** Whether each word is in its name, in a hop's name or in the name of a switch that it has a hop on. */
function matcher(network: Network, words: readonly string[]): (service: TracedService) => boolean {
  const switchesByWord = words.map(
    (word) => new Set(network.all().flatMap((view) => (switchText(view).includes(word) ? [view.id] : []))),
  );
  return (service) => {
    let text = hopTexts.get(service);
    if (text === undefined) {
      text = service.hops
        .map(({ name }) => name)
        .join("\n")
        .toLowerCase();
      hopTexts.set(service, text);
    }
    const label = service.label?.toLowerCase() ?? "";
    return words.every(
      (word, at) =>
        label.includes(word) ||
        text.includes(word) ||
        service.hops.some(({ switchId }) => switchesByWord[at]?.has(switchId)),
    );
  };
}

function candidates(map: ServiceMap, network: Network, { switchId, tag, name }: ServiceQuery): Iterable<TracedService> {
  if (name !== undefined) {
    if (!switchId) throw invalidField("switchId", "Give the switch that the hop is on");
    return [map.at(switchId, name) ?? []].flat();
  }
  if (!switchId && !tag) return map.register.byId.values();
  return new Set(
    network
      .all({ switchId, tag })
      .flatMap(({ id }) => [...map.register.under(id)].filter(({ hops }) => hops.some((hop) => hop.switchId === id))),
  );
}

/** Services fall into a few groups, and only those groups that reach into the page are sorted by name. */
function groupOf(service: TracedService, sort: ServiceQuery["sort"]): number {
  if (sort === "label") return Number(service.label === null);
  const group = 2 * HEALTHS.indexOf(service.health) + Number(service.label === null);
  return sort === "kind" && service.type === "porsConnection" ? group + 2 * HEALTHS.length : group;
}

export function listServices(map: ServiceMap, network: Network, query: ServiceQuery): List<TracedService> {
  const { kind, health, named, sort, order, offset, limit } = query;
  const words = wordsOf(query.q);
  const matches = words.length > 0 ? matcher(network, words) : undefined;
  const groups: TracedService[][] = [];
  for (const service of candidates(map, network, query)) {
    if (service.type === "trunk" || (kind && service.type !== kind) || (health && !health.includes(service.health)))
      continue;
    if ((named !== undefined && named !== (service.label !== null)) || (matches && !matches(service))) continue;
    const group = groupOf(service, sort);
    groups[group] ??= [];
    groups[group].push(service);
  }

  const filled = groups.filter(Boolean);
  if (order === "desc" && sort !== "label") filled.reverse();
  const first: TracedService[] = [];
  for (const group of filled) {
    const room = offset + limit - first.length;
    if (room <= 0) break;
    for (const service of firstOf(group, room, sort === "label" ? order : "asc")) first.push(service);
  }
  return { items: first.slice(offset), total: filled.reduce((sum, group) => sum + group.length, 0) };
}

/** Unnamed services go by id, so that a page holds still when some are traced again. */
function firstOf(group: TracedService[], count: number, order: "asc" | "desc"): TracedService[] {
  if (group[0]?.label === null) return smallestIds(group, count);
  const ranking = new Ranking<TracedService>(count, order);
  for (const service of group) ranking.offer(`${service.label} ${service.id}`, service);
  return ranking.items();
}

/** `Ranking` compares text with a collator, which is too slow for several hundred thousand ids. */
function smallestIds(group: readonly TracedService[], count: number): TracedService[] {
  let kept: TracedService[] = [];
  let last: string | undefined;
  const trim = (): TracedService[] => kept.sort((a, b) => (a.id < b.id ? -1 : 1)).slice(0, count);
  for (const service of group) {
    if ((last !== undefined && service.id > last) || kept.push(service) < 2 * count) continue;
    kept = trim();
    last = kept.at(-1)?.id;
  }
  return trim();
}
