import {
  type Comparison,
  METRICS_BY_ID,
  type Rule,
  type RuleDefinition,
  ruleInputSchema,
} from "@trunkwatch/api/alert-rules";
import { conditionText, subjectOfMetric } from "@trunkwatch/api/alert-text";
import type { AlertValue, Severity } from "@trunkwatch/api/alerts";
import { readNumber } from "../../../format/typed-number.ts";
import { inSentence } from "../../../format/words.ts";
import type { UrlState } from "../../../routing/url-state.ts";
import type { NumberText } from "../../../ui/NumberField.tsx";
import { choiceOf, formErrors, type ScopeChoice, scopeFromUrl } from "../scope-choice.ts";

export interface RuleValues {
  name: string;
  metric: string;
  comparison: Comparison;
  threshold: NumberText;
  clearThreshold: NumberText;
  forMinutes: NumberText;
  severity: Severity;
  scope: ScopeChoice;
  overrides: string | null;
  includeUnused: boolean;
  note: string;
  runbookUrl: string;
}

/** The fields that start afresh with each metric. */
export function conditionFor(
  id: string,
): Pick<RuleValues, "metric" | "comparison" | "threshold" | "clearThreshold" | "overrides"> {
  const metric = METRICS_BY_ID.get(id);
  const fresh = { metric: metric?.id ?? "", clearThreshold: "", overrides: null };
  if (metric?.type === "boolean") return { ...fresh, comparison: "==", threshold: String(id !== "switch.reachable") };
  if (metric?.type !== "state") return { ...fresh, comparison: ">", threshold: "" };
  const bad = metric.states?.find((state) => ["down", "failed", "disabled"].includes(state));
  return { ...fresh, comparison: "==", threshold: bad ?? metric.states?.[0] ?? "" };
}

function valuesOf(rule: Rule): RuleValues {
  const { name, metric, comparison, threshold, forSeconds, severity, overrides, includeUnused } = rule;
  return {
    name,
    metric,
    comparison,
    threshold: typeof threshold === "boolean" ? String(threshold) : threshold,
    clearThreshold: rule.clearThreshold ?? "",
    forMinutes: forSeconds % 60 === 0 ? forSeconds / 60 : `${forSeconds} s`,
    severity,
    scope: choiceOf(rule.scope),
    overrides,
    includeUnused,
    note: rule.note ?? "",
    runbookUrl: rule.runbookUrl ?? "",
  };
}

export function initialValues(rules: readonly Rule[], stored: Rule | undefined, url: UrlState): RuleValues {
  if (stored) return valuesOf(stored);
  const model = rules.find(({ id }) => id === (url.copy ?? url.override));
  const scope = choiceOf(scopeFromUrl(url));
  if (model && url.copy) return { ...valuesOf(model), name: `${model.name} (copy)`.slice(0, 100) };
  if (model)
    return {
      ...valuesOf(model),
      name: "",
      overrides: model.id,
      scope: url.switchId ? scope : { ...scope, level: "components" },
    };
  return {
    ...conditionFor(url.metric ?? ""),
    name: "",
    forMinutes: 0,
    severity: "major",
    scope,
    includeUnused: false,
    note: "",
    runbookUrl: "",
  };
}

function numberIn(text: NumberText, unit?: string): number | null {
  const read = readNumber(String(text), { unit });
  return "value" in read ? read.value : null;
}

function thresholdOf({ metric, threshold }: RuleValues): AlertValue {
  const { type, unit } = METRICS_BY_ID.get(metric) ?? {};
  return type === "boolean" ? threshold === "true" : type === "number" ? (numberIn(threshold, unit) ?? "") : threshold;
}

/** `Trunk utilization above 80%`: what a rule is called until someone names it. */
export function suggestedName(values: RuleValues): string {
  const metric = METRICS_BY_ID.get(values.metric);
  const threshold = thresholdOf(values);
  if (!metric || threshold === "") return "";
  const [kind, condition] = [
    subjectOfMetric(metric).label,
    conditionText({ ...values, threshold, clearThreshold: null }),
  ];
  return (condition.startsWith(kind) ? condition : `${kind} ${inSentence(condition)}`).slice(0, 100);
}

export const hasClearLevel = ({ comparison }: RuleValues): boolean => comparison !== "==" && comparison !== "!=";

export function toBody(values: RuleValues): Omit<RuleDefinition, "enabled"> {
  const { metric, comparison, severity, overrides, includeUnused } = values;
  return {
    name: values.name.trim() || suggestedName(values) || "Rule",
    metric,
    comparison,
    threshold: thresholdOf(values),
    clearThreshold: hasClearLevel(values) ? numberIn(values.clearThreshold, METRICS_BY_ID.get(metric)?.unit) : null,
    forSeconds: Math.round((numberIn(values.forMinutes, "min") ?? 0) * 60),
    severity,
    scope: values.scope.scope,
    overrides,
    includeUnused,
    note: values.note.trim() || null,
    runbookUrl: values.runbookUrl.trim() || null,
  };
}

export function ruleErrors(values: RuleValues): Record<string, string> {
  return formErrors(ruleInputSchema, toBody(values), values.scope);
}
