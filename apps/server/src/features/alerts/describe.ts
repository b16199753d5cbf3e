import type { Alert, AlertEvent } from "@trunkwatch/api/alerts";
import type { Network } from "../../network/snapshots/network.ts";
import type { Tables } from "../../platform/db/schema.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { labelFor } from "./lookup.ts";
import { activeSilence, type StoredAlert } from "./store.ts";

/** An alert as the API gives it. Names and labels are today's. The caller fills in `affects`. */
export function describeAlert(network: Network, stored: StoredAlert, symptomCount: number, now: number): Alert {
  const { data, acknowledgement, causeId, incidentSeverity, mutedBy } = stored;
  const { id, name, summary, switchId, kind, component, farEnd, severity, track, rule, trap } = data;
  const { assignee, ticket, lastComment } = stored.handover;
  const silence = activeSilence(stored, now);
  const view = network.find(switchId);
  const label = labelFor(view, component);
  const resolved = track.state === "resolved";
  // An alarm does not age with the polls, but its clear cannot be expected from a switch that is silent.
  const isUnread =
    rule && kind ? (view?.isStale(data.service ? "switch" : kind, now) ?? true) : view?.reachability === "unreachable";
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
    label: data.service?.label ?? label?.label ?? null,
    labelNote: label?.note ?? null,
    severity,
    state: track.state,
    outage: data.outage,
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
    serviceId: data.service?.id ?? null,
    affects: null,
    assignee,
    ticket,
    silence: silence && !resolved ? { by: silence.by, until: isoTime(silence.until) } : null,
    lastComment: lastComment && { ...lastComment, at: isoTime(lastComment.at) },
  };
}

export function describeEvent({ alert_id, at, ...event }: Tables["alert_events"]): AlertEvent {
  return { ...event, alertId: alert_id, at: isoTime(at) };
}
