import { lockSwitches } from "../../../network/switches/store.ts";
import { type Db, inBatches } from "../../../platform/db/schema.ts";
import { paced } from "../../../platform/runtime/paced.ts";
import type { AlertChanges } from "../changes.ts";
import { rankOf, type StoredAlert } from "../store.ts";
import { SILENCED } from "./muting.ts";

/** An alert's part in an incident. */
export type Membership = Pick<StoredAlert, "causeId" | "incidentSeverity" | "mutedBy">;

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
    // A silence is in the timeline already.
    const isSilenced = mutedBy?.startsWith(SILENCED) ?? false;
    if (mutedBy !== alert.mutedBy && !isSilenced && alert.data.track.state === "firing")
      changes.note(alert.data.id, mutedBy ? "muted" : "unmuted", mutedBy);
    const key = JSON.stringify([causeId, incidentSeverity, mutedBy]);
    const update = updates.get(key) ?? { membership, alerts: [], wereHeads: [] };
    updates.set(key, update);
    update.alerts.push(alert);
    if (causeId !== null && alert.causeId === null) update.wereHeads.push(alert.data.id);
    Object.assign(alert, membership);
  }
  if (updates.size === 0 && changes.isEmpty) return false;
  await db.transaction().execute(async (transaction) => {
    await lockSwitches(
      transaction,
      [...updates.values()].flatMap(({ alerts }) => alerts.map(({ data }) => data.switchId)),
    );
    const alertsTable = transaction.updateTable("alerts");
    for await (const { membership, alerts, wereHeads } of paced(updates.values())) {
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
