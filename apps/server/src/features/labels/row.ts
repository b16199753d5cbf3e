import { type Label, labelInputSchema } from "@trunkwatch/api";
import { MAX_LABEL_ROWS } from "@trunkwatch/api/import";
import { splitNode } from "@trunkwatch/mib";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { isMangled, MANGLED_ADVICE, plainText, type SheetFormat } from "../../platform/files/sheet/index.ts";
import { matchComponent } from "./components.ts";
import type { NodeNames } from "./nodes.ts";

export type ColumnName = "node" | "component" | "label" | "note";

export const LABEL_LIST: SheetFormat<ColumnName> = {
  headers: {
    component: "component componentname circuit circuitname interface connection name",
    node: "node nodename switch switchname em device devicename hostname host ipaddress",
    label: "label labels customer customername service servicename circuitid",
    note: "note notes comment comments remark remarks description",
  },
  keyColumn: "component",
  headerAdvice: 'Head the columns "node", "component", "label" and "note".',
  maxRows: MAX_LABEL_ROWS,
};

export interface LabelRow {
  view: SwitchView;
  wanted: Label;
  stored: Label | undefined;
  /** False for a well-formed name that the last poll did not read. */
  isKnown: boolean;
}

export interface Fault {
  column: ColumnName;
  message: string;
}

type Cells = Partial<Record<ColumnName, string>>;

const MAX_NAME_LENGTH = 253;

function switchOf(nodes: NodeNames, name: string): SwitchView | Fault {
  const [view, other] = nodes.find(splitNode(name).node ?? name);
  if (view && !other) return view;
  if (!name) return { column: "node", message: "Give the node's name" };
  const message = other
    ? `Several switches are called "${name}". Give the address, or a name that you gave the switch`
    : `No switch is called "${name.slice(0, MAX_NAME_LENGTH)}". Check the name, or add the switch and wait for its first poll`;
  return { column: "node", message };
}

/** A pasted no-break space would keep a search from finding the text. */
function normalized(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u202f]/g, " ");
}

/** An empty cell clears the value, and a column that the file lacks keeps it. */
function textOf(cell: string | undefined, stored: string | null = null): string | null {
  if (cell === undefined || cell === stored) return stored;
  const text = normalized(plainText(cell));
  return stored !== null && text === normalized(stored) ? stored : text || null;
}

export function readRow(cells: Cells, nodes: NodeNames): LabelRow | Fault {
  const { node: prefix, rest } = splitNode(plainText(cells.component ?? ""));
  const view = switchOf(nodes, plainText(cells.node ?? "") || (prefix ?? ""));
  if ("message" in view) return view;
  if (prefix && !nodes.find(prefix).includes(view)) return { column: "component", message: "This names another node" };
  if (!rest || rest.length > MAX_NAME_LENGTH) return { column: "component", message: "Give the component's name" };
  const match = matchComponent(view, rest);
  if ("fault" in match) return { column: "component", message: match.fault };

  const stored = view.labels.get(match.name.toLowerCase());
  const mangled = (["label", "note"] as const).find(
    (name) => cells[name] !== stored?.[name] && isMangled(cells[name] ?? ""),
  );
  if (mangled) return { column: mangled, message: MANGLED_ADVICE };
  const { data: wanted, error } = labelInputSchema.safeParse({
    switchId: view.id,
    component: match.name,
    label: textOf(cells.label?.replace(/[\r\n\t]+/g, " "), stored?.label),
    note: textOf(cells.note, stored?.note),
  });
  if (wanted) return { view, wanted, stored, isKnown: match.isKnown };
  const [issue] = error.issues;
  return { column: issue?.path[0] as ColumnName, message: issue?.message ?? "Not valid" };
}
