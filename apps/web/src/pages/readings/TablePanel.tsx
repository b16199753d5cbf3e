import type { Row } from "@trunkwatch/api";
import { type FieldInfo, HEALTHS, valueAt } from "@trunkwatch/passport/kinds";
import type { ReactElement, ReactNode } from "react";
import { cellAt, showValue } from "../../readings/fields.tsx";
import { CsvButton } from "../../table/CsvButton.tsx";
import { type Column, toCells } from "../../table/columns.ts";
import { Table } from "../../table/Table.tsx";
import { HealthMark } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";

/** A field that is a table, such as a port's channels, without the columns that are empty. Nothing if it has no rows. */
export function TablePanel({ row, field }: { row: Row; field: FieldInfo }): ReactElement | null {
  const entries = valueAt(row, field.key);
  if (!Array.isArray(entries) || entries.length === 0) return null;

  function render(column: FieldInfo, value: unknown): ReactNode {
    const health = column.key === "health" && HEALTHS.find((known) => known === value);
    return health ? (
      <HealthMark health={health} stale={row.stale} readAt={row.readAt} />
    ) : (
      showValue(row, column, value)
    );
  }
  const columns = (field.columns ?? [])
    .filter(({ key }) => entries.some((entry) => valueAt(entry, key) !== null))
    .map(
      (column): Column<object> => ({
        key: column.key,
        label: column.label,
        numeric: column.type === "number",
        value: (entry) => cellAt(entry, column.key),
        render: (entry) => render(column, valueAt(entry, column.key)),
      }),
    );
  return (
    <Panel
      title={field.label}
      help={field.help}
      actions={<CsvButton name={field.label} source={() => toCells(entries, columns)} />}
      flush
    >
      <Table label={field.label} columns={columns} rows={entries} rowKey={(_, index) => String(index)} />
    </Panel>
  );
}
