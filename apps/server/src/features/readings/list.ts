import type { List, ReadingQuery, Row } from "@trunkwatch/api";
import { fieldReader, isWithin } from "@trunkwatch/passport";
import {
  HEALTHS,
  isUnused,
  KINDS,
  type KindId,
  type Reading,
  type ReadingOf,
  valueAt,
} from "@trunkwatch/passport/kinds";
import type { Network } from "../../network/snapshots/network.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { invalidField } from "../../platform/http/errors.ts";
import { pageSlice } from "../../platform/runtime/paced.ts";
import { type Digest, digestOfCounts, findDigest, keepDigest } from "./digests.ts";
import { fieldFilter, wordMatcher, wordsOf } from "./matching.ts";
import { Ranking, type SortKey, sortKeyOf } from "./ranking.ts";

type SortKeyReader = (view: SwitchView, reading: Reading) => SortKey;

/** These keys can change while the readings stay the same. */
const SORTS_BY_PLACEMENT = new Map<string | undefined, SortKeyReader>([
  ["switchName", (view) => view.name],
  ["nodeName", (view) => view.nodeName],
  ["label", (view, reading) => view.labelOf(reading)?.label ?? null],
]);
const COMMON_SORTS = ["name", "since", "readAt"];

function sortKeyReader(kind: KindId, sort = "health"): SortKeyReader {
  if (sort === "health")
    return (_view, reading) => HEALTHS.indexOf(reading.health) + (isUnused(reading) ? HEALTHS.length : 0);
  const byPlacement = SORTS_BY_PLACEMENT.get(sort);
  if (byPlacement) return byPlacement;
  if (!COMMON_SORTS.includes(sort) && !KINDS[kind].fields.some(({ key }) => key === sort)) {
    throw invalidField("sort", `${KINDS[kind].plural} have no field "${sort}"`);
  }
  const read = COMMON_SORTS.includes(sort) ? (reading: Reading) => valueAt(reading, sort) : fieldReader(kind, sort);
  return (_view, reading) => sortKeyOf(sort, read(reading));
}

function filtersOf(
  kind: KindId,
  { name, under, health, filter = [] }: Partial<ReadingQuery>,
): ((reading: Reading) => boolean)[] {
  const filters = filter.map((text) => fieldFilter(kind, text));
  const lowerName = name?.toLowerCase();
  if (lowerName !== undefined) filters.push((reading) => reading.name.toLowerCase() === lowerName);
  if (under) filters.push((reading) => isWithin(reading.name, under));
  if (health) filters.push((reading) => health.includes(reading.health));
  return filters;
}

/** Equal readings stay in the order of their switches' names, and within a switch in its own order. */
export async function listReadings<K extends KindId>(
  network: Network,
  kind: K,
  query: Partial<ReadingQuery>,
  now: number,
): Promise<List<Row<K>>> {
  const { offset = 0, limit = Infinity, stale } = query;
  const sortKey = sortKeyReader(kind, query.sort);
  const filters = filtersOf(kind, query);
  const words = wordsOf(query.q);
  const ranking = new Ranking<[SwitchView, ReadingOf<K>]>(offset + limit, query.order);
  const { sort, order, name, under, health, filter } = query;
  const asksOfReadingsAlone = words.length === 0 && !SORTS_BY_PLACEMENT.has(sort);
  const isByHealthAlone =
    asksOfReadingsAlone &&
    (sort ?? "health") === "health" &&
    order !== "desc" &&
    stale === undefined &&
    filters.length === (health ? 1 : 0);
  const whileFresh = JSON.stringify([sort, order, name, under, health, filter, stale]);
  const whileStale = `stale ${whileFresh}`;

  await pageSlice().each(network.all(query), (view) => {
    const readings = view.readings(kind);
    const allStale = view.isStale(kind, now);
    const signature = allStale ? whileStale : whileFresh;
    let known: Digest | undefined;
    if (isByHealthAlone) known = digestOfCounts(view.counts(kind), health);
    else if (asksOfReadingsAlone) known = findDigest(readings, signature);
    if (known && (known.count === 0 || !ranking.admits(known.first))) {
      ranking.total += known.count;
      return;
    }
    const hasWords = wordMatcher(view, kind, words);
    const digest: Digest = { count: 0, first: null };
    readings.forEach((reading, index) => {
      if (stale !== undefined && stale !== (allStale || reading.stale)) return;
      if (!filters.every((passes) => passes(reading)) || !hasWords(reading, index)) return;
      const key = sortKey(view, reading);
      if (ranking.admits(key)) ranking.offer(key, [view, reading]);
      else ranking.total++;
      digest.count++;
      if (ranking.compare(key, digest.first) < 0) digest.first = key;
    });
    if (asksOfReadingsAlone) keepDigest(readings, signature, digest);
  });
  const page = ranking.items().slice(offset);
  return { items: page.map(([view, reading]) => view.row(kind, reading, now)), total: ranking.total };
}
