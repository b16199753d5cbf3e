import { type UrlState, useUrlState } from "../routing/url-state.ts";
import type { Sort } from "./columns.ts";

export interface TableState {
  /** `q` and the table's own filters, by name. */
  filters: UrlState;
  isFiltered: boolean;
  sort: Sort | undefined;
  /** From 1. */
  page: number;
  setFilters: (patch: UrlState) => void;
  clearFilters: () => void;
  setSort: (sort: Sort | undefined) => void;
  setPage: (page: number) => void;
}

/** A table's filters, order and page, kept in the URL. `prefix` keeps two tables on one page apart. */
export function useTableState(filterNames: readonly string[], prefix = ""): TableState {
  const [url, setUrl] = useUrlState();
  const names = ["q", ...filterNames];
  const filters: UrlState = Object.fromEntries(names.map((name) => [name, url[prefix + name] || undefined]));
  const sortKey = url[`${prefix}sort`];
  const page = Number(url[`${prefix}page`]);

  function update(patch: UrlState): void {
    const entries = Object.entries({ page: undefined, ...patch });
    setUrl(Object.fromEntries(entries.map(([name, value]) => [prefix + name, value])));
  }

  return {
    filters,
    isFiltered: Object.values(filters).some(Boolean),
    sort: sortKey ? { key: sortKey, order: url[`${prefix}order`] === "desc" ? "desc" : "asc" } : undefined,
    page: Number.isSafeInteger(page) && page > 1 ? page : 1,
    setFilters: update,
    clearFilters: () => update(Object.fromEntries(names.map((name) => [name, undefined]))),
    setSort: (sort) => update({ sort: sort?.key, order: sort?.order }),
    setPage: (next) => update({ page: next > 1 ? String(next) : undefined }),
  };
}
