import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { HEARTBEAT_SECONDS, type List, listOf, type Row, rowSchema } from "@trunkwatch/api";
import { type Alert, type AlertSummary, alertSchema, alertSummarySchema } from "@trunkwatch/api/alerts";
import type { MapView } from "@trunkwatch/api/topology";
import { MAX_WALLS, type Wall, wallSchema } from "@trunkwatch/api/walls";
import { useMemo } from "react";
import type { z } from "zod";
import { ApiError, type Params, request } from "../../api/client.ts";
import { useClock, useOutage } from "../../live/hooks.ts";
import { contact, SILENCE_MS } from "../../live/store.ts";
import { OUTAGE_WORDS } from "../../shell/Banners.tsx";
import { RECHECK_MS, useMapView } from "../map/use-map-view.ts";
import { namedByTrunk } from "./alert-order.ts";

/** More than any screen has room for. */
export const MOST_ROWS = 40;
/** The server sends the newest first, and the wall picks the gravest of these. */
const MOST_ALERTS = 200;
/** How late a heartbeat or an answer may be before "All clear" is taken down. */
const LATE_MS = 3000;
const OVERDUE_MS = 2 * SILENCE_MS;

const wallsSchema = listOf(wallSchema);
const alertsSchema = listOf(alertSchema);
const poolsSchema = listOf(rowSchema("cacPool"));

/** Besides following the stream, it asks again on a timer whatever the last answer was: nobody is there to retry. */
function useUnattended<Reply>(
  topic: string,
  path: string,
  schema: z.ZodType<Reply>,
  params: Params,
): UseQueryResult<Reply> {
  return useQuery({
    queryKey: [topic, path, params],
    queryFn: ({ signal }) => request(path, { params, schema, signal }),
    refetchInterval: RECHECK_MS,
  });
}

export function useWalls(): UseQueryResult<List<Wall>> {
  return useUnattended("walls", "/walls", wallsSchema, { limit: MAX_WALLS });
}

export interface WallData {
  topology: MapView;
  alerts: List<Alert>;
  summary: AlertSummary;
  pools: List<Row<"cacPool">>;
  /** A heartbeat or an answer is late, though not yet for long enough to call it a lapse. */
  late: boolean;
}

/** Why the wall is not live. */
export interface Lapse {
  cause: string;
  since: number | null;
  advice: string;
  /** Signing in would end it. */
  refused?: boolean;
}

const RECOVERS = "The wall recovers by itself.";

function useLapse(queries: readonly UseQueryResult[]): Lapse | null {
  const outage = useOutage();
  const times = queries.map(({ dataUpdatedAt }) => dataUpdatedAt);
  const oldest = times.includes(0) ? null : Math.min(...times) + contact.clockOffsetMs;
  // One route can fail for good while the stream and the others answer.
  const overdue = useClock((now) => oldest !== null && now - oldest >= OVERDUE_MS);
  const errors = queries.flatMap(({ error }) => error ?? []);
  if (errors.some((error) => error instanceof ApiError && error.status === 401)) {
    return {
      cause: "This display is not signed in",
      since: oldest,
      advice: "Its display link is missing or was revoked.",
      refused: true,
    };
  }
  if (outage) return { cause: OUTAGE_WORDS[outage.reason], since: outage.since, advice: RECOVERS };
  if (overdue || (oldest === null && errors[0])) {
    return { cause: "No fresh data", since: oldest, advice: `${errors[0]?.message ?? ""} ${RECOVERS}` };
  }
  return null;
}

function useLate(queries: readonly UseQueryResult[]): boolean {
  const oldest = Math.min(...queries.map(({ dataUpdatedAt }) => dataUpdatedAt));
  const isOld = (time: number, dueMs: number): boolean => Date.now() - time > dueMs + LATE_MS;
  const late = useClock(() => isOld(contact.heardAt, HEARTBEAT_SECONDS * 1000) || isOld(oldest, RECHECK_MS));
  return late || queries.some(({ error }) => error);
}

export function useWallData(tag: string | null): { data: WallData | null; lapse: Lapse | null } {
  const topology = useMapView(tag);
  const firing = { tag, state: "firing", limit: MOST_ALERTS };
  const incidents = useUnattended("alerts", "/alerts", alertsSchema, { ...firing, grouped: true });
  const onTrunks = useUnattended("alerts", "/alerts", alertsSchema, { ...firing, q: "Trk/" }).data;
  const alerts = useMemo(
    () => incidents.data && { ...incidents.data, items: namedByTrunk(incidents.data.items, onTrunks?.items ?? []) },
    [incidents.data, onTrunks],
  );
  const summary = useUnattended("alerts", "/alerts/summary", alertSummarySchema, { tag });
  const fullest = { sort: "usedPercent", order: "desc", filter: "usedPercent>=0", stale: false };
  const pools = useUnattended("readings", "/cac-pools", poolsSchema, { tag, ...fullest, limit: MOST_ROWS });
  const lapse = useLapse([useWalls(), topology, incidents, summary, pools]);
  const late = useLate([topology, summary]);
  if (!topology.data || !alerts || !summary.data || !pools.data) return { data: null, lapse };
  return {
    data: { topology: topology.data, alerts, summary: summary.data, pools: pools.data, late },
    lapse,
  };
}
