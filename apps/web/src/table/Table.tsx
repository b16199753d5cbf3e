import { Tooltip } from "@mantine/core";
import { useResizeObserver } from "@mantine/hooks";
import { type KeyboardEvent, type MouseEvent, memo, type ReactElement, type ReactNode } from "react";
import { formatNumber, UNKNOWN } from "../format/quantity.ts";
import { useZone } from "../live/hooks.ts";
import { Term } from "../ui/Term.tsx";
import { type Cell, type Column, nextSort, type Sort } from "./columns.ts";
import styles from "./Table.module.css";

export interface RowsProps<Row> {
  /** What the rows are, such as `Trunks`. */
  label: string;
  columns: readonly Column<Row>[];
  rowKey: (row: Row, index: number) => string;
  /** Greys a row whose values are old. */
  isStale?: (row: Row) => boolean;
}

interface TableProps<Row> extends RowsProps<Row> {
  rows: readonly Row[];
  sort?: Sort;
  onSort?: (sort: Sort | undefined) => void;
  /** Keeps the header in view under the top bar. */
  pinned?: boolean;
}

/** The bare table. A click on a row follows its main link, and the arrow keys move from row to row. */
export function Table<Row>(props: TableProps<Row>): ReactElement {
  const { label, columns, rows, rowKey, isStale, sort, onSort, pinned } = props;
  const [scroller, room] = useResizeObserver<HTMLDivElement>();
  const [table, needed] = useResizeObserver<HTMLTableElement>();
  const overflows = needed.width > room.width + 1;
  return (
    <div
      ref={scroller}
      className={styles.scroller}
      tabIndex={overflows ? 0 : undefined}
      data-pinned={(pinned && room.width > 0 && !overflows) || undefined}
    >
      <table ref={table} className={styles.table} aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <Header key={column.key} column={column} sort={sort} onSort={onSort} />
            ))}
          </tr>
        </thead>
        <tbody onClick={followRow} onKeyDown={moveFocus}>
          {rows.map((row, index) => (
            <BodyRow key={rowKey(row, index)} row={row} columns={columns} stale={isStale?.(row)} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

function PlainRow<Row>({
  row,
  columns,
  stale,
}: {
  row: Row;
  columns: readonly Column<Row>[];
  stale?: boolean;
}): ReactElement {
  useZone();
  return (
    <tr data-stale={stale || undefined}>
      {columns.map((column) => (
        <td key={column.key} {...layoutOf(column)}>
          {(column.render ? column.render(row) : plain(column.value?.(row))) ?? (
            <span className="muted">{UNKNOWN}</span>
          )}
        </td>
      ))}
    </tr>
  );
}

// A poll changes one switch's rows, and the rest keep their identity. `memo` forgets the type parameter.
const BodyRow = memo(PlainRow) as typeof PlainRow;

function Header<Row>({
  column,
  sort,
  onSort,
}: { column: Column<Row> } & Pick<TableProps<Row>, "sort" | "onSort">): ReactElement {
  const order = sort?.key === column.key ? sort.order : undefined;
  const unit = column.unit && <span className={styles.unit}> {column.unit}</span>;
  return (
    <th
      scope="col"
      aria-sort={order && (order === "asc" ? "ascending" : "descending")}
      style={{ width: column.width }}
      {...layoutOf(column)}
    >
      {onSort && (column.sortable ?? column.value) ? (
        <Tooltip label={column.help} disabled={!column.help}>
          <button type="button" data-help={column.help && true} onClick={() => onSort(nextSort(column, sort))}>
            <span>{column.label}</span>
            {order && <span aria-hidden>{order === "asc" ? "\u00a0↑" : "\u00a0↓"}</span>}
            {unit}
          </button>
        </Tooltip>
      ) : (
        <>
          <Term help={column.help}>{column.label}</Term>
          {unit}
        </>
      )}
    </th>
  );
}

function layoutOf<Row>({ numeric, wrap, secondary }: Column<Row>): Record<string, true | undefined> {
  return {
    "data-numeric": numeric || undefined,
    "data-wrap": wrap || undefined,
    "data-secondary": secondary || undefined,
  };
}

function plain(cell: Cell): ReactNode {
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return typeof cell === "number" ? formatNumber(cell) : cell;
}

function mainLink(row: Element | null | undefined): HTMLElement | null | undefined {
  return row?.querySelector<HTMLElement>("[data-main]") ?? row?.querySelector<HTMLElement>("a[href]");
}

function followRow({ target, currentTarget }: MouseEvent): void {
  // React also bubbles events out of a cell's menus and dialogs, which lie elsewhere in the document.
  if (!(target instanceof Element) || !currentTarget.contains(target)) return;
  if (target.closest("a, button, input, label") || window.getSelection()?.toString()) return;
  mainLink(target.closest("tr"))?.click();
}

function moveFocus(event: KeyboardEvent): void {
  if (!(event.target instanceof HTMLAnchorElement)) return;
  const row = event.target.closest("tr");
  const neighbours: Record<string, Element | null | undefined> = {
    ArrowDown: row?.nextElementSibling,
    ArrowUp: row?.previousElementSibling,
  };
  const link = mainLink(neighbours[event.key]);
  if (!link) return;
  event.preventDefault();
  link.focus();
}
