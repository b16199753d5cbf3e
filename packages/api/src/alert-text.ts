import { KINDS } from "@trunkwatch/passport/kinds";
import { COMPARISONS, type Condition, METRICS_BY_ID, type Metric, SERVICE_HEALTH } from "./alert-rules.ts";
import type { AlertValue } from "./alerts.ts";

const DIGITS = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });
const BIT_RATES = [
  [1e9, "Gbit/s"],
  [1e6, "Mbit/s"],
  [1e3, "kbit/s"],
] as const;

/** `91.5%`, `1.5 Mbit/s`, `yes`, `two way inside`. Pages and notifications say it alike. */
export function valueText(value: AlertValue, unit?: string | null): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string") return value.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const [scale, name] = (unit === "bit/s" && BIT_RATES.find(([least]) => Math.abs(value) >= least)) || [1, unit ?? ""];
  return `${DIGITS.format(value / scale)}${/^[a-z]/i.test(name) ? " " : ""}${name}`;
}

/** What a metric is measured on. */
export function subjectOfMetric(metric: Metric | undefined): { label: string; plural: string } {
  if (metric?.id === SERVICE_HEALTH) return { label: "Named service", plural: "Named services" };
  return KINDS[metric?.kind ?? "switch"];
}

/** `Utilization above 80%`, `Health is down`. */
export function conditionText({ metric, comparison, threshold }: Condition): string {
  const info = METRICS_BY_ID.get(metric);
  const label = info?.label ?? metric;
  if (typeof threshold === "boolean") return `${label}: ${valueText(threshold === (comparison === "=="))}`;
  return `${label} ${COMPARISONS[comparison]} ${valueText(threshold, info?.unit)}`;
}
