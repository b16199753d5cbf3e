import { SERVER_ID } from "@trunkwatch/api/alerts";
import { MINUTE } from "../../../platform/runtime/clock.ts";
import type { AlertData, StoredAlert } from "../store.ts";
import type { Surroundings } from "./surroundings.ts";

/** An open alert, with its place in the network. */
export interface Placed extends StoredAlert {
  around: Surroundings;
}

/** The name of a switch's own reading. */
const NODE = "Node";

const placeOf = (switchId: string, component: string): string => `${switchId} ${component.toLowerCase()}`;

/** Two signs of one failure are seen at most this far apart: each switch has its own timetable, and a poll can be lost. */
export const onsetSlackMs = (readMs: number): number => 2 * readMs + MINUTE;

const slackMs = (a: Placed, b: Placed): number => onsetSlackMs(Math.max(a.around.readMs, b.around.readMs));

function beganTogether(a: Placed, b: Placed): boolean {
  return Math.abs(a.data.track.onsetAt - b.data.track.onsetAt) <= slackMs(a, b);
}

/**
 * A component that is polled as down explains whatever goes wrong on it later. A silent or paused switch, or an
 * alarm, explains only what began with it: the switch may be carrying traffic, and later trouble would be news.
 */
function explains(cause: Placed, symptom: Placed): boolean {
  const { outage, rule, kind, track } = cause.data;
  if (!outage) return false;
  if (!rule || kind === "switch" || cause.around.paused) return beganTogether(cause, symptom);
  return symptom.data.track.onsetAt >= track.onsetAt - slackMs(cause, symptom);
}

/** Once the server's link is down, any switch that falls silent afterwards is part of that, and so is its resolver. */
function silences({ data: server }: Placed, { data, around }: Placed): boolean {
  if (data.serverFault === "dns") return server.serverFault === "link";
  if (around.silence !== server.serverFault) return false;
  return around.silence === "dns" || data.track.onsetAt >= server.track.onsetAt;
}

/** Whether the alerts at the two ends of a link say the same. */
function mirrors(far: Placed, near: Placed): boolean {
  const sameRule = near.data.rule !== undefined && near.data.rule.id === far.data.rule?.id;
  return explains(far, near) || (sameRule && beganTogether(far, near));
}

function isSameAlarm(far: Placed, near: Placed): boolean {
  return far.data.trap?.alarm.faultCode === near.data.trap?.alarm.faultCode && beganTogether(far, near);
}

/** Two levels of one metric, or any two signs that a pool is short of bandwidth. The graver one heads them. */
function isSameMatter({ data: other }: Placed, { data }: Placed): boolean {
  // The same alarm, taken in by both entries of a node that was added twice.
  if (data.trap && other.switchId !== data.switchId)
    return other.component === data.component && other.trap?.alarm.faultCode === data.trap.alarm.faultCode;
  if (data.kind === "cacPool" && other.trap?.alarm.type === "qualityOfService") return true;
  if (other.component !== data.component || !data.rule) return false;
  return data.kind === "cacPool" || data.rule.condition.metric === other.rule?.condition.metric;
}

/** Alerts on one component that share this key have the same relatives. */
function equivalenceKey({ rule, trap, serverFault, outage, track, switchId }: AlertData): string {
  return `${switchId} ${rule?.id ?? trap?.alarm.type ?? serverFault} ${outage} ${Math.floor(track.onsetAt / MINUTE)}`;
}

/** Returns the function that finds which of `candidates` belong to the same failure as an alert. */
export function relatives(candidates: readonly Placed[]): (alert: Placed) => Placed[] {
  // Only one of each set of equivalent alerts is indexed, so that a storm of alarms is not compared pair by pair.
  const byPlace = new Map<string, Map<string, Placed>>();
  for (const candidate of candidates) {
    for (const name of candidate.around.names) {
      const place = placeOf(candidate.around.nodeId, name);
      byPlace.set(
        place,
        (byPlace.get(place) ?? new Map<string, Placed>()).set(equivalenceKey(candidate.data), candidate),
      );
    }
  }
  const at = (switchId: string, name: string | null): Placed[] => [
    ...(byPlace.get(placeOf(switchId, name ?? ""))?.values() ?? []),
  ];

  return (alert) => {
    const { data, around } = alert;
    const serverFaults = at(SERVER_ID, NODE).filter((server) => silences(server, alert));
    if (data.serverFault) return serverFaults;
    const near = [...around.names, ...around.carriers, NODE].flatMap((name) => at(around.nodeId, name));
    const farEnds = data.outage || data.kind !== "atmInterface" ? around.farEnds : [];
    const underFarEnds = data.trap?.alarm.faultCode
      ? around.farEnds.flatMap(({ switchId, carriers }) => carriers.flatMap((name) => at(switchId, name)))
      : [];
    return [
      ...serverFaults,
      ...underFarEnds.filter((far) => isSameAlarm(far, alert)),
      ...near.filter((other) => isSameMatter(other, alert)),
      ...[...near, ...farEnds.flatMap(({ switchId }) => at(switchId, NODE))].filter((cause) => explains(cause, alert)),
      ...farEnds.flatMap(({ switchId, component }) => at(switchId, component)).filter((far) => mirrors(far, alert)),
    ].filter((other) => other !== alert);
  };
}

const SERVER_DEPTHS = { link: -2, dns: -1 };
const DEPTHS: Partial<Record<string, number>> = {
  switch: 0,
  card: 1,
  atmInterface: 2,
  frameRelayInterface: 2,
  trunk: 3,
};
const OTHER_DEPTH = 4;
const ONLY_REPORTED = 1000;
const NO_OUTAGE = 2000;

/** Lower is nearer to the root of a failure. What a poll found down comes before what only a trap reports. */
export function depthOf({ outage, rule, kind, component, serverFault }: AlertData): number {
  if (serverFault) return SERVER_DEPTHS[serverFault];
  if (!outage) return NO_OUTAGE;
  const isPort = kind === null && component.startsWith("Lp/");
  const depth = DEPTHS[isPort ? "card" : (kind ?? "")] ?? OTHER_DEPTH + component.split(" ").length;
  return rule ? depth : ONLY_REPORTED + depth;
}
