import { listOf } from "@trunkwatch/api";
import type { ReactElement } from "react";
import type { z } from "zod";
import { apiUrl, type Params, requestAll } from "../api/client.ts";
import type { QueryTopic } from "../api/queries.ts";
import { useApi } from "../api/queries.ts";
import type { UrlState } from "../routing/url-state.ts";
import { Loaded } from "../ui/states.tsx";
import { CsvButton } from "./CsvButton.tsx";
import { type Cell, toCells } from "./columns.ts";
import { type DataTableProps, PAGE_SIZE, PagedRows, RowCount } from "./PagedRows.tsx";
import { Toolbar } from "./Toolbar.tsx";
import { useTableState } from "./table-state.ts";

interface ServerTableProps<Row> extends DataTableProps<Row> {
  topic: QueryTopic;
  path: string;
  /** Of one row. */
  schema: z.ZodType<Row>;
  /** Sent with every request. The operator's order replaces a `sort` and `order` given here. */
  params?: Params;
  /** Turns the filters' values into parameters, where they are not the same. */
  toParams?: (filters: UrlState) => Params;
  /** The server exports the list itself, at `path` + `.csv`. */
  serverCsv?: boolean;
}

/** A live list that the server filters, sorts and pages, so that its length does not matter. */
export function ServerTable<Row>(props: ServerTableProps<Row>): ReactElement {
  const {
    topic,
    path,
    schema,
    label,
    columns,
    filters = [],
    pageSize = PAGE_SIZE,
    toParams = (values) => values,
  } = props;
  const state = useTableState(
    filters.map(({ name }) => name),
    props.urlPrefix,
  );
  const chosen = Object.entries(toParams(state.filters)).filter(([, value]) => value !== undefined);
  const params: Params = {
    ...props.params,
    ...Object.fromEntries(chosen),
    ...(state.sort && { sort: state.sort.key, order: state.sort.order }),
  };
  const query = useApi(topic, path, listOf(schema), {
    params: { ...params, limit: pageSize, offset: (state.page - 1) * pageSize },
    keepPrevious: true,
    switchId: typeof params.switchId === "string" ? params.switchId : undefined,
  });

  const allCells = async (): Promise<Cell[][]> => toCells(await requestAll(path, schema, params), columns);

  return (
    <>
      <Toolbar
        label={label}
        state={state}
        filters={filters}
        searchable={props.searchable ?? true}
        controls={props.controls}
      >
        {query.data && <RowCount total={query.data.total} />}
        <CsvButton name={label} source={props.serverCsv ? apiUrl(`${path}.csv`, params) : allCells} />
      </Toolbar>
      <Loaded query={query} height={240}>
        {(list) => <PagedRows {...props} list={list} state={state} />}
      </Loaded>
    </>
  );
}
