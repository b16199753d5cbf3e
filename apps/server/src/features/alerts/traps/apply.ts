import { SEVERITIES } from "@trunkwatch/api/alerts";
import { humanize } from "@trunkwatch/mib";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import type { AlertChanges } from "../changes.ts";
import { advance, isLive, newTrack, type Track } from "../machine.ts";
import { farEndOf, flapWindowOf } from "../observe.ts";
import type { AlertData } from "../store.ts";
import type { AlarmReport } from "./alarm.ts";
import { attachmentOf } from "./attach.ts";

const MAX_LIVE_ALARMS = 10_000;

/** Alarms of these types say that a component is out of service. The rest tell of load, software or security. */
const STATE_TYPES = ["communications", "equipment", "operator"];

/** The probable causes whose MIB names do not read well as they are. */
const CAUSE_NAMES: Partial<Record<string, string>> = {
  lossOfSignal: "Loss of signal (LOS)",
  lossOfFrame: "Loss of frame (LOF)",
  degradedSignal: "Signal degrade (SD)",
  dteDceInterfaceError: "DTE/DCE interface error",
  commProtocolError: "Communications protocol error",
  commSubsystemFailure: "Communications subsystem failure",
  underlyingResourceUnavail: "Underlying resource unavailable",
};

function nameOf(cause: string | null): string {
  if (!cause || /^\d|^unknown$/.test(cause)) return "Switch alarm";
  return CAUSE_NAMES[cause] ?? humanize(cause);
}

/** An alarm is known by its component and fault code. Messages have no clear, so each wording is its own. */
function identityOf(
  component: string,
  { status, faultCode, comment }: Pick<AlarmReport, "status" | "faultCode" | "comment">,
): string {
  return JSON.stringify([component.toLowerCase(), faultCode, status === "message" && comment]);
}

function factsOf(view: SwitchView, report: AlarmReport, now: number): Omit<AlertData, "track" | "resolution" | "id"> {
  const { node: _node, component, ...alarm } = report;
  const found = attachmentOf(view, component);
  const name = nameOf(alarm.cause);
  const part = found?.isPart ? component : undefined;
  const isStateAlarm = alarm.status === "set" && STATE_TYPES.includes(alarm.type ?? "");
  return {
    switchId: view.id,
    switchName: view.name,
    kind: found?.kind ?? null,
    component: found?.reading.name ?? component,
    farEnd: farEndOf(found?.reading),
    name,
    summary: `${part ? `${part}: ` : ""}${alarm.comment ?? name}`,
    severity: SEVERITIES.find((severity) => severity === alarm.severity) ?? "warning",
    outage: isStateAlarm && component !== "Node" && (found?.isVital ?? true),
    stale: false,
    trap: { alarm: { ...alarm, repeats: 0 }, part, receivedAt: now, confirmed: false },
  };
}

/** Takes one switch's alarm traps, in order, into its alerts. */
export class AlarmBook {
  readonly #live = new Map<string, AlertData>();

  constructor(
    private readonly view: SwitchView,
    live: readonly AlertData[],
    private readonly changes: AlertChanges,
  ) {
    for (const alert of live)
      if (alert.trap) this.#live.set(identityOf(alert.trap.part ?? alert.component, alert.trap.alarm), alert);
  }

  take(report: AlarmReport): "new" | "changed" | "repeat" | "tooManyAlarms" {
    const identity = identityOf(report.component, report);
    const known = this.#live.get(identity);
    const before = known && isLive(known.track, this.changes.now) ? known : undefined;
    if (!before && this.#live.size >= MAX_LIVE_ALARMS) return "tooManyAlarms";
    // A poll may have stood in for a lost clear, after which a set is news.
    const stands = before?.track.state === "firing" && before.track.clearSince === null;
    const isRepeat = before?.trap?.alarm.status === report.status && (report.status !== "set" || stands);
    const after = before && isRepeat ? this.#repeat(before, report) : this.#change(before, report);
    if (after) this.#live.set(identity, after);
    return isRepeat ? "repeat" : before ? "changed" : "new";
  }

  /** A set may come again with another severity or comment. */
  #repeat(before: AlertData, report: AlarmReport): AlertData {
    const latest = report.status === "set" ? { ...before, ...factsOf(this.view, report, this.changes.now) } : before;
    const repeats = (before.trap?.alarm.repeats ?? 0) + 1;
    const trap = latest.trap && {
      ...latest.trap,
      confirmed: before.trap?.confirmed ?? false,
      alarm: { ...latest.trap.alarm, repeats },
    };
    return this.changes.put(before, { ...latest, trap });
  }

  #change(before: AlertData | undefined, report: AlarmReport): AlertData | undefined {
    const { view, changes } = this;
    const { now } = changes;
    const facts = { ...factsOf(view, report, now), id: before?.id ?? newId() };
    const timing = { forMs: 0, flapMs: flapWindowOf(view, null) };
    if (report.status === "set")
      return changes.step(before, facts, advance(before?.track, "breach", now, timing), "clearedBySwitch");
    if (before?.trap) {
      const trap = { ...before.trap, alarm: { ...before.trap.alarm, status: report.status } };
      const step = advance(before.track, "clear", now, timing);
      return changes.step(before, { ...before, trap }, step, "clearedBySwitch", {
        actor: null,
        comment: report.comment,
      });
    }
    // A message, or a clear whose set never came, is over as it arrives. It stays live so that repeats find it.
    const track: Track = { ...newTrack(now), state: "resolved", resolvedAt: now, reopenUntil: now + timing.flapMs };
    const resolution = report.status === "message" ? "message" : "clearedBySwitch";
    return changes.step(undefined, facts, { track, reason: "resolved" }, resolution);
  }
}
