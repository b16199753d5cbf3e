import { isCurrent, type KindId, valueAt } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { FAMILIES, type Family } from "./names.ts";

// prom-client builds a whole reply in one go, which at 100,000 circuits would hold up every poll and request.
// So readings are written here, a switch at a time.

function label(name: string, value: string): string {
  return `${name}="${value.replace(/[\\"]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}

function header(name: string, help: string): string {
  return `# HELP ${name} ${help.replaceAll("\\", "\\\\")}\n# TYPE ${name} gauge\n`;
}

/** Two switches may have one name. */
function switchLabels(view: SwitchView): string {
  return `${label("switch", view.name)},${label("switch_id", view.id)}`;
}

function samplesOf({ name, kind, key, unitField, divisor }: Family, view: SwitchView): string {
  const start = `${name}{${switchLabels(view)}`;
  let lines = "";
  for (const reading of view.readings(kind)) {
    const value = valueAt(reading, key);
    if (value === null || !isCurrent(reading, key)) continue;
    let labels = kind === "switch" ? "" : `,${label("component", reading.name)}`;
    if (unitField) labels += `,${label("unit", String(valueAt(reading, unitField) ?? ""))}`;
    if (typeof value === "string") lines += `${start}${labels},${label("state", value)}} 1\n`;
    else lines += `${start}${labels}} ${Number(value) / divisor}\n`;
  }
  return lines;
}

function infoOf(view: SwitchView): string {
  const identity = view.snapshot.status?.identity;
  const { host, tags } = view.record.settings;
  const facts = { host, node: view.nodeName, family: identity?.family, model: identity?.model, tags: tags.join(",") };
  const labels = Object.entries(facts).flatMap(([name, value]) => (value ? label(name, value) : []));
  return `trunkwatch_switch_info{${switchLabels(view)},${labels.join(",")}} 1\n`;
}

/** The text format, in pieces. What is stale or unknown has no sample. */
export function* readingMetrics(
  views: readonly SwitchView[],
  kinds: readonly KindId[],
  now: number,
): Generator<string> {
  if (kinds.includes("switch")) {
    yield header("trunkwatch_switch_info", "Switch: its address, model and tags. Always 1.");
    for (const view of views) yield infoOf(view);
  }
  for (const family of FAMILIES.filter(({ kind }) => kinds.includes(kind))) {
    yield header(family.name, family.help);
    for (const view of views) if (!view.isStale(family.kind, now)) yield samplesOf(family, view);
  }
}
