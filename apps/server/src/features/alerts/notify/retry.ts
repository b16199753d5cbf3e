import type { Db } from "../../../platform/db/schema.ts";
import { HttpError } from "../../../platform/http/errors.ts";
import { type Message, titleOf } from "./message.ts";
import { loadNotices } from "./notices.ts";

/** Later messages have passed a refused one, so it may say only what they have not taken back. */
async function stillTrue(db: Db, channelId: string, message: Message): Promise<Message> {
  const notices = (await loadNotices(db)).filter((notice) => notice.channelId === channelId);
  const firing = new Set(notices.map(({ alertId }) => alertId));
  const alerts = message.alerts.filter(({ id }) => firing.has(id) !== (message.status === "resolved"));
  const [worst] = alerts;
  if (!worst) throw new HttpError(409, "This message is out of date: a later one has taken back what it says");
  const content = { ...message, severity: worst.incidentSeverity, alerts };
  return { ...content, title: titleOf(content) };
}

/** Makes a waiting or refused message due now. */
export async function retry(db: Db, id: string, now: number): Promise<void> {
  const unsent = db.selectFrom("deliveries").where("id", "=", id).where("status", "!=", "sent");
  const row = await unsent.selectAll().executeTakeFirst();
  if (!row) throw new HttpError(404, "There is no such message that has not been sent");
  const stored: Message = JSON.parse(row.message);
  const message = row.status === "refused" ? await stillTrue(db, row.channel_id, stored) : stored;
  await db
    .updateTable("deliveries")
    .set({ status: "waiting", next_attempt_at: now, title: message.title, message: JSON.stringify(message) })
    .where("id", "=", id)
    .where("status", "!=", "sent")
    .execute();
}
