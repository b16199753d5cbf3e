import type { ImportRemark, Remarks } from "@trunkwatch/api/import";
import type { ReactNode } from "react";
import type { Column } from "../../table/columns.ts";
import { LocalTable } from "../../table/LocalTable.tsx";
import { Mark } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";

type Remark = ImportRemark & { level: "Error" | "Warning" };

export const ROW_COLUMN: Column<{ row: number | null }> = {
  key: "row",
  label: "Row",
  numeric: true,
  width: 48,
  value: ({ row }) => row,
};

const COLUMNS: Column<Remark>[] = [
  ROW_COLUMN,
  {
    key: "level",
    label: "Level",
    value: ({ level }) => level,
    render: ({ level }) => (level === "Error" ? <Mark tone="down">{level}</Mark> : level),
  },
  { key: "column", label: "Column", value: ({ column }) => column },
  { key: "message", label: "Message", wrap: true, value: ({ message }) => message },
];

export function RemarksPanel({ errors, warnings }: Remarks): ReactNode {
  const remarks = [
    ...errors.map((remark): Remark => ({ ...remark, level: "Error" })),
    ...warnings.map((remark): Remark => ({ ...remark, level: "Warning" })),
  ];
  return (
    remarks.length > 0 && (
      <Panel title="Errors and warnings" flush>
        <LocalTable
          label="Errors and warnings"
          urlPrefix="notes"
          pageSize={20}
          rows={remarks}
          columns={COLUMNS}
          rowKey={(_, index) => String(index)}
        />
      </Panel>
    )
  );
}
