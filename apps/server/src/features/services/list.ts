import type { List } from "@trunkwatch/api";
import type { ServiceQuery } from "@trunkwatch/api/services";
import { Attached } from "@trunkwatch/passport/compact";
import { compareNames, HEALTHS } from "@trunkwatch/passport/kinds";
import type { ServiceMap, TracedService } from "@trunkwatch/passport/services";
import type { Network } from "../../network/snapshots/network.ts";
import { invalidField } from "../../platform/http/errors.ts";
import { pageSlice } from "../../platform/runtime/paced.ts";
import { checkWordCount, findRows, type TermRows, Vocabulary, wordsIn } from "../../platform/search/vocabulary.ts";
import { Ranking, switchText, wordsOf } from "../readings/index.ts";

/** Every combination of what the list filters and sorts by. Each service is of one class. */
const CLASSES = HEALTHS.flatMap((health) =>
  [true, false].flatMap((named) => ["circuit", "porsConnection"].map((kind) => ({ health, named, kind }))),
);

const classOf = ({ health, label, type }: TracedService): number =>
  4 * HEALTHS.indexOf(health) + 2 * Number(label === null) + Number(type === "porsConnection");

/** Where a class comes in the list, or -1 if it is filtered out. A group is all named or all unnamed. */
function groupOf({ health, named, kind }: (typeof CLASSES)[number], query: ServiceQuery): number {
  if ((query.kind ?? kind) !== kind || (query.named ?? named) !== named || query.health?.includes(health) === false)
    return -1;
  if (query.sort === "label") return Number(!named);
  const group = 2 * HEALTHS.indexOf(health) + Number(!named);
  return query.sort === "kind" && kind === "porsConnection" ? group + 2 * HEALTHS.length : group;
}

/** The services of one home switch, in a form that is quick to scan. */
interface Home {
  /** The named ones come first, in order of name. */
  services: readonly TracedService[];
  classes: Uint8Array;
  /** Made at the first search. */
  terms?: { vocabulary: Vocabulary; rows: TermRows };
}

/** Calls back with the position of each service that matches. */
type Matcher = (home: Home, found: (at: number) => void) => void;

/** One home's part of a group. */
interface Part {
  count: number;
  members(): TracedService[];
}

/** No word contains a line break, so this term is never found by its own text. */
const switchTerm = (switchId: string): string => `\n${switchId}`;

const termsOf = ({ label, hops }: TracedService): string[] => [
  ...new Set([label ?? "", ...hops.map(({ name }) => name), ...hops.map(({ switchId }) => switchTerm(switchId))]),
];

const totalOf = (parts: readonly Part[]): number => parts.reduce((sum, { count }) => sum + count, 0);

async function namedPage(
  parts: readonly Part[],
  from: number,
  to: number,
  order: "asc" | "desc",
): Promise<TracedService[]> {
  const ranking = new Ranking<TracedService>(to, order);
  const slice = pageSlice();
  for (const part of parts) {
    for (const service of order === "asc" ? part.members() : part.members().reverse()) {
      if (!ranking.admits(service.label)) break;
      ranking.offer(service.label, service);
    }
    await slice.yieldIfSpent();
  }
  return ranking.items().slice(from);
}

/** Unnamed services go by their home's switch and name, so only the homes on the page are sorted. */
function unnamedPage(parts: readonly Part[], from: number, to: number): TracedService[] {
  let start = 0;
  return parts.flatMap(({ count, members }) => {
    const [first, end] = [Math.max(0, from - start), to - start];
    start += count;
    if (first >= count || end <= 0) return [];
    return members()
      .sort((a, b) => compareNames(a.home.name, b.home.name))
      .slice(first, end);
  });
}

/** Filters, sorts and pages what may be several hundred thousand services. */
export class ServiceList {
  readonly #homes = new Attached<object, Home>();
  #vocabulary = new Vocabulary();

  constructor(
    private readonly map: ServiceMap,
    private readonly network: Network,
  ) {}

  async page(query: ServiceQuery): Promise<List<TracedService>> {
    const { sort, order, offset, limit } = query;
    const groups = [...(await this.#groups(query))].sort(([a], [b]) => a - b);
    if (order === "desc" && sort !== "label") groups.reverse();
    let items: TracedService[] = [];
    let total = 0;
    for (const [group, parts] of groups) {
      const [from, to, count] = [Math.max(0, offset - total), offset + limit - total, totalOf(parts)];
      total += count;
      if (from >= Math.min(count, to)) continue;
      const isNamed = group % 2 === 0;
      items = items.concat(
        isNamed ? await namedPage(parts, from, to, sort === "label" ? order : "asc") : unnamedPage(parts, from, to),
      );
    }
    return { items, total };
  }

  async #groups(query: ServiceQuery): Promise<Map<number, Part[]>> {
    const groupOfClass = CLASSES.map((one) => groupOf(one, query));
    const match = this.#matcher(query);
    const groups = new Map<number, Part[]>();
    const counts = new Uint32Array(CLASSES.length);
    await pageSlice().each(this.#candidates(query), (services) => {
      const home = this.#homeOf(services);
      const groupAt = (at: number): number => groupOfClass[home.classes[at] ?? 0] ?? -1;
      const membersOf = (group: number) => (): TracedService[] => {
        const members: TracedService[] = [];
        match(home, (at) => {
          const service = groupAt(at) === group && home.services[at];
          if (service) members.push(service);
        });
        return members;
      };
      counts.fill(0);
      match(home, (at) => {
        const group = groupAt(at);
        if (group >= 0) counts[group] = (counts[group] ?? 0) + 1;
      });
      counts.forEach((count, group) => {
        if (count === 0) return;
        if (!groups.has(group)) groups.set(group, []);
        groups.get(group)?.push({ count, members: membersOf(group) });
      });
    });
    return groups;
  }

  /** Lists of services, each with one home, in order of that switch's name. */
  *#candidates({ switchId, name }: ServiceQuery): Generator<readonly TracedService[]> {
    const { map, network } = this;
    if (name !== undefined) {
      if (!switchId) throw invalidField("switchId", "Give the switch that the hop is on");
      yield [map.at(switchId, name) ?? []].flat();
      return;
    }
    const homeIds = switchId && new Set([...map.register.under(switchId)].map(({ home }) => home.switchId));
    for (const { id } of network.all()) if (!homeIds || homeIds.has(id)) yield map.register.homedOn(id);
  }

  #homeOf(all: readonly TracedService[]): Home {
    let home = this.#homes.get(all);
    if (!home) {
      const listed = all.filter(({ type }) => type !== "trunk");
      const named = listed
        .filter(({ label }) => label !== null)
        .sort((a, b) => compareNames(a.label ?? "", b.label ?? ""));
      const services = [...named, ...listed.filter(({ label }) => label === null)];
      home = { services, classes: Uint8Array.from(services.map(classOf)) };
      this.#homes.set(all, home);
    }
    return home;
  }

  /** Each word must be in its label, a hop's name or a hop's switch's name, and a hop must be on a chosen switch. */
  #matcher({ q, switchId, tag }: ServiceQuery): Matcher {
    const words = wordsOf(q);
    checkWordCount(words);
    if (words.length === 0 && !switchId && !tag) {
      return ({ classes }, found) => {
        for (let at = 0; at < classes.length; at++) found(at);
      };
    }
    if (this.#vocabulary.isFull) this.#vocabulary = new Vocabulary();
    const vocabulary = this.#vocabulary;
    const onChosenSwitch = 1 << words.length;
    const chosen = new Set(this.network.all({ switchId, tag }));
    const switchMasks = new Map(
      this.network
        .all()
        .map((view) => [
          switchTerm(view.id).toLowerCase(),
          wordsIn(switchText(view), words) | (chosen.has(view) ? onChosenSwitch : 0),
        ]),
    );
    const masks = vocabulary.memoize((term) =>
      term.startsWith("\n") ? (switchMasks.get(term) ?? 0) : wordsIn(term, words),
    );
    return (home, found) => {
      if (home.terms?.vocabulary !== vocabulary)
        home.terms = { vocabulary, rows: vocabulary.encode(home.services.map(termsOf)) };
      findRows(home.terms.rows, masks, 2 * onChosenSwitch - 1, found);
    };
  }
}
