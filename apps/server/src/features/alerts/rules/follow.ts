import type { Condition } from "@trunkwatch/api/alert-rules";
import type { AlertChanges } from "../changes.ts";
import { summaryOf, verdictOf } from "../condition.ts";
import type { AlertData } from "../store.ts";
import type { RuleInForce } from "./in-force.ts";
import type { StoredRule } from "./store.ts";

export function conditionOf({ metric, comparison, threshold, clearThreshold }: Condition): Condition {
  return { metric, comparison, threshold, clearThreshold };
}

/** Brings an alert into line with the rules as they are now. Answers it, unless that ended it. */
export function followRules(
  alert: AlertData,
  rules: readonly StoredRule[],
  inForce: ReadonlyMap<string, RuleInForce>,
  changes: AlertChanges,
): AlertData | undefined {
  const raised = alert.rule;
  if (!raised) return alert;
  const current = inForce.get(raised.id);
  if (!current?.watches(alert.component) || current.rule.metric !== raised.condition.metric) {
    changes.close(alert, rules.some(({ id }) => id === raised.id) ? "ruleChanged" : "ruleDeleted");
    return undefined;
  }
  const { name, severity, note, runbookUrl } = current.rule;
  const condition = conditionOf(current.rule);
  const { value, unit } = raised;
  const moved =
    condition.threshold !== raised.condition.threshold || condition.comparison !== raised.condition.comparison;
  // The clear level holds only an alert that has crossed this very threshold.
  if (moved && verdictOf(condition, value) !== "breach") {
    changes.close(alert, "ruleChanged");
    return undefined;
  }
  if (alert.track.state === "resolved") return alert;
  const summary = moved && typeof value === "number" ? summaryOf(condition, value, unit, []) : alert.summary;
  return changes.put(alert, { ...alert, name, severity, summary, rule: { ...raised, condition, note, runbookUrl } });
}
