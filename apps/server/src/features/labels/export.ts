import type { CsvCell } from "@trunkwatch/api/csv";
import type { LabelExportQuery } from "@trunkwatch/api/labels";
import { compareNames } from "@trunkwatch/passport/kinds";
import type { Network } from "../../network/snapshots/network.ts";
import { labelFilter } from "./list.ts";
import { NodeNames } from "./nodes.ts";

/** In the form that the import takes back. `unlabelled` adds an empty row for each circuit that has no label. */
export function* labelRows(network: Network, query: LabelExportQuery): Generator<CsvCell[]> {
  const nodes = new NodeNames(network);
  const matches = labelFilter(query.q);
  yield ["node", "component", "label", "note"];
  for (const view of network.all(query)) {
    const readings = query.unlabelled ? [...view.readings("circuit"), ...view.readings("porsConnection")] : [];
    const empty = readings.flatMap((reading) =>
      view.labelOf(reading) ? [] : { component: reading.name, label: null, note: null },
    );
    const node = nodes.nameOf(view);
    const rows = [...view.labels.values(), ...empty]
      .filter((row) => matches(view, row))
      .sort((a, b) => compareNames(a.component, b.component));
    for (const { component, label, note } of rows) yield [node, component, label, note];
  }
}
