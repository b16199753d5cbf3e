import type { Severity } from "@trunkwatch/api/alerts";
import { type Db, inBatches } from "../../../platform/db/schema.ts";

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    notices: { channel_id: string; alert_id: string; severity: Severity; labels: string; told_at: number };
  }
}

/** A channel was told that an alert fires, and is owed its recovery. */
export interface Notice {
  channelId: string;
  alertId: string;
  /** The gravest that the channel has heard of. Anything graver is news. */
  severity: Severity;
  /** As last sent. Alertmanager knows an alert by them, so they must not follow a renaming. */
  labels: Record<string, string>;
  toldAt: number;
}

export async function loadNotices(db: Db): Promise<Notice[]> {
  return (await db.selectFrom("notices").selectAll().execute()).map((row) => ({
    channelId: row.channel_id,
    alertId: row.alert_id,
    severity: row.severity,
    labels: JSON.parse(row.labels),
    toldAt: row.told_at,
  }));
}

export async function saveNotices(db: Db, notices: readonly Notice[]): Promise<void> {
  for (const batch of inBatches(notices)) {
    const rows = batch.map(({ channelId, alertId, severity, labels, toldAt }) => ({
      channel_id: channelId,
      alert_id: alertId,
      severity,
      labels: JSON.stringify(labels),
      told_at: toldAt,
    }));
    await db
      .insertInto("notices")
      .values(rows)
      .onConflict((conflict) =>
        conflict.columns(["alert_id", "channel_id"]).doUpdateSet(({ ref }) => ({
          severity: ref("excluded.severity"),
          labels: ref("excluded.labels"),
          told_at: ref("excluded.told_at"),
        })),
      )
      .execute();
  }
}

export async function removeNotices(db: Db, channelId: string, alertIds: readonly string[]): Promise<void> {
  for (const batch of inBatches(alertIds))
    await db.deleteFrom("notices").where("channel_id", "=", channelId).where("alert_id", "in", batch).execute();
}
