import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { type Topology, topologySchema } from "@trunkwatch/api/topology";
import { request } from "../../api/client.ts";

/** Readings go stale without any change being announced, and a refusal may have been lifted. */
export const RECHECK_MS = 10_000;
/** In a large network some switch is always being polled, and the reply is large, so it is fetched less often. */
const REST_MS_PER_NODE = 10;
const LONGEST_REST_MS = 5000;

export function useTopology(tag?: string | null): UseQueryResult<Topology> {
  return useQuery({
    queryKey: ["readings", "/topology", tag || null],
    queryFn: async ({ client, queryKey, signal }) => {
      const { data, dataUpdatedAt = 0 } = client.getQueryState<Topology>(queryKey) ?? {};
      const restMs = Math.min(LONGEST_REST_MS, (data?.nodes.length ?? 0) * REST_MS_PER_NODE);
      const waitMs = restMs - Math.abs(Date.now() - dataUpdatedAt);
      if (waitMs > 0) await new Promise((resolve) => setTimeout(resolve, waitMs));
      signal.throwIfAborted();
      return request("/topology", { params: { tag }, schema: topologySchema, signal });
    },
    placeholderData: keepPreviousData,
    refetchInterval: RECHECK_MS,
  });
}
