import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { type Area, type MapView, mapViewSchema } from "@trunkwatch/api/topology";
import { request } from "../../api/client.ts";

/** Readings go stale without any change being announced, and a refusal may have been lifted. */
export const RECHECK_MS = 10_000;
/** In a large network some switch is always being polled, so the map is not fetched again at every poll. */
const REST_MS_PER_NODE = 10;
const LONGEST_REST_MS = 5000;

interface ViewOptions {
  /** Clusters open within it. */
  area?: Area | null;
  /** Nodes and links that stay out of clusters. */
  show?: string[];
  /** A past time. */
  at?: number | null;
}

/** The network for drawing. A large one comes in clusters. */
export function useMapView(tag?: string | null, { area, show, at }: ViewOptions = {}): UseQueryResult<MapView> {
  const live = at == null;
  const params = { tag: tag || undefined, ...area, show, at: live ? undefined : new Date(at).toISOString() };
  return useQuery({
    // No poll changes the past.
    queryKey: [live ? "readings" : "planning", "/topology", params],
    queryFn: async ({ client, queryKey, signal }) => {
      const { data, dataUpdatedAt = 0 } = client.getQueryState<MapView>(queryKey) ?? {};
      const restMs = Math.min(LONGEST_REST_MS, (data?.whole?.nodes ?? data?.nodes.length ?? 0) * REST_MS_PER_NODE);
      const waitMs = restMs - Math.abs(Date.now() - dataUpdatedAt);
      if (waitMs > 0) await new Promise((resolve) => setTimeout(resolve, waitMs));
      signal.throwIfAborted();
      return request("/topology/view", { params, schema: mapViewSchema, signal });
    },
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => (live || state.error ? RECHECK_MS : false),
  });
}
