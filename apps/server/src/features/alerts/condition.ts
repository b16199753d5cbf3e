import { type Comparison, type Condition, METRICS_BY_ID, type Metric } from "@trunkwatch/api/alert-rules";
import { valueText } from "@trunkwatch/api/alert-text";
import type { AlertValue } from "@trunkwatch/api/alerts";
import { isCurrent, type Reading, valueAt } from "@trunkwatch/passport/kinds";
import { isLineKind } from "./lookup.ts";
import type { Verdict } from "./machine.ts";

function holds(value: AlertValue, comparison: Comparison, threshold: AlertValue): boolean {
  // History keeps booleans as 0 and 1.
  const equal = typeof threshold === "string" ? value === threshold : Number(value) === Number(threshold);
  if (comparison === "==" || comparison === "!=") return equal === (comparison === "==");
  if (equal) return comparison.endsWith("=");
  return Number(value) > Number(threshold) === comparison.startsWith(">");
}

function asksFor({ comparison, threshold }: Condition, state: string): boolean {
  return comparison === "==" && threshold === state;
}

/**
 * A locked component is out of service on purpose, so its states raise nothing unless the rule asks for `locked`.
 * Nor do a locked line's errors, which whoever works on it causes.
 */
export function isExcusedByLock(condition: Condition): boolean {
  if (typeof condition.threshold !== "number") return !asksFor(condition, "locked");
  return isLineKind(METRICS_BY_ID.get(condition.metric)?.kind ?? null);
}

export function verdictOf(condition: Condition, value: AlertValue | null): Verdict {
  const { comparison, threshold, clearThreshold } = condition;
  if (value === null || (value === "unknown" && !asksFor(condition, "unknown"))) return "missing";
  if (holds(value, comparison, threshold)) return "breach";
  if (clearThreshold === null) return "clear";
  return holds(value, comparison.startsWith(">") ? "<=" : ">=", clearThreshold) ? "clear" : "between";
}

/** Null where the latest read did not give it. */
export function currentValue(reading: Reading, key: string): AlertValue | null {
  const value = valueAt(reading, key);
  const usable = typeof value === "number" || typeof value === "string" || typeof value === "boolean";
  return usable && isCurrent(reading, key) ? value : null;
}

export function unitOf(metric: Metric, reading: Reading): string | null {
  const unit = metric.unitField ? valueAt(reading, metric.unitField) : metric.unit;
  return typeof unit === "string" ? unit : null;
}

/** Whether the alert means that the component carries nothing, which explains trouble in whatever rides on it. */
export function isOutage({ metric }: Condition, value: AlertValue): boolean {
  return metric === "switch.reachable" ? value === false : metric.endsWith(".health") && value === "down";
}

export function summaryOf(
  { metric, threshold, clearThreshold }: Condition,
  value: AlertValue,
  unit: string | null,
  reasons: readonly string[],
): string {
  const label = METRICS_BY_ID.get(metric)?.label ?? metric;
  if (typeof value !== "number") return reasons.join("; ") || `${label}: ${valueText(value)}`;
  const clear = clearThreshold === null ? "" : `, clears at ${valueText(clearThreshold, unit)}`;
  return `${label}${unit ? "" : ":"} ${valueText(value, unit)} (threshold ${valueText(threshold, unit)}${clear})`;
}
