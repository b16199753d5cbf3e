import type { Db } from "../../../platform/db/schema.ts";
import { HttpError } from "../../../platform/http/errors.ts";
import { type Message, withAlerts } from "./message.ts";
import { loadNotices } from "./notices.ts";
import type { DeliveryRow } from "./outbox.ts";

/** Later messages have passed a refused one, so it may say only what they have not taken back or changed. */
async function stillTrue(db: Db, channelId: string, message: Message): Promise<Message | undefined> {
  const notices = (await loadNotices(db)).filter((notice) => notice.channelId === channelId);
  const firing = new Map(notices.map(({ alertId, labels }) => [alertId, labels.severity]));
  const alerts = message.alerts.filter(({ id, labels }) =>
    message.status === "resolved" ? !firing.has(id) : firing.get(id) === labels.severity,
  );
  return alerts.length > 0 ? withAlerts(message, alerts) : undefined;
}

/** Answers false if nothing in the message is true any more. */
async function requeue(db: Db, row: DeliveryRow, now: number): Promise<boolean> {
  const stored: Message = JSON.parse(row.message);
  const message = row.status === "refused" ? await stillTrue(db, row.channel_id, stored) : stored;
  if (!message) return false;
  await db
    .updateTable("deliveries")
    .set({ status: "waiting", next_attempt_at: now, title: message.title, message: JSON.stringify(message) })
    .where("id", "=", row.id)
    .where("status", "!=", "sent")
    .execute();
  return true;
}

/** Makes a waiting or refused message due now. */
export async function retry(db: Db, id: string, now: number): Promise<void> {
  const unsent = db.selectFrom("deliveries").where("id", "=", id).where("status", "!=", "sent");
  const row = await unsent.selectAll().executeTakeFirst();
  if (!row) throw new HttpError(404, "There is no such message that has not been sent");
  if (!(await requeue(db, row, now)))
    throw new HttpError(409, "This message is out of date: a later one has taken back what it says");
}

/** For a channel with a new destination: queues again the refused firings that are still true. */
export async function retryRefusedFirings(db: Db, channelId: string, now: number): Promise<void> {
  const refused = db.selectFrom("deliveries").where("status", "=", "refused").where("channel_id", "=", channelId);
  for (const row of await refused.where("recipient", "is", null).selectAll().execute())
    if (JSON.parse(row.message).status === "firing") await requeue(db, row, now);
}
