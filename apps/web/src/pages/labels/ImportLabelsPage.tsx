import { useNavigate } from "@tanstack/react-router";
import {
  type LabelChange,
  type LabelImportResult,
  labelImportResultSchema,
  MAX_LABEL_ROWS,
} from "@trunkwatch/api/import";
import type { ReactElement, ReactNode } from "react";
import { formatCount, formatNumber } from "../../format/quantity.ts";
import { capitalize } from "../../format/words.ts";
import { PageNeeds } from "../../session/Needs.tsx";
import type { Column } from "../../table/columns.ts";
import { LocalTable } from "../../table/LocalTable.tsx";
import type { Filter } from "../../table/Toolbar.tsx";
import { Mark } from "../../ui/marks.tsx";
import { Page, type PageLink } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { ColumnGuide } from "../import/ColumnGuide.tsx";
import { ImportFlow, type ImportSummary } from "../import/ImportFlow.tsx";
import { ROW_COLUMN } from "../import/RemarksPanel.tsx";
import { ExportButton } from "./ExportButton.tsx";

const LABELS_PAGE: PageLink = { label: "Labels", link: { to: "/circuits/labels" } };
const GUIDE = {
  Node: "The node's name, or the name or address under which the switch was added.",
  Component:
    "Such as AtmIf/31 Vcc/0.32, FrUni/40 Dlci/16 or Trk/10. Components that the file leaves out keep their labels.",
  Label: "A customer or service, in up to 100 characters. An empty cell clears the stored label.",
  Note: "Up to 2,000 characters. An empty cell clears the stored note; leave the column out to keep notes as they are.",
};
const STATUSES = ["new", "changed", "removed"] as const;
const STATUS_FILTER: Filter = {
  name: "status",
  label: "Change",
  options: STATUSES.map((value) => ({ value, label: capitalize(value) })),
};

function difference(before: string | null, after: string | null): ReactNode {
  if (before === null || before === after) return after;
  return (
    <>
      <del className="muted">{before}</del> {after}
    </>
  );
}

const COLUMNS: Column<LabelChange>[] = [
  { ...ROW_COLUMN, secondary: true },
  {
    key: "status",
    label: "Change",
    value: ({ status }) => status,
    render: ({ status }) => (status === "removed" ? <Mark tone="troubled">Removed</Mark> : capitalize(status)),
  },
  { key: "switchName", label: "Switch", value: ({ switchName }) => switchName },
  { key: "component", label: "Component", value: ({ component }) => component },
  {
    key: "label",
    label: "Label",
    wrap: true,
    value: ({ label }) => label,
    render: ({ labelBefore, label }) => difference(labelBefore, label),
  },
  {
    key: "note",
    label: "Note",
    wrap: true,
    value: ({ note }) => note,
    render: ({ noteBefore, note }) => difference(noteBefore, note),
  },
];

function summarize({ changes, unchanged }: LabelImportResult): ImportSummary {
  const detail = unchanged > 0 ? `${formatCount(unchanged, "row")} unchanged.` : undefined;
  if (changes.length === 0) return { title: "Nothing to change.", detail };
  const counts = STATUSES.flatMap((status) => {
    const { length } = changes.filter((change) => change.status === status);
    return length > 0 ? `${formatNumber(length)} ${status}` : [];
  });
  return { title: `${counts.join(", ")}.`, detail, action: `Apply ${formatCount(changes.length, "change")}` };
}

export function ImportLabelsPage(): ReactElement {
  const navigate = useNavigate();
  return (
    <PageNeeds least="operator">
      <Page
        title="Import labels"
        description="From an Excel (.xlsx) or CSV file. You see a preview before anything is changed."
        parents={[LABELS_PAGE]}
        actions={<ExportButton />}
      >
        <ImportFlow
          path="/labels/import"
          schema={labelImportResultSchema}
          maxRows={MAX_LABEL_ROWS}
          guide={<ColumnGuide columns={GUIDE} examples="“Switch”, “Circuit” and “Customer”" />}
          summarize={summarize}
          topics={["labels", "readings"]}
          done={({ applied }) => `Applied ${formatCount(applied, "change")}`}
          onSuccess={() => void navigate(LABELS_PAGE.link)}
        >
          {({ changes }) =>
            changes.length > 0 && (
              <Panel title="Changes" flush>
                <LocalTable
                  label="Changes"
                  rows={changes}
                  columns={COLUMNS}
                  filters={[STATUS_FILTER]}
                  rowKey={({ row }) => String(row)}
                />
              </Panel>
            )
          }
        </ImportFlow>
      </Page>
    </PageNeeds>
  );
}
