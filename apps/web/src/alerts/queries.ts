import type { UseQueryResult } from "@tanstack/react-query";
import { type List, listOf, MAX_PAGE_SIZE } from "@trunkwatch/api";
import { type Rule, ruleSchema } from "@trunkwatch/api/alert-rules";
import { type Alert, type AlertSummary, alertSchema, alertSummarySchema } from "@trunkwatch/api/alerts";
import type { Params } from "../api/client.ts";
import type { QueryTopic } from "../api/queries.ts";
import { useApi } from "../api/queries.ts";

export const OPEN = ["firing", "pending"];

export function useAlerts(params: Params): UseQueryResult<List<Alert>> {
  return useApi("alerts", "/alerts", listOf(alertSchema), { params });
}

export function useAlertSummary(): UseQueryResult<AlertSummary> {
  return useApi("alerts", "/alerts/summary", alertSummarySchema);
}

/** Under the topic `alerts`, their counts of firing alerts stay current too. */
export function useRules(params: Params = {}, topic: QueryTopic = "alert-rules"): UseQueryResult<List<Rule>> {
  return useApi(topic, "/alert-rules", listOf(ruleSchema), { params: { ...params, limit: MAX_PAGE_SIZE } });
}

export const sum = (counts: Record<string, number>): number => Object.values(counts).reduce((a, b) => a + b, 0);
