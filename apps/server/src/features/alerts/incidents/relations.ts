import { SERVER_ID } from "@trunkwatch/api/alerts";
import { MINUTE } from "../../../platform/runtime/clock.ts";
import { isLineKind } from "../lookup.ts";
import { type AlertData, rankOf, type StoredAlert } from "../store.ts";
import type { Surroundings } from "./surroundings.ts";

/** An open alert, with its place in the network. */
export interface LocatedAlert extends StoredAlert {
  around: Surroundings;
}

/** The name of a switch's own reading. */
const NODE = "Node";

const HARDWARE_METRICS = ["shelf.hardwareFailed", "shelf.backplaneDown"];
const HARDWARE_ALARM_TYPES = ["equipment", "environmental"];

const metricOf = ({ rule }: AlertData): string => rule?.condition.metric ?? "";

/** Two signs of one failure are seen at most this far apart: each switch has its own timetable, and a poll can be lost. */
export const onsetSlackMs = (readMs: number): number => 2 * readMs + MINUTE;

const slackMs = (a: LocatedAlert, b: LocatedAlert): number => onsetSlackMs(Math.max(a.around.readMs, b.around.readMs));

const latestOnset = ({ data: { track } }: LocatedAlert): number => track.returnedAt ?? track.onsetAt;

function beganTogether(a: LocatedAlert, b: LocatedAlert): boolean {
  const gap = Math.min(
    Math.abs(a.data.track.onsetAt - b.data.track.onsetAt),
    Math.abs(latestOnset(a) - latestOnset(b)),
  );
  return gap <= slackMs(a, b);
}

/**
 * A component that is polled as down explains whatever goes wrong on it later. A silent or paused switch, or an
 * alarm, explains only what began with it: the switch may be carrying traffic, and later trouble would be news.
 */
function explains(cause: LocatedAlert, symptom: LocatedAlert): boolean {
  const { outage, redundant, rule, kind, track, service } = cause.data;
  if (service || !(outage || redundant)) return false;
  const { failedChannels } = cause.around;
  const isOn = (name: string): boolean => symptom.around.carriers.includes(name);
  const isElsewhereOnPort = symptom.data.kind !== "port" && symptom.data.switchId === cause.data.switchId;
  if (failedChannels.length > 0 && isElsewhereOnPort && !failedChannels.some(isOn)) return false;
  if (!rule || kind === "switch" || cause.around.paused) return beganTogether(cause, symptom);
  return latestOnset(symptom) >= track.onsetAt - slackMs(cause, symptom);
}

/** Once the server's link is down, any switch that falls silent afterwards is part of that, and so is its resolver. */
function cutsOff({ data: server }: LocatedAlert, { data, around }: LocatedAlert): boolean {
  if (data.serverFault === "dns") return server.serverFault === "link";
  if (around.suspectedFault !== server.serverFault) return false;
  return around.suspectedFault === "dns" || data.track.onsetAt >= server.track.onsetAt;
}

/** Whether the alerts at the two ends of a link say the same. */
function mirrors(far: LocatedAlert, near: LocatedAlert): boolean {
  const sameRule = near.data.rule !== undefined && near.data.rule.id === far.data.rule?.id;
  return explains(far, near) || (sameRule && beganTogether(far, near));
}

/** One break shows as LOS at one end and RAI at the other, and one noisy span as near-end and far-end errors. */
function facesSameLine(far: LocatedAlert, near: LocatedAlert): boolean {
  const [farMetric, nearMetric] = [metricOf(far.data), metricOf(near.data)];
  if (farMetric !== nearMetric && farMetric.replace(".farEnd.", ".") === nearMetric) return true;
  return (isLineKind(far.data.kind) || (far.data.kind === "card" && far.data.outage)) && beganTogether(far, near);
}

function isSameAlarm(far: LocatedAlert, near: LocatedAlert): boolean {
  return far.data.trap?.alarm.faultCode === near.data.trap?.alarm.faultCode && beganTogether(far, near);
}

/** A failed fabric card shows in both metrics, and sends an alarm. */
function isHardwareFault(alert: AlertData): boolean {
  if (!alert.trap) return HARDWARE_METRICS.includes(metricOf(alert));
  return alert.kind === "shelf" && HARDWARE_ALARM_TYPES.includes(alert.trap.alarm.type ?? "");
}

const isLinkLoss = ({ kind, rule }: AlertData): boolean => kind === "imaGroup" && rule !== undefined;

/** Two levels of one metric, or two signs of one fault in a line, a group or a pool. The deeper or graver heads them. */
function isSameProblem(otherAlert: LocatedAlert, alert: LocatedAlert): boolean {
  const [other, data] = [otherAlert.data, alert.data];
  // The same alarm, taken in by both entries of a node that was added twice.
  if (data.trap && other.switchId !== data.switchId)
    return other.component === data.component && other.trap?.alarm.faultCode === data.trap.alarm.faultCode;
  if (data.kind === "cacPool" && other.trap?.alarm.type === "qualityOfService") return true;
  if (data.kind === "cacPool" && isLinkLoss(other)) return beganTogether(otherAlert, alert);
  if (other.component !== data.component) return false;
  if (isLineKind(data.kind)) return true;
  if (!data.rule) return false;
  if (data.kind === "cacPool" || metricOf(data) === metricOf(other)) return true;
  if (!isHardwareFault(data) || !isHardwareFault(other)) return false;
  const namesSamePart = other.trap?.alarm.cause === "powerProblem" && data.summary.includes("Power");
  return namesSamePart || beganTogether(otherAlert, alert);
}

/** Of the failures along a service's route, the one that began nearest in time. Two causes stay two incidents. */
function likeliestCause(candidates: readonly LocatedAlert[], alert: LocatedAlert): LocatedAlert[] {
  const gapOf = (cause: LocatedAlert): number => Math.abs(latestOnset(cause) - latestOnset(alert));
  return candidates
    .filter((cause) => cause !== alert && cause.data.outage && explains(cause, alert))
    .sort(
      (a, b) =>
        Number(!a.data.rule) - Number(!b.data.rule) || gapOf(a) - gapOf(b) || a.data.id.localeCompare(b.data.id),
    )
    .slice(0, 1);
}

/**
 * A pool that refuses a service's hop is its cause. Where the pool's incident is as grave without it, the service
 * stays apart: as one more symptom, its outage would be notified to nobody.
 */
function refusingPool(onPool: readonly LocatedAlert[], service: LocatedAlert): LocatedAlert[] {
  if (onPool.some(({ data }) => !data.service && rankOf(data.severity) <= rankOf(service.data.severity))) return [];
  return onPool.filter((pool) => metricOf(pool.data) === "cacPool.waitingConnections" && beganTogether(pool, service));
}

/** Alerts on one component that share this key have the same relatives. */
function equivalenceKey({ rule, trap, serverFault, outage, track, switchId }: AlertData): string {
  return `${switchId} ${rule?.id ?? trap?.alarm.type ?? serverFault} ${outage} ${Math.floor(track.onsetAt / MINUTE)}`;
}

/** Returns the function that finds which of `candidates` belong to the same failure as an alert. */
export function relatives(candidates: readonly LocatedAlert[]): (alert: LocatedAlert) => LocatedAlert[] {
  // Only one of each set of equivalent alerts is indexed, so that a storm of alarms is not compared pair by pair.
  const bySwitch = new Map<string, Map<string, Map<string, LocatedAlert>>>();
  for (const candidate of candidates) {
    const { nodeId, names } = candidate.around;
    const byName = bySwitch.get(nodeId) ?? new Map<string, Map<string, LocatedAlert>>();
    bySwitch.set(nodeId, byName);
    const key = equivalenceKey(candidate.data);
    for (const name of names.map((one) => one.toLowerCase()))
      byName.set(name, (byName.get(name) ?? new Map<string, LocatedAlert>()).set(key, candidate));
  }
  function on(switchId: string, names: readonly (string | null)[]): LocatedAlert[] {
    const byName = bySwitch.get(switchId);
    const found: LocatedAlert[] = [];
    for (const name of byName ? names : [])
      for (const alert of byName?.get(name?.toLowerCase() ?? "")?.values() ?? []) found.push(alert);
    return found;
  }

  function acrossLinks(alert: LocatedAlert): LocatedAlert[] {
    const { data, around } = alert;
    const isLine = isLineKind(data.kind);
    const isAlarm = Boolean(data.trap?.alarm.faultCode);
    return around.farEnds.flatMap(({ switchId, component, carriers }) => {
      // The load on an interface says nothing of its neighbour.
      const sharesFate = data.outage || data.kind !== "atmInterface";
      const underneath = isLine || isAlarm ? on(switchId, carriers) : [];
      return [
        ...underneath.filter((far) => (isAlarm && isSameAlarm(far, alert)) || (isLine && facesSameLine(far, alert))),
        ...on(switchId, sharesFate ? [NODE] : []).filter((far) => explains(far, alert)),
        ...on(switchId, sharesFate && !isLine ? [component] : []).filter((far) => mirrors(far, alert)),
      ];
    });
  }

  return (alert) => {
    const { data, around } = alert;
    const serverFaults = on(SERVER_ID, [NODE]).filter((server) => cutsOff(server, alert));
    if (data.serverFault) return serverFaults;
    const near = on(around.nodeId, [...around.names, ...around.carriers, NODE]);
    const sameProblem = near.filter((other) => other !== alert && isSameProblem(other, alert));
    if (around.route.length > 0) {
      const alongRoute = around.route.flatMap(({ switchId, names }) => on(switchId, [...names, NODE]));
      const causes = likeliestCause([...near, ...alongRoute], alert);
      const onPool = around.route.flatMap(({ switchId, refusedBy }) => on(switchId, refusedBy));
      return [...sameProblem, ...(causes.length > 0 ? causes : refusingPool(onPool, alert).slice(0, 1))];
    }
    const causes = [...near.filter((cause) => explains(cause, alert)), ...acrossLinks(alert)];
    return [...serverFaults, ...sameProblem, ...causes.filter((other) => other !== alert)];
  };
}
