import { isCurrent, lineage } from "@trunkwatch/passport/kinds";
import type { PollOutcome } from "../../../network/polling/outcome.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { SECOND } from "../../../platform/runtime/clock.ts";
import type { AlertChanges } from "../changes.ts";
import { type Found, findReading } from "../lookup.ts";
import { advance } from "../machine.ts";
import { flapWindowOf } from "../observe.ts";
import type { AlertData } from "../store.ts";

/** The polled component whose state bears on an alarm. It is `direct` unless it only contains the alarmed one. */
export function witnessOf(view: SwitchView, component: string): (Found & { direct: boolean }) | undefined {
  const own = findReading(view, component);
  const [found] = own ? [own] : lineage(component).flatMap((name) => findReading(view, name) ?? []);
  // That a switch answers says nothing of its alarms.
  return found && found.kind !== "switch" ? { ...found, direct: found === own } : undefined;
}

type Finding = "noEvidence" | "confirmed" | "working" | "gone" | "restarted";

/**
 * A component that was seen in trouble and is now up has recovered. If it was never seen in trouble, only a state alarm
 * is contradicted, and not by the reread that the trap itself set off: the tables may lag behind the trap.
 */
function findingOn(alert: AlertData, { after: view, readings, at, rebooted }: PollOutcome, isReread: boolean): Finding {
  const { trap } = alert;
  if (!trap || trap.receivedAt > at) return "noEvidence";
  const uptimeSeconds = view.snapshot.status?.node.uptimeSeconds ?? null;
  if (rebooted && uptimeSeconds !== null && trap.receivedAt < at - uptimeSeconds * SECOND) return "restarted";
  const witness = witnessOf(view, alert.component);
  if (alert.kind && readings[alert.kind] && witness?.kind !== alert.kind) return "gone";
  if (!witness || !readings[witness.kind] || !isCurrent(witness.reading, "health")) return "noEvidence";
  const { health } = witness.reading;
  if (health !== "up") return health === "unknown" ? "noEvidence" : "confirmed";
  return trap.confirmed || (alert.outage && witness.direct && !isReread) ? "working" : "noEvidence";
}

/** Traps get lost and there is no table of active alarms, so each poll is held against the alarms that are open. */
export function reconcileAlarms(
  outcome: PollOutcome,
  live: readonly AlertData[],
  isReread: boolean,
  changes: AlertChanges,
): void {
  const timing = { forMs: 0, flapMs: flapWindowOf(outcome.after, null) };
  for (const alert of live) {
    const { trap, track } = alert;
    if (!trap || track.state !== "firing") continue;
    const finding = findingOn(alert, outcome, isReread);
    const clear = advance(track, "clear", changes.now, timing);
    // A flapping alarm stays open after its clear, and only a poll can notice that it has settled.
    if (trap.alarm.status === "clear") changes.step(alert, alert, clear, "clearedBySwitch");
    else if (finding === "working") changes.step(alert, alert, clear, "clearedByPoll");
    else if (finding === "restarted") changes.close(alert, "clearedByRestart");
    else if (finding === "gone") changes.close(alert, "componentRemoved");
    else if (finding === "confirmed") {
      const stillSet = advance(track, "breach", changes.now, timing);
      changes.step(alert, { ...alert, trap: { ...trap, confirmed: true } }, stillSet, "clearedByPoll");
    }
  }
}
