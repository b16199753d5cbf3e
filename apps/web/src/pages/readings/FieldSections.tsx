import type { Row } from "@trunkwatch/api";
import { type FieldInfo, KINDS, valueAt } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { applies, cellAt, showField, showValue } from "../../readings/fields.tsx";
import { CsvButton } from "../../table/CsvButton.tsx";
import { toCells } from "../../table/columns.ts";
import { Table } from "../../table/Table.tsx";
import { Facts } from "../../ui/Facts.tsx";
import { Panel } from "../../ui/Panel.tsx";
import styles from "./detail.module.css";

/** A kind's fields under their headings, without the sections of which none of `rows` has anything. */
export function sectionsOf(rows: readonly Row[]): [string, FieldInfo[]][] {
  const fields = rows[0] ? KINDS[rows[0].kind].fields.filter(({ key }) => rows.some((row) => applies(row, key))) : [];
  const isKnown = ({ key }: FieldInfo): boolean =>
    key !== "health" && rows.some((row) => [valueAt(row, key) ?? []].flat().length > 0);
  return [...new Set(fields.map(({ section }) => section))]
    .map((section): [string, FieldInfo[]] => [section, fields.filter((field) => field.section === section)])
    .filter(([, members]) => members.some(isKnown));
}

/** Every polled value of a reading. */
export function FieldSections({ row }: { row: Row }): ReactElement {
  return (
    <div className={styles.sections}>
      {sectionsOf([row]).map(([section, fields]) => (
        <Panel key={section} title={section}>
          <Facts
            facts={fields
              .filter(({ type }) => type !== "table" && type !== "numbers")
              .map((field) => ({ label: field.label, help: field.help, value: showField(row, field) }))}
          />
          {fields
            .filter(({ type }) => type === "table")
            .map((field) => (
              <TableField key={field.key} row={row} field={field} />
            ))}
        </Panel>
      ))}
    </div>
  );
}

function TableField({ row, field }: { row: Row; field: FieldInfo }): ReactElement | null {
  const entries = valueAt(row, field.key);
  if (!Array.isArray(entries) || entries.length === 0) return null;
  const columns = (field.columns ?? []).map((column) => ({
    key: column.key,
    label: column.label,
    wrap: column.type === "text",
    value: (entry: object) => cellAt(entry, column.key),
    render: (entry: object) => showValue(row, column, valueAt(entry, column.key)),
  }));
  return (
    <div className={styles.tableField}>
      <div className={styles.tableHeading}>
        <h3>{field.label}</h3>
        <CsvButton name={field.label} source={() => toCells(entries, columns)} />
      </div>
      <Table label={field.label} columns={columns} rows={entries} rowKey={(_, index) => String(index)} />
    </div>
  );
}
