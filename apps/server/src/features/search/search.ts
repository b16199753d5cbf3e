import type { List, SearchHit } from "@trunkwatch/api";
import { type KindId, type Reading, valueAt } from "@trunkwatch/passport/kinds";
import { NAMED } from "@trunkwatch/passport/services";
import type { Network } from "../../network/snapshots/network.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { Ranking, searchableFields, switchText, wordMatcher, wordsBeyondSwitch, wordsOf } from "../readings/index.ts";
import type { ServiceCatalog } from "../services/index.ts";
import { COMPONENT_KINDS, describeSwitch } from "../switches/index.ts";

/** Lower ranks come first. */
const RANK = { switch: 0, exactName: 1, instance: 2, service: 3, label: 4, name: 5, other: 6 };

function rankOf(name: string, label: string, words: readonly string[]): number {
  const phrase = words.join(" ");
  if (name === phrase) return RANK.exactName;
  // `0.32` finds Vcc/0.32 before Vcc/10.320.
  if (name.endsWith(`/${words.at(-1)}`) || name.endsWith(` ${phrase}`)) return RANK.instance;
  if (words.every((word) => label.includes(word))) return RANK.label;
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

function offerComponents(hits: Hits, view: SwitchView, words: readonly string[], now: number): void {
  const unpolledLabels = new Set(view.labels.values());
  for (const kind of COMPONENT_KINDS) {
    const hasWords = wordMatcher(view, kind, words);
    view.readings(kind).forEach((reading, index) => {
      const label = view.labelOf(reading);
      if (label) unpolledLabels.delete(label);
      if (!hasWords(reading, index)) return;
      hits.offer(rankOf(reading.name.toLowerCase(), label?.label?.toLowerCase() ?? "", words), () => {
        const { switchId, switchName, name, health, stale } = view.row(kind, reading, now);
        return {
          kind,
          switchId,
          switchName,
          name,
          health,
          stale,
          label: label?.label ?? null,
          detail: matchingField(kind, reading, words),
        };
      });
    });
  }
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

/** Takes names as the console writes them, `EM/OTTAWA ATMIF/31`, or any words of a name, far end or label. */
export function search(
  network: Network,
  catalog: ServiceCatalog,
  text: string,
  limit: number,
  now: number,
): List<SearchHit> {
  const words = wordsOf(text).map((word) => word.replace(/^em\/(?=.)/, ""));
  const hits: Hits = new Ranking(limit);
  offerServices(hits, catalog, words, now);
  for (const view of network.all()) {
    offerSwitch(hits, view, words, now);
    const rest = wordsBeyondSwitch(view, words);
    if (rest.length > 0) offerComponents(hits, view, rest, now);
  }
  return { items: hits.items().map((describe) => describe()), total: hits.total };
}
