import { useNavigate, useSearch } from "@tanstack/react-router";
import { useCallback } from "react";

/** Every value in the query string is text, so that `0.30` never turns into 0.3. */
export type UrlState = Record<string, string | undefined>;

export function parseSearch(search: string): UrlState {
  return Object.fromEntries(new URLSearchParams(search));
}

export function stringifySearch(state: UrlState): string {
  const entries = Object.entries(state).flatMap(([name, value]) => (value ? [[name, value]] : []));
  // Slashes, commas and colons are legal in a query, and component names and times read better with them.
  const text = new URLSearchParams(entries).toString().replace(/%(2F|2C|3A)/g, decodeURIComponent);
  return text && `?${text}`;
}

export function textValues(search: Record<string, unknown>): UrlState {
  return Object.fromEntries(
    Object.entries(search).flatMap(([name, value]) => (value == null ? [] : [[name, String(value)]])),
  );
}

/** The query string, and a function that changes part of it. An empty or undefined value is removed. */
export function useUrlState(): [UrlState, (patch: UrlState, options?: { push?: boolean }) => void] {
  const state = useSearch({ from: "__root__" });
  const navigate = useNavigate();
  const update = useCallback(
    (patch: UrlState, { push = false } = {}): void => {
      void navigate({ to: ".", search: (old: UrlState) => ({ ...old, ...patch }), replace: !push, resetScroll: false });
    },
    [navigate],
  );
  return [state, update];
}
