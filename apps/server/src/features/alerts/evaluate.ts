import type { AlertValue } from "@trunkwatch/api/alerts";
import type { Reading } from "@trunkwatch/passport/kinds";
import type { PollOutcome } from "../../network/polling/outcome.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { SECOND } from "../../platform/runtime/clock.ts";
import { newId } from "../../platform/runtime/ids.ts";
import type { AlertChanges } from "./changes.ts";
import { isOutage, summaryOf, unitOf } from "./condition.ts";
import { advance } from "./machine.ts";
import { farEndOf, flapWindowOf, observe } from "./observe.ts";
import { conditionOf, followRules } from "./rules/follow.ts";
import { type RuleInForce, rulesInForce } from "./rules/in-force.ts";
import type { StoredRule } from "./rules/store.ts";
import type { AlertData } from "./store.ts";

function markStale(alert: AlertData, changes: AlertChanges): void {
  if (alert.track.state !== "resolved") changes.put(alert, { ...alert, stale: true });
}

function wordingOf(
  rule: StoredRule,
  view: SwitchView,
  reading: Reading,
  value: AlertValue,
  unit: string | null,
): Pick<AlertData, "summary" | "outage"> & { title?: string } {
  const summary = summaryOf(rule, value, unit, reading.reasons);
  const outage = isOutage(rule, value);
  // A node that answers under another name is alive, and explains no trunk that is down.
  const isRenamed = outage && reading.name === "Node" && view.snapshot.status?.otherNode !== undefined;
  return isRenamed ? { summary, outage: false, title: "Node name changed" } : { summary, outage };
}

function evaluateReading(
  inForce: RuleInForce,
  view: SwitchView,
  reading: Reading,
  before: AlertData | undefined,
  changes: AlertChanges,
): void {
  const { rule, metric } = inForce;
  const { verdict, value, excused } = observe(inForce, view, reading);
  if (verdict !== "breach" && (!before || before.track.state === "resolved")) return;
  if (excused || value === null || verdict === "missing") {
    if (before && excused) changes.close(before, "locked");
    else if (before) markStale(before, changes);
    return;
  }

  const timing = { forMs: rule.forSeconds * SECOND, flapMs: flapWindowOf(view, metric.kind) };
  const unit = unitOf(metric, reading);
  // Once clear it keeps the words of its trouble, for the history.
  const told =
    before && verdict === "clear"
      ? { ...before, title: before.rule?.title }
      : wordingOf(rule, view, reading, value, unit);
  const facts = {
    id: before?.id ?? newId(),
    switchId: view.id,
    switchName: view.name,
    kind: metric.kind,
    component: reading.name,
    farEnd: farEndOf(reading),
    name: rule.name,
    summary: told.summary,
    severity: rule.severity,
    outage: told.outage,
    stale: false,
    rule: {
      id: rule.id,
      condition: conditionOf(rule),
      note: rule.note,
      runbookUrl: rule.runbookUrl,
      value,
      unit,
      title: told.title,
    },
  };
  changes.step(before, facts, advance(before?.track, verdict, changes.now, timing), "recovered");
}

/** Holds every rule against what a poll read. `live` are the switch's alerts from before it. */
export function evaluatePoll(
  { after: view, readings }: PollOutcome,
  rules: readonly StoredRule[],
  live: readonly AlertData[],
  changes: AlertChanges,
): void {
  const inForce = rulesInForce(rules, { id: view.id, tags: view.record.settings.tags });
  const byRule = new Map([...inForce.keys()].map((id) => [id, new Map<string, AlertData>()]));
  for (const stored of live) {
    const alert = followRules(stored, rules, inForce, changes);
    if (alert?.rule) byRule.get(alert.rule.id)?.set(alert.component, alert);
  }

  for (const rule of inForce.values()) {
    const unseen = byRule.get(rule.rule.id) ?? new Map<string, AlertData>();
    const read = readings[rule.metric.kind];
    if (!read) {
      if (view.reachability === "unreachable") for (const alert of unseen.values()) markStale(alert, changes);
      continue;
    }
    for (const reading of read) {
      if (rule.watches(reading.name)) evaluateReading(rule, view, reading, unseen.get(reading.name), changes);
      unseen.delete(reading.name);
    }
    // A read that was cut short keeps every component, so these are really gone.
    for (const alert of unseen.values()) changes.close(alert, "componentRemoved");
  }
}
