import { Pagination } from "@mantine/core";
import type { List } from "@trunkwatch/api";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { formatNumber } from "../format/quantity.ts";
import { inSentence } from "../format/words.ts";
import { Empty, NoMatch } from "../ui/states.tsx";
import styles from "./Table.module.css";
import { type RowsProps, Table } from "./Table.tsx";
import type { Filter } from "./Toolbar.tsx";
import type { TableState } from "./table-state.ts";

export const PAGE_SIZE = 100;

export interface DataTableProps<Row> extends RowsProps<Row> {
  filters?: readonly Filter[];
  /** False leaves out the text filter. */
  searchable?: boolean;
  /** More controls for the toolbar. */
  controls?: ReactNode;
  /** Shown when there are no rows and no filter is set. */
  empty?: ReactNode;
  pageSize?: number;
  /** Put before the table's names in the URL, where a page has two tables. */
  urlPrefix?: string;
}

interface PagedRowsProps<Row> extends DataTableProps<Row> {
  list: List<Row>;
  state: TableState;
}

export function PagedRows<Row>({ list, state, empty, pageSize = PAGE_SIZE, ...rest }: PagedRowsProps<Row>): ReactNode {
  const top = useRef<HTMLDivElement>(null);
  const pages = Math.max(1, Math.ceil(list.total / pageSize));
  // A live list can shrink under the page that is open.
  useEffect(() => {
    if (state.page > pages) state.setPage(pages);
  }, [state, pages]);

  if (list.total === 0) {
    return state.isFiltered ? (
      <NoMatch onClear={state.clearFilters} />
    ) : (
      (empty ?? <Empty title={`No ${inSentence(rest.label)}`} />)
    );
  }
  const first = (state.page - 1) * pageSize;
  return (
    <div ref={top} style={{ scrollMarginTop: 120 }}>
      <Table {...rest} rows={list.items} sort={state.sort} onSort={state.setSort} pinned />
      {pages > 1 && (
        <div className={styles.pager}>
          {formatNumber(first + 1)}–{formatNumber(Math.min(list.total, first + pageSize))} of {formatNumber(list.total)}
          <Pagination
            size="sm"
            total={pages}
            value={state.page}
            getControlProps={(control) => ({ "aria-label": `${control} page` })}
            onChange={(page) => {
              state.setPage(page);
              if ((top.current?.getBoundingClientRect().top ?? 0) < 0) top.current?.scrollIntoView();
            }}
          />
        </div>
      )}
    </div>
  );
}

export function RowCount({ total }: { total: number }): ReactElement {
  return <span>{total === 1 ? "1 row" : `${formatNumber(total)} rows`}</span>;
}
