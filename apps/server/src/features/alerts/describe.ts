import type { Alert } from "@trunkwatch/api/alerts";
import type { Network } from "../../network/snapshots/network.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { labelFor } from "./lookup.ts";
import type { StoredAlert } from "./store.ts";

/** An alert as the API gives it. Names and labels are today's. */
export function describeAlert(network: Network, stored: StoredAlert, symptomCount: number, now: number): Alert {
  const { data, acknowledgement, causeId, incidentSeverity, mutedBy } = stored;
  const { id, name, summary, switchId, kind, component, farEnd, severity, track, rule, trap } = data;
  const view = network.find(switchId);
  const label = labelFor(view, component);
  const resolved = track.state === "resolved";
  // An alarm does not age with the polls, but its clear cannot be expected from a switch that is silent.
  const isUnread = rule && kind ? (view?.isStale(kind, now) ?? true) : view?.reachability === "unreachable";
  return {
    id,
    source: trap ? "trap" : "rule",
    ruleId: rule?.id ?? null,
    name: rule?.title ?? name,
    summary,
    switchId,
    switchName: view?.name ?? data.switchName,
    kind,
    component,
    farEnd,
    label: label?.label ?? null,
    labelNote: label?.note ?? null,
    severity,
    state: track.state,
    acknowledged: acknowledgement !== null,
    muted: mutedBy !== null,
    stale: !resolved && (data.stale || isUnread),
    flapping: track.flapping,
    acknowledgement: acknowledgement && { ...acknowledgement, at: isoTime(acknowledgement.at) },
    mutedBy,
    startedAt: isoTime(track.startedAt),
    firedAt: isoTime(track.firedAt),
    resolvedAt: resolved ? isoTime(track.resolvedAt) : null,
    resolution: resolved ? data.resolution : null,
    firings: track.firings,
    metric: rule?.condition.metric ?? null,
    value: rule?.value ?? null,
    threshold: rule?.condition.threshold ?? null,
    unit: rule?.unit ?? null,
    note: rule?.note ?? null,
    runbookUrl: rule?.runbookUrl ?? null,
    alarm: trap?.alarm ?? null,
    causeId,
    symptomCount,
    incidentSeverity,
  };
}
