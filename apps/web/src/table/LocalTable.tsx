import type { ReactElement } from "react";
import { CsvButton } from "./CsvButton.tsx";
import { matchRows, sortRows, toCells } from "./columns.ts";
import { type DataTableProps, PAGE_SIZE, PagedRows, RowCount } from "./PagedRows.tsx";
import { Toolbar } from "./Toolbar.tsx";
import { useTableState } from "./table-state.ts";

/** Rows that the page already holds. A filter matches the `value` of the column whose key is its name. */
export function LocalTable<Row>(props: DataTableProps<Row> & { rows: readonly Row[] }): ReactElement {
  const { label, columns, filters = [], pageSize = PAGE_SIZE } = props;
  const state = useTableState(
    filters.map(({ name }) => name),
    props.urlPrefix,
  );
  const filtered = columns.filter(({ key }) => key !== "q" && state.filters[key]);
  const matching = matchRows(props.rows, columns, state.filters.q).filter((row) =>
    filtered.every(({ key, value }) => String(value?.(row)) === state.filters[key]),
  );
  const rows = sortRows(matching, columns, state.sort);
  const items = rows.slice((state.page - 1) * pageSize, state.page * pageSize);
  return (
    <>
      <Toolbar
        label={label}
        state={state}
        filters={filters}
        searchable={props.searchable ?? true}
        controls={props.controls}
      >
        <RowCount total={rows.length} />
        <CsvButton name={label} source={() => toCells(rows, columns)} />
      </Toolbar>
      <PagedRows {...props} list={{ items, total: rows.length }} state={state} />
    </>
  );
}
