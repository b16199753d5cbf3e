import { SECOND } from "../../../platform/runtime/clock.ts";
import { paced } from "../../../platform/runtime/paced.ts";
import { rankOf, type StoredAlert } from "../store.ts";
import { depthOf } from "./depth.ts";
import { type LocatedAlert, relatives } from "./relations.ts";

/** Firing alerts that tell of one failure. */
export interface Incident {
  /** The likeliest cause among the members. */
  head: LocatedAlert;
  /** The head first. */
  members: LocatedAlert[];
  /** Their cause until it recovered, for as long as they have not had the time to follow it. */
  recoveredCause?: StoredAlert;
}

/** What trunks and circuits may take to come back after their cause has. */
const SETTLE_MS = 30 * SECOND;

/** An old reading from a paused switch must not mute what a polled one still reports. A dead switch's symptoms do go quiet. */
const isFrozen = ({ around, data }: LocatedAlert): boolean => around.paused && data.kind !== "switch";

/** The end that receives nothing is nearest to the break. AIS, RAI and far-end error counts only pass the news on. */
function distanceFromBreak({ data, around: { lineAlarms } }: LocatedAlert): number {
  if (data.rule?.condition.metric.includes(".farEnd.")) return 3;
  if (lineAlarms.some((alarm) => alarm !== "ais" && alarm !== "rai")) return 0;
  return lineAlarms.includes("ais") ? 1 : 2;
}

/** Among equals the present head stays, so that an incident keeps its identity and its acknowledgement. */
function headFirst(a: LocatedAlert, b: LocatedAlert): number {
  return (
    Number(isFrozen(a)) - Number(isFrozen(b)) ||
    depthOf(a.data) - depthOf(b.data) ||
    distanceFromBreak(a) - distanceFromBreak(b) ||
    rankOf(a.data.severity) - rankOf(b.data.severity) ||
    Number(!a.data.rule) - Number(!b.data.rule) ||
    Number(a.causeId !== null) - Number(b.causeId !== null) ||
    a.data.track.onsetAt - b.data.track.onsetAt ||
    a.data.id.localeCompare(b.data.id)
  );
}

/** The sets of alerts that are related, directly or through others. */
async function connected(firing: readonly LocatedAlert[]): Promise<LocatedAlert[][]> {
  const relativesOf = relatives(firing);
  const groups = new Map(firing.map((alert) => [alert, [alert]]));
  for await (const alert of paced(firing)) {
    for (const relative of relativesOf(alert)) {
      const [small = [], large = []] = [groups.get(alert) ?? [], groups.get(relative) ?? []].sort(
        (a, b) => a.length - b.length,
      );
      if (small === large) continue;
      for (const member of small) {
        large.push(member);
        groups.set(member, large);
      }
    }
  }
  return [...new Set(groups.values())];
}

/** Whether no read has yet shown that the symptom outlasts a cause which recovered at `resolvedAt`. */
function awaitsRead({ data, around }: LocatedAlert, resolvedAt: number, now: number): boolean {
  // A rate covers the time since the read before, so it shows an outage once more after that has ended.
  const lagMs = typeof data.rule?.value === "number" ? around.readMs : 0;
  const settledAt = resolvedAt + Math.min(SETTLE_MS, around.pollMs) + lagMs;
  return around.readAt < settledAt && now < settledAt + 2 * around.readMs;
}

/** A flapping alert stays open after it has cleared, which is no reason to report it once its cause has gone. */
function mayBeRecovering({ head, members }: Incident, { data: { track } }: StoredAlert, now: number): boolean {
  const { state, resolvedAt } = track;
  if (state === "firing" || resolvedAt === null) return false;
  return (
    awaitsRead(head, resolvedAt, now) ||
    members.every((member) => member.data.track.clearSince !== null || awaitsRead(member, resolvedAt, now))
  );
}

/** `known` must hold the alerts that `firing` name as their causes. */
export async function groupIncidents(
  firing: readonly LocatedAlert[],
  known: ReadonlyMap<string, StoredAlert>,
  now: number,
): Promise<Incident[]> {
  return (await connected(firing)).flatMap((members) => {
    const [head] = members.sort(headFirst);
    if (!head) return [];
    // A head that was a symptom, or has only just fired, may be part of a recovery. One that outranks the cause is news.
    const recoveredCause = [...new Set(members.map(({ causeId }) => causeId))]
      .flatMap((id) => known.get(id ?? "") ?? [])
      .find((cause) => mayBeRecovering({ head, members }, cause, now) && depthOf(cause.data) <= depthOf(head.data));
    return { head, members, recoveredCause };
  });
}

/** Returns the function that finds the outage, if any, of which a pending alert is about to become a symptom. */
export function pendingCauses(incidents: readonly Incident[]): (pending: LocatedAlert) => StoredAlert | undefined {
  const outages = incidents.filter(({ head }) => head.data.outage);
  const incidentOf = new Map(outages.flatMap((incident) => incident.members.map((member) => [member, incident])));
  const relativesOf = relatives([...incidentOf.keys()]);
  return (pending) => {
    const incident = relativesOf(pending)
      .flatMap((relative) => incidentOf.get(relative) ?? [])
      .find(({ head }) => depthOf(head.data) < depthOf(pending.data));
    return incident?.recoveredCause ?? incident?.head;
  };
}
