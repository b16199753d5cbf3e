import { HEALTHS, METRICS } from "@trunkwatch/passport/kinds";
import { z } from "zod";
import { EVERYTHING, scopeSchema } from "./alert-scope.ts";
import { alertValueSchema, severitySchema } from "./alerts.ts";
import { idSchema, lineSchema, pageQuerySchema, paragraphSchema, repeatable, timeSchema } from "./common.ts";
import { kindIdSchema } from "./readings.ts";

export const MAX_RULES = 1000;
export const MAX_RULE_FILE_BYTES = 5_000_000;
const MAX_FOR_SECONDS = 7 * 86_400;

export const COMPARISONS = {
  ">": "above",
  ">=": "at or above",
  "<": "below",
  "<=": "at or below",
  "==": "is",
  "!=": "is not",
} as const;
export type Comparison = keyof typeof COMPARISONS;

export type Metric = (typeof METRICS)[number];

/** The one metric that no single switch gives. It has no history. */
export const SERVICE_HEALTH = "service.health";

export const ALERT_METRICS: Metric[] = [
  ...METRICS,
  {
    id: SERVICE_HEALTH,
    kind: "circuit",
    key: "health",
    type: "state",
    label: "Health",
    help: "Of a labelled circuit or PORS connection from end to end: down if any hop is.",
    section: "State",
    metric: true,
    states: HEALTHS,
  },
];
export const METRICS_BY_ID: ReadonlyMap<string, Metric> = new Map(ALERT_METRICS.map((metric) => [metric.id, metric]));

const DURATION = "Give a duration from 0 seconds to 7 days";

const fields = {
  name: lineSchema(100).min(1, "Give the rule a name"),
  metric: z.string("Choose a metric").max(100).describe("An id from `GET /alert-metrics`"),
  comparison: z.enum(Object.keys(COMPARISONS) as Comparison[]),
  threshold: alertValueSchema,
  clearThreshold: z.number("Give a number").nullable().describe("Once firing, it resolves only at or past this level"),
  forSeconds: z.number(DURATION).int(DURATION).min(0, DURATION).max(MAX_FOR_SECONDS, DURATION),
  severity: severitySchema,
  scope: scopeSchema,
  overrides: idSchema.nullable().describe("A wider rule on the same metric, which this one replaces in its scope"),
  includeUnused: z.boolean().describe("Also watch ports, IMA groups and APS pairs on which nothing runs"),
  note: paragraphSchema(2000).nullable(),
  runbookUrl: z
    .url({ protocol: /^https?$/, error: "Give a link that starts with http:// or https://" })
    .max(2000)
    .nullable(),
  enabled: z.boolean(),
};

const definitionSchema = z.strictObject({
  ...fields,
  clearThreshold: fields.clearThreshold.default(null),
  forSeconds: fields.forSeconds.default(0),
  scope: fields.scope.default(EVERYTHING),
  overrides: fields.overrides.default(null),
  includeUnused: fields.includeUnused.default(false),
  note: fields.note.default(null),
  runbookUrl: fields.runbookUrl.default(null),
  enabled: fields.enabled.default(true),
});
export type RuleDefinition = z.infer<typeof definitionSchema>;
export type Condition = Pick<RuleDefinition, "metric" | "comparison" | "threshold" | "clearThreshold">;

/** Why a condition makes no sense, and the field to mend. */
export function conditionProblem(condition: Condition): [field: keyof Condition, message: string] | undefined {
  const { comparison, threshold, clearThreshold } = condition;
  const metric = METRICS_BY_ID.get(condition.metric);
  if (!metric) return ["metric", condition.metric ? `There is no metric "${condition.metric}"` : "Choose a metric"];
  const ordered = comparison !== "==" && comparison !== "!=";
  if (metric.type !== "number" && ordered) return ["comparison", `${metric.label} is a state: use == or !=`];
  if (metric.type === "boolean" && typeof threshold !== "boolean") return ["threshold", "Give true or false"];
  if (metric.type === "state" && !metric.states?.some((state) => state === threshold))
    return ["threshold", `Give one of ${metric.states?.join(", ")}`];
  if (metric.type === "number" && typeof threshold !== "number") return ["threshold", "Give a number"];
  if (metric.unit === "%" && Number(threshold) < 0) return ["threshold", "A percentage is never below 0"];
  if (clearThreshold === null) return undefined;
  if (!ordered) return ["clearThreshold", "Only a rule for above or below has a clear level"];
  if (comparison.startsWith(">") && clearThreshold > Number(threshold))
    return ["clearThreshold", `It fires above ${threshold}, so it must clear at ${threshold} or less`];
  if (comparison.startsWith("<") && clearThreshold < Number(threshold))
    return ["clearThreshold", `It fires below ${threshold}, so it must clear at ${threshold} or more`];
  if (metric.unit === "%" && clearThreshold < 0) return ["clearThreshold", "A percentage is never below 0"];
  return undefined;
}

function checkCondition(condition: Condition, context: z.RefinementCtx): void {
  const problem = conditionProblem(condition);
  if (problem) context.addIssue({ code: "custom", path: [problem[0]], message: problem[1] });
}

export const ruleInputSchema = definitionSchema.superRefine(checkCondition);

/** In a change, a field that is left out keeps its value. */
export const rulePatchSchema = z.strictObject(fields).partial();

export const ruleSchema = z.object({
  id: idSchema,
  ...fields,
  firing: z.number().describe("Its alerts that fire now"),
  updatedAt: timeSchema,
});
export type Rule = z.infer<typeof ruleSchema>;

export const ruleQuerySchema = pageQuerySchema.extend({
  metric: repeatable(z.string().max(100)).optional(),
  switchId: idSchema.optional().describe("Only the rules in force on this switch's `component`, after overrides"),
  component: lineSchema(200).optional(),
});

export const alertMetricSchema = z.object({
  id: z.string(),
  kind: kindIdSchema,
  label: z.string(),
  type: z.string(),
  unit: z.string().optional(),
  help: z.string().optional(),
  states: z.array(z.string()).readonly().optional(),
});

export const previewInputSchema = z.strictObject({
  rule: ruleInputSchema,
  ruleId: idSchema.optional().describe("The stored rule that this one would replace"),
  hours: z.number().min(0.25).max(8784).default(24).describe("How far back to replay"),
});
export type PreviewInput = z.infer<typeof previewInputSchema>;

const placeShape = { switchId: idSchema, switchName: z.string(), component: z.string() };

export const previewSchema = z.object({
  components: z.number().describe("How many the rule would watch"),
  now: z.object({
    total: z.number().describe("How many are past the threshold now"),
    items: z.array(z.object({ ...placeShape, label: z.string().nullable(), value: z.string() })),
  }),
  history: z.object({
    from: timeSchema.describe("The first stored poll that was replayed"),
    to: timeSchema,
    samples: z.number(),
    sampleLimit: z.number(),
    replayed: z.number().describe("Components replayed: fewer than `components` where the limit was reached"),
    alerts: z.number(),
    firingSeconds: z.number(),
    times: z.array(timeSchema),
    extreme: z.array(z.number().nullable()).describe("At each time, the number furthest towards the threshold's side"),
    firing: z.array(z.number().nullable()).describe("At each time, how many alerts would have been firing"),
    noisiest: z.array(z.object({ ...placeShape, alerts: z.number(), firingSeconds: z.number() })),
  }),
});
export type Preview = z.infer<typeof previewSchema>;

/** `GET /alert-rules/export`, and the body of `POST /alert-rules/import`. */
export const ruleFileSchema = z.strictObject({
  format: z.literal("trunkwatch-rules/1", "This is not a file of Trunkwatch rules"),
  switches: z
    .record(idSchema, lineSchema(300))
    .default({})
    .describe("The name of each switch in a scope, by which another installation finds it"),
  rules: z.array(definitionSchema.extend({ id: idSchema.optional() }).superRefine(checkCondition)).max(MAX_RULES),
});
export type RuleFile = z.infer<typeof ruleFileSchema>;

const namesSchema = z.array(z.string());
export const ruleImportSchema = z.object({
  created: namesSchema,
  updated: namesSchema,
  unchanged: namesSchema,
  warning: z.string().optional().describe("Set where the encoding had to be guessed"),
});
export type RuleImport = z.infer<typeof ruleImportSchema>;
