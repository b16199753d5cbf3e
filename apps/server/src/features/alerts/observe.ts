import type { AlertValue } from "@trunkwatch/api/alerts";
import { Attached } from "@trunkwatch/passport/compact";
import { isUnused, KIND_IDS, KINDS, type KindId, type Reading } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { intervalMs } from "../../network/switches/timetable.ts";
import { currentValue, isExcusedByLock, verdictOf } from "./condition.ts";
import { flapWindowMs, type Verdict } from "./machine.ts";
import type { RuleInForce } from "./rules/in-force.ts";

const lockedByView = new Attached<SwitchView, Set<string>>();

function lockedNames(view: SwitchView): Set<string> {
  let names = lockedByView.get(view);
  if (!names) {
    const readings = KIND_IDS.filter((kind) => view.counts(kind).locked > 0).flatMap((kind) => view.readings(kind));
    names = new Set(readings.filter(({ health }) => health === "locked").flatMap(namesOf));
    lockedByView.set(view, names);
  }
  return names;
}

/** What rides on a card names the card's logical processors. */
export function namesOf(reading: Reading): string[] {
  if (!("provisionedProcessors" in reading)) return [reading.name];
  const running = reading.processors ?? [];
  return [reading.name, ...(running.length > 0 ? running : (reading.provisionedProcessors ?? []))];
}

/** Locked, or down on top of something that is. */
export function isLocked(view: SwitchView, reading: Reading): boolean {
  if (reading.health === "locked") return true;
  return reading.health === "down" && (reading.dependsOn ?? []).some((name) => lockedNames(view).has(name));
}

export const ignoresUnused = ({ rule, metric }: RuleInForce): boolean => !rule.includeUnused && metric.key !== "inUse";

export interface Observation {
  verdict: Verdict;
  value: AlertValue | null;
  /** Why the rule does not apply, whatever the value. */
  excuse: "locked" | "unused" | null;
}

export function observe(inForce: RuleInForce, view: SwitchView, reading: Reading): Observation {
  const { rule, metric } = inForce;
  const value = currentValue(reading, metric.key);
  if (isExcusedByLock(rule) && isLocked(view, reading)) return { verdict: "clear", value, excuse: "locked" };
  if (isUnused(reading) && ignoresUnused(inForce)) return { verdict: "clear", value, excuse: "unused" };
  return { verdict: verdictOf(rule, value), value, excuse: null };
}

export function flapWindowOf({ record }: SwitchView, kind: KindId | null): number {
  return flapWindowMs(intervalMs(record, "state"), intervalMs(record, kind ? KINDS[kind].tier : "state"));
}

export function farEndOf(reading: Reading | undefined): string | null {
  return reading && "remoteSource" in reading ? reading.remoteNode : null;
}
