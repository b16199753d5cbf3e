import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { type Area, type MapView, mapViewSchema, type Topology, topologySchema } from "@trunkwatch/api/topology";
import type { z } from "zod";
import { type Params, request } from "../../api/client.ts";

/** Readings go stale without any change being announced, and a refusal may have been lifted. */
export const RECHECK_MS = 10_000;
/** In a large network some switch is always being polled, and the reply is large, so it is fetched less often. */
const REST_MS_PER_NODE = 10;
const LONGEST_REST_MS = 5000;

function useMap<Reply extends MapView>(path: string, schema: z.ZodType<Reply>, params: Params): UseQueryResult<Reply> {
  return useQuery({
    // No poll changes the past.
    queryKey: [params.at ? "planning" : "readings", "/topology", path, params],
    queryFn: async ({ client, queryKey, signal }) => {
      const { data, dataUpdatedAt = 0 } = client.getQueryState<Reply>(queryKey) ?? {};
      const restMs = Math.min(LONGEST_REST_MS, (data?.whole?.nodes ?? data?.nodes.length ?? 0) * REST_MS_PER_NODE);
      const waitMs = restMs - Math.abs(Date.now() - dataUpdatedAt);
      if (waitMs > 0) await new Promise((resolve) => setTimeout(resolve, waitMs));
      signal.throwIfAborted();
      return request(path, { params, schema, signal });
    },
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => (!params.at || state.error ? RECHECK_MS : false),
  });
}

/** For drawing. A large network comes in clusters, which open within `area` and leave out what `show` names. */
export function useMapView(
  tag?: string | null,
  { area, show, at }: { area?: Area | null; show?: string[]; at?: number | null } = {},
): UseQueryResult<MapView> {
  const moment = at == null ? undefined : new Date(at).toISOString();
  return useMap("/topology/view", mapViewSchema, { tag: tag || undefined, ...area, show, at: moment });
}

/** Every node and link, for choosing among them. */
export function useTopology(tag?: string | null): UseQueryResult<Topology> {
  return useMap("/topology", topologySchema, { tag: tag || undefined });
}
