import { keepPreviousData, type UseQueryOptions } from "@tanstack/react-query";
import { type History, historySchema } from "@trunkwatch/api";
import { request } from "../api/client.ts";
import { serverNow } from "../live/store.ts";
import { MINUTE, type TimeRange } from "./range.ts";
import type { HistoryTarget } from "./series.ts";

const POINTS = 360;

/** Refetched about as often as it gains a point, not at every poll. */
export function historyQuery(
  { switchId, name, metrics }: HistoryTarget,
  { spanMs, to }: TimeRange,
): UseQueryOptions<History> {
  const metric = metrics.map(({ id }) => id);
  const refetchMs = Math.min(10 * MINUTE, Math.max(5000, spanMs / POINTS / 4));
  return {
    queryKey: ["history", switchId, name, metric, spanMs, to],
    queryFn: ({ signal }) => {
      const end = to ?? serverNow();
      const times = { from: new Date(end - spanMs).toISOString(), to: new Date(end).toISOString() };
      return request("/history", {
        params: { switchId, name, metric, points: POINTS, ...times },
        schema: historySchema,
        signal,
      });
    },
    staleTime: 5000,
    // A fixed range that reaches into the future is still filling.
    refetchInterval: () => (to === null || to > serverNow() - refetchMs) && refetchMs,
    placeholderData: keepPreviousData,
  };
}
