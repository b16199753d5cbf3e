import type { List, SearchHit } from "@trunkwatch/api";
import { type KindId, type Reading, valueAt } from "@trunkwatch/passport/kinds";
import { NAMED } from "@trunkwatch/passport/services";
import type { Network } from "../../network/snapshots/network.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { pageSlice } from "../../platform/runtime/paced.ts";
import { checkWordCount, findRows, type TermScores, wordsIn } from "../../platform/search/vocabulary.ts";
import { Ranking, searchableFields, switchText, wordsBeyondSwitch, wordsOf } from "../readings/index.ts";
import type { ServiceCatalog } from "../services/index.ts";
import { describeSwitch } from "../switches/index.ts";
import type { ComponentIndex, SwitchTerms } from "./component-index.ts";

/** Lower ranks come first. */
const RANK = { switch: 0, exactName: 1, instance: 2, service: 3, label: 4, name: 5, other: 6 };

function rankOfName(name: string, words: readonly string[]): number {
  const phrase = words.join(" ");
  if (name === phrase) return RANK.exactName;
  // `0.32` finds Vcc/0.32 before Vcc/10.320.
  if (name.endsWith(`/${words.at(-1)}`) || name.endsWith(` ${phrase}`)) return RANK.instance;
  return words.every((word) => name.includes(word)) ? RANK.name : RANK.other;
}

function matchingField(kind: KindId, reading: Reading, words: readonly string[]): string | null {
  const missing = words.filter((word) => !reading.name.toLowerCase().includes(word));
  for (const { key, label } of searchableFields(kind)) {
    const value = valueAt(reading, key);
    if (typeof value === "string" && missing.some((word) => value.toLowerCase().includes(word)))
      return `${label}: ${value}`;
  }
  return null;
}

type Hits = Ranking<() => SearchHit>;

function offerSwitch(hits: Hits, view: SwitchView, words: readonly string[], now: number): void {
  const { host, tags } = view.record.settings;
  const text = [switchText(view), host, ...tags].join("\n").toLowerCase();
  if (!words.every((word) => text.includes(word))) return;
  hits.offer(RANK.switch, () => {
    const { health, stale, model } = describeSwitch(view, now);
    const detail = [model, host].filter(Boolean).join(", ");
    return {
      kind: "switch",
      switchId: view.id,
      switchName: view.name,
      name: view.name,
      health,
      stale,
      label: null,
      detail,
    };
  });
}

/** The words that are left once those in a switch's name are taken out, and how terms score against them. */
interface Wanted {
  words: readonly string[];
  mask: number;
  nameRanks: TermScores;
}

function offerComponents(
  hits: Hits,
  view: SwitchView,
  { kinds }: SwitchTerms,
  masks: TermScores,
  wanted: Wanted,
  now: number,
): void {
  for (const { kind, rows } of kinds) {
    findRows(rows, masks, wanted.mask, (row, start) => {
      const isInLabel = (masks.of(rows[start + 1] ?? 0) & wanted.mask) === wanted.mask;
      const rank = Math.min(wanted.nameRanks.of(rows[start] ?? 0), isInLabel ? RANK.label : RANK.other);
      const reading = hits.admits(rank) && view.readings(kind)[row];
      if (reading) hits.offer(rank, () => componentHit(view, kind, reading, wanted.words, now));
      else hits.total++;
    });
  }
}

function componentHit(
  view: SwitchView,
  kind: KindId,
  reading: Reading,
  words: readonly string[],
  now: number,
): SearchHit {
  const { switchId, switchName, name, health, stale, label } = view.row(kind, reading, now);
  return { kind, switchId, switchName, name, health, stale, label, detail: matchingField(kind, reading, words) };
}

function offerUnpolledLabels(
  hits: Hits,
  view: SwitchView,
  { unpolledLabels }: SwitchTerms,
  words: readonly string[],
): void {
  for (const { component, label, note } of unpolledLabels) {
    const text = [component, label, note].join("\n").toLowerCase();
    if (!words.every((word) => text.includes(word))) continue;
    const hit = { kind: null, switchId: view.id, switchName: view.name, name: component, label, detail: note };
    hits.offer(RANK.label, () => ({ ...hit, health: "unknown", stale: false }));
  }
}

function offerServices(hits: Hits, catalog: ServiceCatalog, words: readonly string[], now: number): void {
  for (const service of catalog.map.register.under(NAMED)) {
    const text = service.label?.toLowerCase() ?? "";
    if (!words.every((word) => text.includes(word))) continue;
    hits.offer(RANK.service, () => {
      const { id, kind, switchId, switchName, name, health, stale, label, ends } = catalog.describe(service, now);
      return { kind, switchId, switchName, name, health, stale, label, detail: ends.join(" to "), serviceId: id };
    });
  }
}

export interface Searched {
  network: Network;
  catalog: ServiceCatalog;
  index: ComponentIndex;
}

/** Takes names as the console writes them, `EM/OTTAWA ATMIF/31`, or any words of a name, far end or label. */
export async function search(
  { network, catalog, index }: Searched,
  text: string,
  limit: number,
  now: number,
): Promise<List<SearchHit>> {
  const words = wordsOf(text).map((word) => word.replace(/^em\/(?=.)/, ""));
  checkWordCount(words);
  const { vocabulary } = index;
  const masks = vocabulary.memoize((term) => wordsIn(term, words));
  const wantedByMask = new Map<number, Wanted>();
  function wantedOn(view: SwitchView): Wanted {
    const rest = wordsBeyondSwitch(view, words);
    const mask = words.reduce((bits, word, bit) => (rest.includes(word) ? bits | (1 << bit) : bits), 0);
    const wanted = wantedByMask.get(mask) ?? {
      words: rest,
      mask,
      nameRanks: vocabulary.memoize((name) => rankOfName(name, rest)),
    };
    wantedByMask.set(mask, wanted);
    return wanted;
  }

  const hits: Hits = new Ranking(limit);
  offerServices(hits, catalog, words, now);
  await pageSlice().each(network.all(), (view) => {
    offerSwitch(hits, view, words, now);
    const wanted = wantedOn(view);
    if (wanted.words.length === 0) return;
    const terms = index.termsOf(view);
    offerComponents(hits, view, terms, masks, wanted, now);
    offerUnpolledLabels(hits, view, terms, wanted.words);
  });
  return { items: hits.items().map((describe) => describe()), total: hits.total };
}
