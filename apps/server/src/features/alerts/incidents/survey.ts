import type { Services } from "../../../network/services.ts";
import { AlertChanges } from "../changes.ts";
import { loadWindows } from "../maintenance/store.ts";
import { siteOf } from "../scope.ts";
import { alertsById, openAlerts, type StoredAlert, worstSeverity } from "../store.ts";
import { groupIncidents, type Incident } from "./group.ts";
import { type Hold, holdOf } from "./hold.ts";
import { type Membership, reviewAcknowledgement, storeMemberships } from "./membership.ts";
import { incidentMuteReason, muteReason } from "./muting.ts";
import { type Placed, relatives } from "./relations.ts";
import { checkServer } from "./server-faults.ts";
import { linkWitnesses } from "./silence.ts";
import { surveyor } from "./surroundings.ts";

export interface OpenIncident extends Incident {
  hold: Hold | undefined;
}

/** The open alerts, once those about the server itself are up to date. */
async function currentAlerts(services: Services, now: number): Promise<StoredAlert[]> {
  const stored = await openAlerts(services.db);
  const open = stored.map(({ data }) => data);
  if (!(await checkServer(services, open, now))) return stored;
  services.bus.publish({ topics: ["alerts"] });
  return openAlerts(services.db);
}

function withHolds({ network }: Services, incidents: Incident[], pending: Placed[], now: number): OpenIncident[] {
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

/** Works out, and stores, which open alerts belong together and which are muted. Run it under a lock. */
export async function surveyIncidents(services: Services, now: number): Promise<OpenIncident[]> {
  const { db, bus, network } = services;
  const stored = await currentAlerts(services, now);
  if (stored.length === 0) return [];
  const surroundingsOf = surveyor(network);
  const open = stored.map((alert): Placed => ({ ...alert, around: surroundingsOf(alert.data) }));
  const pending = open.filter(({ data }) => data.track.state === "pending");
  const firing = open.filter(({ data }) => data.track.state === "firing");
  const causes = await alertsById(
    db,
    firing.flatMap(({ causeId }) => causeId ?? []),
  );
  const incidents = groupIncidents(firing, new Map(causes.map((cause) => [cause.data.id, cause])), now);

  const windows = (await loadWindows(db, now)).filter(({ active }) => active);
  const muted = (alert: Placed): string | null => muteReason(alert, windows, (id) => siteOf(network, id));
  const changes = new AlertChanges(now);
  const memberships = new Map<Placed, Membership>();
  for (const alert of pending)
    memberships.set(alert, { causeId: null, incidentSeverity: alert.data.severity, mutedBy: muted(alert) });
  for (const incident of incidents) {
    const { head, members, recoveredCause } = incident;
    const allMuted = incidentMuteReason(incident, muted);
    for (const alert of members) {
      const causeId = (recoveredCause ?? head).data.id;
      memberships.set(alert, { causeId, incidentSeverity: alert.data.severity, mutedBy: allMuted ?? muted(alert) });
    }
    if (recoveredCause) continue;
    const counted = members.filter((alert) => allMuted !== null || memberships.get(alert)?.mutedBy === null);
    const asHead = {
      causeId: null,
      incidentSeverity: worstSeverity(counted.map(({ data }) => data)),
      mutedBy: allMuted,
    };
    reviewAcknowledgement(incident, asHead, changes);
    memberships.set(head, asHead);
  }
  if (await storeMemberships(db, memberships, changes)) bus.publish({ topics: ["alerts"] });
  return withHolds(services, incidents, pending, now);
}
