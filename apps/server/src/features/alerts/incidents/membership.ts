import { lockSwitches } from "../../../network/switches/store.ts";
import { type Db, inBatches } from "../../../platform/db/schema.ts";
import type { AlertChanges } from "../changes.ts";
import { rankOf, type StoredAlert } from "../store.ts";
import type { Incident } from "./group.ts";

/** An alert's part in an incident. */
export type Membership = Pick<StoredAlert, "causeId" | "incidentSeverity" | "mutedBy">;

/**
 * An acknowledgement covers the incident as it was. It is withdrawn when the incident becomes graver, and passed on
 * when a better explanation takes over as head with nothing graver to say. Call it before the memberships are stored.
 */
export function reviewAcknowledgement({ head, members }: Incident, next: Membership, changes: AlertChanges): void {
  const { id, outage } = head.data;
  const isGraverThan = ({ incidentSeverity }: StoredAlert): boolean =>
    rankOf(next.incidentSeverity) < rankOf(incidentSeverity);
  if (head.acknowledgement) {
    if (!isGraverThan(head)) return;
    changes.escalate(id, `The incident went from ${head.incidentSeverity} to ${next.incidentSeverity}`);
    head.acknowledgement = null;
    return;
  }
  // Where two incidents merge, the one that nobody had taken up must not pass for attended.
  if (head.causeId !== null || head.data.track.firings > 1 || members.some(({ causeId }) => causeId === id)) return;
  const former = members.find(
    (member) =>
      member.causeId === null && member.acknowledgement && member.acknowledgement.at <= (head.data.track.firedAt ?? 0),
  );
  if (!former?.acknowledgement || isGraverThan(former) || (outage && !former.data.outage)) return;
  changes.inheritAcknowledgement(id, former.acknowledgement, `Carried over from ${former.data.name}`);
  head.acknowledgement = former.acknowledgement;
}

/** Gives each alert its new membership, in memory and in the database. Answers whether anything changed. */
export async function storeMemberships(
  db: Db,
  memberships: ReadonlyMap<StoredAlert, Membership>,
  changes: AlertChanges,
): Promise<boolean> {
  const updates = new Map<string, { membership: Membership; alerts: StoredAlert[]; wereHeads: string[] }>();
  for (const [alert, membership] of memberships) {
    const { causeId, incidentSeverity, mutedBy } = membership;
    if (causeId === alert.causeId && incidentSeverity === alert.incidentSeverity && mutedBy === alert.mutedBy) continue;
    if (mutedBy !== alert.mutedBy && alert.data.track.state === "firing")
      changes.note(alert.data.id, mutedBy ? "muted" : "unmuted", mutedBy);
    const key = JSON.stringify([causeId, incidentSeverity, mutedBy]);
    const update = updates.get(key) ?? { membership, alerts: [], wereHeads: [] };
    updates.set(key, update);
    update.alerts.push(alert);
    if (causeId !== null && alert.causeId === null) update.wereHeads.push(alert.data.id);
    Object.assign(alert, membership);
  }
  if (updates.size === 0) return false;
  await db.transaction().execute(async (transaction) => {
    await lockSwitches(
      transaction,
      [...updates.values()].flatMap(({ alerts }) => alerts.map(({ data }) => data.switchId)),
    );
    const alertsTable = transaction.updateTable("alerts");
    for (const { membership, alerts, wereHeads } of updates.values()) {
      const { causeId: cause_id, incidentSeverity, mutedBy: muted_by } = membership;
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
