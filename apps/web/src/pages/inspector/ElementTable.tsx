import type { ReactElement } from "react";
import { AttributeValue } from "./AttributeValue.tsx";
import styles from "./inspector.module.css";
import { type Grid, gridOf, type Section } from "./sections.ts";

/** A longer vector continues in a table beside the first. */
const VECTOR_ROWS = 8;

function GridTable({ section, columns, rows }: Grid & { section: Section }): ReactElement {
  const [rowLabel, columnLabel] = section.indexLabels;
  const isList = section.shape === "list";
  return (
    <table className={styles.elements} aria-label={section.label}>
      <thead>
        {columnLabel && (
          <tr>
            <td />
            <th colSpan={columns.length} scope="colgroup">
              {columnLabel}
            </th>
          </tr>
        )}
        <tr>
          <th scope="col">{isList ? "Entry" : rowLabel}</th>
          {columns.map((column) => (
            <th key={column} scope="col">
              {column || "Value"}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ heading, cells }, position) => (
          <tr key={heading}>
            <th scope="row">{isList ? position + 1 : heading}</th>
            {cells.map((cell, column) => (
              <td key={columns[column]} title={cell?.problem ?? undefined}>
                {cell ? <AttributeValue attribute={cell} /> : <span className="muted">–</span>}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ElementTable({ section }: { section: Section }): ReactElement {
  const { columns, rows } = gridOf(section.attributes);
  const height = section.shape === "vector" ? VECTOR_ROWS : rows.length;
  const starts = Array.from({ length: Math.ceil(rows.length / height) }, (_, part) => part * height);
  return (
    // A keyboard must be able to scroll a wide matrix.
    <div className={styles.scroller} tabIndex={section.shape === "matrix" ? 0 : undefined}>
      {starts.map((start) => (
        <GridTable key={start} section={section} columns={columns} rows={rows.slice(start, start + height)} />
      ))}
    </div>
  );
}
