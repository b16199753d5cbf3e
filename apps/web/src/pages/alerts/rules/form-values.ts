import {
  type Comparison,
  METRICS_BY_ID,
  type Rule,
  type RuleDefinition,
  ruleInputSchema,
} from "@trunkwatch/api/alert-rules";
import { conditionText } from "@trunkwatch/api/alert-text";
import type { AlertValue, Severity } from "@trunkwatch/api/alerts";
import { KINDS } from "@trunkwatch/passport/kinds";
import { inSentence } from "../../../format/words.ts";
import type { UrlState } from "../../../routing/url-state.ts";
import { choiceOf, formErrors, type ScopeChoice, scopeFromUrl } from "../scope-choice.ts";

/** A number field gives text while it is empty or half typed. */
export type NumberText = number | string;

export interface RuleValues {
  name: string;
  metric: string;
  comparison: Comparison;
  threshold: NumberText;
  clearThreshold: NumberText;
  /** In units of `forUnit` seconds. */
  forSeconds: NumberText;
  forUnit: string;
  severity: Severity;
  scope: ScopeChoice;
  overrides: string | null;
  note: string;
  runbookUrl: string;
}

export const DURATION_UNITS = [
  { value: "1", label: "seconds" },
  { value: "60", label: "minutes" },
  { value: "3600", label: "hours" },
];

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
  const { name, metric, comparison, threshold, forSeconds, severity, overrides } = rule;
  const unit = [3600, 60].find((seconds) => forSeconds > 0 && forSeconds % seconds === 0) ?? (forSeconds > 0 ? 1 : 60);
  return {
    name,
    metric,
    comparison,
    threshold: typeof threshold === "boolean" ? String(threshold) : threshold,
    clearThreshold: rule.clearThreshold ?? "",
    forSeconds: forSeconds / unit,
    forUnit: String(unit),
    severity,
    scope: choiceOf(rule.scope),
    overrides,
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
    forSeconds: 0,
    forUnit: "60",
    severity: "major",
    scope,
    note: "",
    runbookUrl: "",
  };
}

const numberIn = (text: NumberText): number | null => (text === "" || Number.isNaN(Number(text)) ? null : Number(text));

function thresholdOf({ metric, threshold }: RuleValues): AlertValue {
  const type = METRICS_BY_ID.get(metric)?.type;
  return type === "boolean" ? threshold === "true" : type === "number" ? (numberIn(threshold) ?? "") : threshold;
}

/** `Trunk utilization above 80%`: what a rule is called until someone names it. */
export function suggestedName(values: RuleValues): string {
  const metric = METRICS_BY_ID.get(values.metric);
  const threshold = thresholdOf(values);
  if (!metric || threshold === "") return "";
  const [kind, condition] = [KINDS[metric.kind].label, conditionText({ ...values, threshold, clearThreshold: null })];
  return (condition.startsWith(kind) ? condition : `${kind} ${inSentence(condition)}`).slice(0, 100);
}

export const hasClearLevel = ({ comparison }: RuleValues): boolean => comparison !== "==" && comparison !== "!=";

export function toBody(values: RuleValues): Omit<RuleDefinition, "enabled"> {
  const { metric, comparison, severity, overrides } = values;
  return {
    name: values.name.trim() || suggestedName(values) || "Rule",
    metric,
    comparison,
    threshold: thresholdOf(values),
    clearThreshold: hasClearLevel(values) ? numberIn(values.clearThreshold) : null,
    forSeconds: Math.round((numberIn(values.forSeconds) ?? 0) * Number(values.forUnit)),
    severity,
    scope: values.scope.scope,
    overrides,
    note: values.note.trim() || null,
    runbookUrl: values.runbookUrl.trim() || null,
  };
}

export function ruleErrors(values: RuleValues): Record<string, string> {
  return formErrors(ruleInputSchema, toBody(values), values.scope);
}
