import { SERVICE_HEALTH } from "@trunkwatch/api/alert-rules";
import type { AlertValue } from "@trunkwatch/api/alerts";
import type { Reading } from "@trunkwatch/passport/kinds";
import type { PollOutcome } from "../../network/polling/outcome.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { SECOND } from "../../platform/runtime/clock.ts";
import { newId } from "../../platform/runtime/ids.ts";
import type { AlertChanges } from "./changes.ts";
import { currentValue, unitOf, verdictOf } from "./condition.ts";
import { findingOf } from "./finding.ts";
import { readingOf } from "./lookup.ts";
import { advance } from "./machine.ts";
import { namedServiceOf } from "./named-services.ts";
import { farEndOf, flapWindowOf, observe } from "./observe.ts";
import { conditionOf, followRules } from "./rules/follow.ts";
import type { RuleInForce, RuleSet } from "./rules/in-force.ts";
import type { AlertData } from "./store.ts";

function markStale(alert: AlertData, changes: AlertChanges): void {
  if (alert.track.state !== "resolved" && !alert.stale) changes.put(alert, { ...alert, stale: true });
}

function evaluateReading(
  inForce: RuleInForce,
  view: SwitchView,
  reading: Reading,
  before: AlertData | undefined,
  changes: AlertChanges,
): void {
  const { rule, metric } = inForce;
  const { verdict, value, excuse } = observe(inForce, view, reading);
  if (verdict !== "breach" && (!before || before.track.state === "resolved")) return;
  if (excuse || value === null || verdict === "missing") {
    if (before && excuse) changes.close(before, excuse);
    else if (before) markStale(before, changes);
    return;
  }

  const service = namedServiceOf(reading);
  const kind = service?.kind ?? metric.kind;
  const timing = { forMs: rule.forSeconds * SECOND, flapMs: flapWindowOf(view, kind) };
  const unit = unitOf(metric, reading);
  // Once clear it keeps the words of its trouble, for the history.
  const { summary, outage, redundant, title } =
    before && verdict === "clear"
      ? { ...before, title: before.rule?.title }
      : findingOf(rule, view, reading, value, unit);
  const { id, note, runbookUrl } = rule;
  const facts = {
    id: before?.id ?? newId(),
    switchId: view.id,
    switchName: view.name,
    kind,
    component: reading.name,
    farEnd: farEndOf(reading),
    name: rule.name,
    summary,
    severity: rule.severity,
    outage,
    redundant,
    stale: false,
    service: service && { id: service.id, label: service.label },
    rule: { id, condition: conditionOf(rule), note, runbookUrl, value, unit, title },
  };
  changes.step(before, facts, advance(before?.track, verdict, changes.now, timing), "recovered");
}

/** `unseen` are the rule's alerts by component. Those left in it afterwards have no reading. */
function evaluateRule(
  inForce: RuleInForce,
  view: SwitchView,
  readings: readonly Reading[],
  unseen: Map<string, AlertData> | undefined,
  changes: AlertChanges,
): void {
  const { rule, metric } = inForce;
  let cleared: AlertValue | null = null;
  for (const reading of readings) {
    const before = unseen?.get(reading.name);
    // Nearly every reading stops here, and most have the value of the one before.
    const value = currentValue(reading, metric.key);
    if (!before && (value === cleared || verdictOf(rule, value) !== "breach")) {
      cleared = value;
      continue;
    }
    if (inForce.watches(reading.name)) evaluateReading(inForce, view, reading, before, changes);
    unseen?.delete(reading.name);
  }
}

/** Checks every rule against what a poll read. `live` are the switch's alerts from before it. */
export function evaluatePoll(
  { after: view, readings }: Pick<PollOutcome, "after" | "readings">,
  namedServices: readonly Reading[],
  rules: RuleSet,
  live: readonly AlertData[],
  changes: AlertChanges,
): void {
  const inForce = rules.inForceOn({ id: view.id, tags: view.record.settings.tags });
  const byRule = new Map<string, Map<string, AlertData>>();
  for (const stored of live) {
    const alert = followRules(stored, rules.all, inForce, changes);
    if (!alert?.rule) continue;
    byRule.set(alert.rule.id, (byRule.get(alert.rule.id) ?? new Map<string, AlertData>()).set(alert.component, alert));
  }

  for (const rule of inForce.values()) {
    const unseen = byRule.get(rule.rule.id);
    // A service is judged at every poll of its home, since its other hops are read elsewhere.
    const read = rule.metric.id === SERVICE_HEALTH ? namedServices : readings[rule.metric.kind];
    if (read) evaluateRule(rule, view, read, unseen, changes);
    for (const alert of unseen?.values() ?? []) {
      const isStillThere = alert.service && alert.kind && readingOf(view, alert.kind, alert.component);
      // A read that was cut short keeps every component, so those that a read lacks are really gone.
      if (read) changes.close(alert, isStillThere ? "serviceChanged" : "componentRemoved");
      else if (view.reachability === "unreachable") markStale(alert, changes);
    }
  }
}
