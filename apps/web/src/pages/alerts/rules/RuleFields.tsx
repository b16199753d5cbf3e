import { Checkbox, Input, SegmentedControl, Select, Stack, Textarea, TextInput } from "@mantine/core";
import type { UseFormReturnType } from "@mantine/form";
import { ALERT_METRICS, COMPARISONS, METRICS_BY_ID, type Metric, type Rule } from "@trunkwatch/api/alert-rules";
import { scopeLevel } from "@trunkwatch/api/alert-scope";
import { conditionText, subjectOfMetric, valueText } from "@trunkwatch/api/alert-text";
import type { ReactElement } from "react";
import { formatState } from "../../../format/words.ts";
import { NumberField } from "../../../ui/NumberField.tsx";
import styles from "../alerts.module.css";
import { SEVERITY_OPTIONS } from "../parts.tsx";
import { ScopeField } from "../ScopeField.tsx";
import { conditionFor, hasClearLevel, type RuleValues, ruleErrors, suggestedName } from "./form-values.ts";

type Form = UseFormReturnType<RuleValues>;

const unitText = ({ unit, unitField }: Metric): string | undefined => (unitField ? "cells/s or bit/s" : unit);

const METRIC_OPTIONS = ALERT_METRICS.map((metric) => {
  const unit = metric.type === "number" ? unitText(metric) : "state";
  return { value: metric.id, label: `${subjectOfMetric(metric).label}: ${metric.label}${unit ? ` (${unit})` : ""}` };
});

/** Every word must appear, in any order. */
function matchingMetrics(search: string): typeof METRIC_OPTIONS {
  const words = search.toLowerCase().split(/\s+/);
  return METRIC_OPTIONS.filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)));
}

function Level({
  form,
  name,
  label,
  metric,
}: {
  form: Form;
  name: "threshold" | "clearThreshold";
  label: string;
  metric?: Metric;
}): ReactElement {
  return (
    <NumberField
      label={label}
      placeholder={name === "clearThreshold" ? "The threshold" : undefined}
      unit={metric?.unit}
      autoFocus={name === "threshold" && metric !== undefined}
      {...form.getInputProps(name)}
      // A clear level on the wrong side is pointed out as it is typed.
      error={name === "clearThreshold" ? ruleErrors(form.values)[name] : form.errors[name]}
    />
  );
}

function ConditionFields({ form }: { form: Form }): ReactElement {
  const metric = METRICS_BY_ID.get(form.values.metric);
  const isNumber = !metric || metric.type === "number";
  const comparisons = Object.entries(COMPARISONS).filter(([sign]) => isNumber || sign === "==" || sign === "!=");
  const states =
    metric?.type === "boolean"
      ? [true, false].map((value) => ({ value: String(value), label: valueText(value) }))
      : metric?.states?.map((value) => ({ value, label: formatState(value) }));
  return (
    <>
      <Select
        label="Metric"
        placeholder="Search: trunk utilization, pool used, discards"
        description={metric?.help}
        searchable
        autoFocus={!metric}
        // A list that opens as the page mounts is not yet tied to its field for screen readers.
        openOnFocus={false}
        selectFirstOptionOnChange
        allowDeselect={false}
        nothingFoundMessage="No such metric"
        data={METRIC_OPTIONS}
        filter={({ search }) => matchingMetrics(search)}
        value={form.values.metric || null}
        error={form.errors.metric}
        onChange={(id) => id !== form.values.metric && form.setValues(conditionFor(id ?? ""))}
      />
      <div className={styles.fields}>
        <Select
          label="Condition"
          allowDeselect={false}
          data={comparisons.map(([value, label]) => ({ value, label }))}
          {...form.getInputProps("comparison")}
        />
        {isNumber ? (
          <Level key={metric?.id} form={form} name="threshold" label="Threshold" metric={metric} />
        ) : (
          <Select label="State" allowDeselect={false} data={states} {...form.getInputProps("threshold")} />
        )}
        {hasClearLevel(form.values) && <Level form={form} name="clearThreshold" label="Clears at" metric={metric} />}
      </div>
      <NumberField
        label="For at least"
        description="Such as 90 s, 5 min or 2 h. 0 fires at the first poll."
        unit="min"
        min={0}
        {...form.getInputProps("forMinutes")}
        error={form.errors.forSeconds}
      />
    </>
  );
}

/** `others` are the rules that this one could override. */
export function RuleFields({ form, others }: { form: Form; others: readonly Rule[] }): ReactElement {
  const { metric, scope, overrides } = form.values;
  const wider = others.filter(
    (rule) => rule.metric === metric && (rule.id === overrides || scopeLevel(rule.scope) !== "components"),
  );
  return (
    <Stack gap="sm">
      <ConditionFields form={form} />
      <Input.Wrapper label="Severity" labelElement="div">
        <SegmentedControl aria-label="Severity" fullWidth data={SEVERITY_OPTIONS} {...form.getInputProps("severity")} />
      </Input.Wrapper>
      <ScopeField
        label="Applies to"
        value={scope}
        error={form.errors.scope}
        onChange={(choice) => form.setFieldValue("scope", choice)}
      />
      {METRICS_BY_ID.has(`${METRICS_BY_ID.get(metric)?.kind}.inUse`) && (
        <Checkbox
          label="Include unused"
          description="Also watch those on which no interface, trunk or service is provisioned."
          {...form.getInputProps("includeUnused", { type: "checkbox" })}
        />
      )}
      {wider.length > 0 && (scope.level !== "all" || overrides) && (
        <Select
          label="Overrides"
          placeholder="Nothing: the wider rules apply here too"
          description="The wider rule no longer applies within this rule's scope."
          clearable
          clearButtonProps={{ "aria-label": "Override nothing" }}
          data={wider.map((rule) => ({ value: rule.id, label: `${rule.name} (${conditionText(rule)})` }))}
          {...form.getInputProps("overrides")}
        />
      )}
      <TextInput
        label="Name"
        placeholder={suggestedName(form.values)}
        maxLength={100}
        {...form.getInputProps("name")}
      />
      <Textarea
        label="Note"
        placeholder="What to do about it. Goes into notifications"
        maxLength={2000}
        {...form.getInputProps("note")}
      />
      <TextInput label="Runbook link" type="url" placeholder="https://" {...form.getInputProps("runbookUrl")} />
    </Stack>
  );
}
