import type { ReactElement, ReactNode } from "react";
import { CsvButton } from "../../table/CsvButton.tsx";
import { type Column, toCells } from "../../table/columns.ts";
import { Table } from "../../table/Table.tsx";
import { Panel } from "../../ui/Panel.tsx";

interface ReportProps<Row> {
  title: string;
  help?: string;
  note?: ReactNode;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  /** A file outlives its page, so each row says how old its data is. */
  readAt: (row: Row) => string | null;
  isStale?: (row: Row) => boolean;
}

/** A short table in an order of its own, with its export. */
export function Report<Row>({ title, help, note, rows, columns, readAt, isStale }: ReportProps<Row>): ReactElement {
  const exported = [...columns, { key: "readAt", label: "Estimated from data read at", unit: "UTC", value: readAt }];
  return (
    <Panel
      title={title}
      help={help}
      note={note}
      flush
      actions={<CsvButton name={title} source={() => toCells(rows, exported)} />}
    >
      <Table label={title} columns={columns} rows={rows} rowKey={(_, index) => String(index)} isStale={isStale} />
    </Panel>
  );
}
