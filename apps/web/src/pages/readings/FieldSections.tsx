import type { Row } from "@trunkwatch/api";
import { type FieldInfo, KINDS, valueAt } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { applies, showField } from "../../readings/fields.tsx";
import { Facts } from "../../ui/Facts.tsx";
import { Panel } from "../../ui/Panel.tsx";
import styles from "./detail.module.css";
import { TablePanel } from "./TablePanel.tsx";

/** A kind's fields under their headings, without the sections of which none of `rows` has anything. */
export function sectionsOf(rows: readonly Row[]): [string, FieldInfo[]][] {
  const fields = rows[0] ? KINDS[rows[0].kind].fields.filter(({ key }) => rows.some((row) => applies(row, key))) : [];
  const isKnown = ({ key }: FieldInfo): boolean =>
    key !== "health" && rows.some((row) => [valueAt(row, key) ?? []].flat().length > 0);
  return [...new Set(fields.map(({ section }) => section))]
    .map((section): [string, FieldInfo[]] => [section, fields.filter((field) => field.section === section)])
    .filter(([, members]) => members.some(isKnown));
}

const isFact = ({ type }: FieldInfo): boolean => type !== "table" && type !== "numbers";

/** Every polled value of a reading, but for the tables in `shown`. */
export function FieldSections({ row, shown = [] }: { row: Row; shown?: readonly string[] }): ReactElement {
  return (
    <>
      <div className={styles.sections}>
        {sectionsOf([row]).map(([section, fields]) => (
          <Panel key={section} title={section}>
            <Facts
              facts={fields
                .filter(isFact)
                .map((field) => ({ label: field.label, help: field.help, value: showField(row, field) }))}
            />
          </Panel>
        ))}
      </div>
      {KINDS[row.kind].fields
        .filter(({ key, type }) => type === "table" && !shown.includes(key))
        .map((field) => (
          <TablePanel key={field.key} row={row} field={field} />
        ))}
    </>
  );
}
