import type { Services } from "../../../network/services.ts";
import { paced } from "../../../platform/runtime/paced.ts";
import { ownTurn } from "../../../platform/runtime/turns.ts";
import { serviceCatalog } from "../../services/index.ts";
import { AlertChanges } from "../changes.ts";
import { loadWindows } from "../maintenance/store.ts";
import { siteOf } from "../scope.ts";
import { alertsById, openAlerts, type StoredAlert, silencedAlerts, worstSeverity } from "../store.ts";
import { groupIncidents, type Incident, pendingCauses } from "./group.ts";
import { type Hold, holdOf } from "./hold.ts";
import { type Membership, storeMemberships } from "./membership.ts";
import { incidentMuteReason, muteReason, silenceReason } from "./muting.ts";
import { linkWitnesses } from "./no-answer.ts";
import { type LocatedAlert, relatives } from "./relations.ts";
import { checkServer } from "./server-faults.ts";
import { locatorOf } from "./surroundings.ts";
import { type EarlierAlerts, recurrenceKey, reviewTakeover } from "./takeover.ts";

export interface OpenIncident extends Incident {
  hold: Hold | undefined;
}

/** The open alerts, once those about the server itself are up to date. */
async function currentAlerts(services: Services, now: number): Promise<StoredAlert[]> {
  const stored = await openAlerts(services.db);
  const open = stored.map(({ data }) => data);
  await ownTurn();
  if (!(await checkServer(services, open, now))) return stored;
  services.bus.publish({ topics: ["alerts"] });
  return openAlerts(services.db);
}

function withHolds({ network }: Services, incidents: Incident[], pending: LocatedAlert[], now: number): OpenIncident[] {
  const pendingRelativesOf = relatives(pending);
  const witnesses = {
    ofLink: linkWitnesses(network.all()),
    wasAskedSince(switchId: string, time: number): boolean {
      const view = network.find(switchId);
      return view?.reachability !== "reachable" || Date.parse(view.snapshot.status?.lastPoll.at ?? "") >= time;
    },
  };
  return incidents.map((incident) => ({
    ...incident,
    hold: holdOf(incident.head, pendingRelativesOf(incident.head), witnesses, now),
  }));
}

async function earlierAlerts({ db }: Services, open: readonly StoredAlert[], now: number): Promise<EarlierAlerts> {
  const causes = new Map(open.map((alert) => [alert.data.id, alert]));
  const resolvedIds = open.flatMap(({ causeId }) => (causeId === null || causes.has(causeId) ? [] : causeId));
  for (const cause of await alertsById(db, resolvedIds)) causes.set(cause.data.id, cause);
  const silenced = await silencedAlerts(db, now);
  return { causes, silenced: new Map(silenced.map((alert) => [recurrenceKey(alert.data), alert])) };
}

/** `muted` knows of everything but silences, since this pass may end or move those. */
function membershipsOf(
  incident: Incident,
  muted: (alert: LocatedAlert) => string | null,
  earlier: EarlierAlerts,
  changes: AlertChanges,
): [LocatedAlert, Membership][] {
  const { head, members, recoveredCause } = incident;
  const ownReason = (alert: LocatedAlert): string | null => muted(alert) ?? silenceReason(alert, changes.now);
  const allMuted = incidentMuteReason(incident, muted);
  const counted = members.filter((alert) => allMuted !== null || alert === head || ownReason(alert) === null);
  const severity = worstSeverity(counted.map(({ data }) => data));
  if (!recoveredCause) reviewTakeover(incident, severity, earlier, changes);
  const incidentReason = allMuted ?? silenceReason(head, changes.now);
  const causeId = (recoveredCause ?? head).data.id;
  return members.map((alert) => [
    alert,
    alert === head && !recoveredCause
      ? { causeId: null, incidentSeverity: severity, mutedBy: incidentReason }
      : { causeId, incidentSeverity: alert.data.severity, mutedBy: incidentReason ?? ownReason(alert) },
  ]);
}

/** Works out, and stores, which open alerts belong together and which are muted. Run it under a lock. */
export async function surveyIncidents(services: Services, now: number): Promise<OpenIncident[]> {
  const { db, bus, network } = services;
  await serviceCatalog(services).settled();
  const open = await locatorOf(services).locate(await currentAlerts(services, now));
  if (open.length === 0) return [];
  const pending = open.filter(({ data }) => data.track.state === "pending");
  const firing = open.filter(({ data }) => data.track.state === "firing");
  const earlier = await earlierAlerts(services, open, now);
  await ownTurn();
  const incidents = await groupIncidents(firing, earlier.causes, now);

  const windows = (await loadWindows(db, now)).filter(({ active }) => active);
  const muted = (alert: LocatedAlert): string | null => muteReason(alert, windows, (id) => siteOf(network, id));
  const changes = new AlertChanges(now);
  const memberships = new Map<LocatedAlert, Membership>();
  for await (const incident of paced(incidents))
    for (const [alert, membership] of membershipsOf(incident, muted, earlier, changes))
      memberships.set(alert, membership);
  // One that fires just as its cause recovers is then known to be part of that recovery.
  const causeOf = pendingCauses(pending.length > 0 ? incidents : []);
  for (const alert of pending) {
    const mutedBy = muted(alert) ?? silenceReason(alert, now);
    memberships.set(alert, {
      causeId: causeOf(alert)?.data.id ?? null,
      incidentSeverity: alert.data.severity,
      mutedBy,
    });
  }
  if (await storeMemberships(db, memberships, changes)) bus.publish({ topics: ["alerts"] });
  return withHolds(services, incidents, pending, now);
}
