import type { Row } from "@trunkwatch/api";
import { KIND_IDS, KINDS, type KindId } from "@trunkwatch/passport/kinds";
import type { ComponentType, ReactNode } from "react";
import type { Params } from "../../api/client.ts";
import { capitalize, formatState } from "../../format/words.ts";
import { type FieldKey, fieldOf } from "../../readings/fields.tsx";
import type { Column } from "../../table/columns.ts";
import type { Filter } from "../../table/Toolbar.tsx";
import type { Fact } from "../../ui/Facts.tsx";

export interface ChartSpec<K extends KindId> {
  title: string;
  /** Metrics of one unit. */
  keys: readonly FieldKey<K>[];
}

/** What a kind's pages have beyond its declaration. Without any of it they still show every field and metric. */
export interface KindView<K extends KindId> {
  /** After health, switch and name. */
  columns: readonly Column<Row<K>>[];
  /** Under the name on a phone, where most columns are left out. */
  phoneNote?: (row: Row<K>) => ReactNode;
  /** Above the list. It is given the list's filters, as parameters of the API. */
  picture?: ComponentType<{ params: Params }>;
  /** Each option's value is a `filter` of the API, such as `type=vcc`. */
  filters?: readonly Filter[];
  /** The list's order, where it is not worst first. */
  order?: Params;
  /** A line under the title. */
  summary?: (row: Row<K>) => ReactNode;
  /** Before the buttons that every reading has. */
  actions?: (row: Row<K>) => ReactNode;
  figures?: (row: Row<K>) => Fact[];
  /** Between the figures and the history. */
  panels?: (row: Row<K>) => ReactNode;
  /** Fields that are tables, and are shown after the panels. Any others are folded with the rest. */
  tables?: readonly FieldKey<K>[];
  /** Replaces the plain listing of every field. */
  fields?: (row: Row<K>) => ReactNode;
  charts?: readonly ChartSpec<K>[] | ((row: Row<K>) => readonly ChartSpec<K>[]);
  /** For a kind whose charts are flat while all is well. Other kinds always draw their first. */
  foldsFlatCharts?: boolean;
  /** Kinds whose readings lie under this one's component. */
  holds?: readonly KindId[];
  /** The components that they lie under, where that is not this one. */
  holdsUnder?: (row: Row<K>) => readonly string[];
}

export function kindAt(path: string | undefined): KindId | undefined {
  return KIND_IDS.find((kind) => kind !== "switch" && KINDS[kind].path === path);
}

/** A filter by one of a kind's state fields. */
export function stateFilter<K extends KindId>(kind: K, key: FieldKey<K>): Filter {
  const { label, states = [] } = fieldOf(kind, key);
  return {
    name: key,
    label,
    options: states.map((state) => ({ value: `${key}=${state}`, label: capitalize(formatState(state)) })),
  };
}

/** A filter of ready-made questions, each an API `filter` by its label. */
export function showFilter(questions: Record<string, string>): Filter {
  return {
    name: "show",
    label: "Show only",
    options: Object.entries(questions).map(([label, value]) => ({ value, label })),
  };
}
