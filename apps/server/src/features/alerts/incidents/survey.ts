import type { Severity } from "@trunkwatch/api/alerts";
import type { Services } from "../../../network/services.ts";
import { lockSwitches } from "../../../network/switches/store.ts";
import { type Db, inBatches } from "../../../platform/db/schema.ts";
import { AlertChanges } from "../changes.ts";
import { loadWindows } from "../maintenance/store.ts";
import { siteOf } from "../scope.ts";
import { alertsById, openAlerts, rankOf, type StoredAlert } from "../store.ts";
import { groupIncidents, type Incident } from "./group.ts";
import { type Hold, holdOf } from "./hold.ts";
import { muteReason } from "./muting.ts";
import { type Placed, relatives } from "./relations.ts";
import { surveyor } from "./surroundings.ts";

export interface OpenIncident extends Incident {
  hold: Hold | undefined;
}

type Standing = Pick<StoredAlert, "causeId" | "incidentSeverity" | "mutedBy">;

function worstOf(alerts: readonly Placed[]): Severity {
  return alerts.reduce<Severity>(
    (worst, { data }) => (rankOf(data.severity) < rankOf(worst) ? data.severity : worst),
    "warning",
  );
}

/** Gives each alert its new standing, in memory and in the database. Answers whether any changed. */
async function storeStandings(db: Db, standings: ReadonlyMap<Placed, Standing>, now: number): Promise<boolean> {
  const changes = new AlertChanges(now);
  const updates = new Map<string, { standing: Standing; alerts: Placed[]; wereHeads: string[] }>();
  for (const [alert, standing] of standings) {
    const { causeId, incidentSeverity, mutedBy } = standing;
    if (causeId === alert.causeId && incidentSeverity === alert.incidentSeverity && mutedBy === alert.mutedBy) continue;
    if (mutedBy !== alert.mutedBy && alert.data.track.state === "firing")
      changes.note(alert.data.id, mutedBy ? "muted" : "unmuted", mutedBy);
    const key = JSON.stringify([causeId, incidentSeverity, mutedBy]);
    const update = updates.get(key) ?? { standing, alerts: [], wereHeads: [] };
    updates.set(key, update);
    update.alerts.push(alert);
    if (causeId !== null && alert.causeId === null) update.wereHeads.push(alert.data.id);
    Object.assign(alert, standing);
  }
  if (updates.size === 0) return false;
  await db.transaction().execute(async (transaction) => {
    await lockSwitches(
      transaction,
      [...updates.values()].flatMap(({ alerts }) => alerts.map(({ data }) => data.switchId)),
    );
    const alertsTable = transaction.updateTable("alerts");
    for (const { standing, alerts, wereHeads } of updates.values()) {
      const { causeId: cause_id, incidentSeverity, mutedBy: muted_by } = standing;
      const columns = { cause_id, incident_rank: rankOf(incidentSeverity), muted_by };
      for (const batch of inBatches(alerts.map(({ data }) => data.id)))
        await alertsTable.set(columns).where("id", "in", batch).execute();
      // The past symptoms of a former head follow it, so that incidents stay one level deep.
      for (const batch of inBatches(wereHeads))
        await alertsTable
          .set({ cause_id })
          .where("cause_id", "in", batch)
          .where("state", "=", "resolved")
          .where("id", "!=", cause_id)
          .execute();
    }
    await changes.write(transaction);
  });
  return true;
}

/** Works out, and stores, which open alerts belong together and which are muted. Run it under a lock. */
export async function surveyIncidents({ db, bus, network }: Services, now: number): Promise<OpenIncident[]> {
  const stored = await openAlerts(db);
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
  const standings = new Map<Placed, Standing>();
  for (const alert of pending)
    standings.set(alert, { causeId: null, incidentSeverity: alert.data.severity, mutedBy: muted(alert) });
  for (const { head, members, recoveredCause } of incidents) {
    const headMuted = muted(head);
    for (const alert of members) {
      const isCause = alert === head && !recoveredCause;
      standings.set(alert, {
        causeId: isCause ? null : (recoveredCause ?? head).data.id,
        incidentSeverity: isCause ? worstOf(members) : alert.data.severity,
        mutedBy: headMuted ?? muted(alert),
      });
    }
  }
  if (await storeStandings(db, standings, now)) bus.publish({ topics: ["alerts"] });

  const pendingRelativesOf = relatives(pending);
  function wasAskedSince(switchId: string, time: number): boolean {
    const view = network.find(switchId);
    return view?.reachability !== "reachable" || Date.parse(view.snapshot.status?.lastPoll.at ?? "") >= time;
  }
  return incidents.map((incident) => ({
    ...incident,
    hold: holdOf(incident.head, pendingRelativesOf(incident.head), wasAskedSince, now),
  }));
}
