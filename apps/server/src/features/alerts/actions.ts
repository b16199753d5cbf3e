import type { Services } from "../../network/services.ts";
import { lockSwitches } from "../../network/switches/store.ts";
import type { Db } from "../../platform/db/schema.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { ALERT_TOPICS, AlertChanges, acknowledgedColumns, NOT_ACKNOWLEDGED, type Remark } from "./changes.ts";
import { alertsById, type StoredAlert } from "./store.ts";

export const noSuchAlert = (): HttpError => new HttpError(404, "There is no such alert");

/** Acts on those of the alerts that are still open. Answers how many `act` changed. */
async function actOn(
  { db, bus, clock }: Services,
  ids: readonly string[],
  act: (open: StoredAlert[], changes: AlertChanges, transaction: Db) => Promise<number>,
): Promise<number> {
  const changed = await db.transaction().execute(async (transaction) => {
    const found = await alertsById(transaction, ids);
    if (found.length === 0) throw noSuchAlert();
    await lockSwitches(
      transaction,
      found.map(({ data }) => data.switchId),
    );
    const open = (await alertsById(transaction, ids)).filter(({ data }) => data.track.state !== "resolved");
    const changes = new AlertChanges(clock.now());
    const count = open.length > 0 ? await act(open, changes, transaction) : 0;
    await changes.write(transaction);
    return count;
  });
  if (changed > 0) bus.publish({ topics: ALERT_TOPICS });
  return changed;
}

export function setAcknowledged(services: Services, ids: string[], on: boolean, remark: Remark): Promise<number> {
  const { actor } = remark;
  const comment = remark.comment || null;
  return actOn(services, ids, async (open, changes, transaction) => {
    const targets = open.filter(({ acknowledgement }) => on || acknowledgement).map(({ data }) => data.id);
    if (targets.length === 0) return 0;
    const acknowledged = acknowledgedColumns({ at: changes.now, by: actor ?? "", comment });
    await transaction
      .updateTable("alerts")
      .set(on ? acknowledged : NOT_ACKNOWLEDGED)
      .where("id", "in", targets)
      .execute();
    for (const id of targets) changes.note(id, on ? "acknowledged" : "unacknowledged", comment, actor);
    return targets.length;
  });
}

export function clearByHand(services: Services, ids: string[], remark: Remark): Promise<number> {
  return actOn(services, ids, async (open, changes) => {
    if (open.some(({ data }) => !data.trap))
      throw new HttpError(409, "Only a switch's alarm can be cleared by hand. A rule's alert would fire again at once");
    for (const { data } of open) changes.close(data, "clearedByHand", remark);
    return open.length;
  });
}
