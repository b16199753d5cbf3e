import type { Label, List } from "@trunkwatch/api";
import type { LabelQuery, ListedLabel } from "@trunkwatch/api/labels";
import type { Network } from "../../network/snapshots/network.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { Ranking, wordsOf } from "../readings/index.ts";

/** Makes the test of whether a label has all the words of `q`. */
export function labelFilter(q: string | undefined): (view: SwitchView, label: Omit<Label, "switchId">) => boolean {
  const words = wordsOf(q);
  if (words.length === 0) return () => true;
  return ({ name }, { component, label, note }) => {
    const text = [name, component, label, note].join("\n").toLowerCase();
    return words.every((word) => text.includes(word));
  };
}

export function listLabels(network: Network, query: LabelQuery): List<ListedLabel> {
  const { sort, offset, limit, order } = query;
  const wanted = query.component?.toLowerCase();
  const matches = labelFilter(query.q);
  const ranking = new Ranking<ListedLabel>(offset + limit, order);
  for (const view of network.all(query)) {
    for (const label of wanted ? [view.labels.get(wanted)] : view.labels.values()) {
      if (!label || !matches(view, label)) continue;
      const item = { ...label, switchName: view.name };
      ranking.offer(sort === "switchName" ? `${view.name} ${label.component}` : item[sort], item);
    }
  }
  return { items: ranking.items().slice(offset), total: ranking.total };
}
