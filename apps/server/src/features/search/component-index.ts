import type { Label } from "@trunkwatch/api";
import { type KindId, valueAt } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { type TermRows, Vocabulary } from "../../platform/search/vocabulary.ts";
import { searchableFields } from "../readings/index.ts";
import { COMPONENT_KINDS } from "../switches/index.ts";

interface KindTerms {
  kind: KindId;
  outline: object;
  /** For each reading: its name, its label, and then its other texts. */
  rows: TermRows;
  labels: Label[];
}

export interface SwitchTerms {
  labels: SwitchView["labels"];
  kinds: KindTerms[];
  /** Labels of components that have no reading. */
  unpolledLabels: Label[];
}

const FIELD_KEYS = new Map<KindId, string[]>(
  COMPONENT_KINDS.map((kind) => [kind, searchableFields(kind).map(({ key }) => key)]),
);

/** A route's last decision is no part of its outline, but is searched. */
const outlineOf = (view: SwitchView, kind: KindId): object =>
  kind === "route" ? view.readings(kind) : view.outline(kind);

/** The searchable texts of every switch. A poll that changes only numbers changes nothing here. */
export class ComponentIndex {
  readonly vocabulary = new Vocabulary();
  readonly #byRecord = new WeakMap<object, SwitchTerms & { revision: number }>();

  termsOf(view: SwitchView): SwitchTerms {
    const known = this.#byRecord.get(view.record);
    const usable = known?.labels === view.labels ? known : undefined;
    // Keeping the view instead would keep its readings long after the next poll has replaced them.
    const { revision } = view.snapshot;
    if (usable?.revision === revision) return usable;
    const kinds = COMPONENT_KINDS.map((kind, at) => {
      const kept = usable?.kinds[at];
      return kept?.outline === outlineOf(view, kind) ? kept : this.#encode(view, kind);
    });
    const polled = new Set(view.labels.size > 0 ? kinds.flatMap(({ labels }) => labels) : []);
    const terms = {
      revision,
      labels: view.labels,
      kinds,
      unpolledLabels: [...view.labels.values()].filter((label) => !polled.has(label)),
    };
    this.#byRecord.set(view.record, terms);
    return terms;
  }

  #encode(view: SwitchView, kind: KindId): KindTerms {
    const labels: Label[] = [];
    const texts = view.readings(kind).map((reading) => {
      const label = view.labelOf(reading);
      const row = [reading.name, label?.label ?? ""];
      if (label) labels.push(label);
      if (label?.note) row.push(label.note);
      for (const key of FIELD_KEYS.get(kind) ?? []) {
        const value = valueAt(reading, key);
        if (value !== null && value !== undefined && value !== reading.name) row.push(String(value));
      }
      return row;
    });
    return { kind, outline: outlineOf(view, kind), rows: this.vocabulary.encode(texts), labels };
  }
}
