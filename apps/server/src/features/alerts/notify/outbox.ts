import type { AlertSummary } from "@trunkwatch/api/alerts";
import type { Channel, Delivery } from "@trunkwatch/api/channels";
import type { SelectQueryBuilder } from "kysely";
import type { Db, Tables } from "../../../platform/db/schema.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import type { Message } from "./message.ts";

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    deliveries: {
      id: string;
      channel_id: string;
      /** In the channel's queue. A recovery must not overtake its firing, whatever the clock does. */
      place: number;
      title: string;
      message: string;
      status: Delivery["status"];
      created_at: number;
      attempts: number;
      next_attempt_at: number | null;
      sent_at: number | null;
      error: string | null;
      /** Set on a copy for one mail recipient whom the server deferred. */
      recipient: string | null;
      retry_after_ms: number | null;
    };
  }
}

export type DeliveryRow = Tables["deliveries"];

/** Messages that go in order: a channel's, or those for one deferred mail recipient, who must not hold up the rest. */
export interface Queue {
  channelId: string;
  recipient: string | null;
}

/** Only the incidents job adds messages, so two never take one place. */
export async function enqueue(db: Db, channelId: string, message: Message, now: number): Promise<void> {
  const { last } = await db
    .selectFrom("deliveries")
    .select(({ fn }) => fn.max<number | null>("place").as("last"))
    .where("channel_id", "=", channelId)
    .executeTakeFirstOrThrow();
  const { id, title } = message;
  const progress = { status: "waiting", created_at: now, attempts: 0, next_attempt_at: now } as const;
  await db
    .insertInto("deliveries")
    .values({ id, channel_id: channelId, place: (last ?? 0) + 1, title, message: JSON.stringify(message), ...progress })
    .execute();
}

export async function copyForRecipient(db: Db, row: DeliveryRow, recipient: string, now: number): Promise<void> {
  const progress = { attempts: 0, error: null, next_attempt_at: now };
  await db
    .insertInto("deliveries")
    .values({ ...row, id: newId(), recipient, ...progress })
    .execute();
}

export function waitingQueues(db: Db): Promise<Queue[]> {
  const waiting = db.selectFrom("deliveries").where("status", "=", "waiting");
  return waiting.select(["channel_id as channelId", "recipient"]).distinct().execute();
}

/** In order. */
export function waitingIn(
  db: Db,
  { channelId, recipient }: Queue,
): SelectQueryBuilder<Tables, "deliveries", DeliveryRow> {
  return db
    .selectFrom("deliveries")
    .where("status", "=", "waiting")
    .where("channel_id", "=", channelId)
    .where("recipient", recipient === null ? "is" : "=", recipient)
    .selectAll()
    .orderBy("place");
}

export function firstWaiting(db: Db, queue: Queue): Promise<DeliveryRow | undefined> {
  return waitingIn(db, queue).limit(1).executeTakeFirst();
}

export type Backlog = Pick<Channel, "waiting" | "lastError">;

/**
 * By channel, for those with messages waiting. Only the first in a queue is ever tried, so it has the error.
 * One deferred recipient does not make a channel fail.
 */
async function backlogs(db: Db): Promise<Map<string, Backlog>> {
  const rows = await db
    .selectFrom("deliveries")
    .select(({ fn }) => [
      "channel_id",
      fn.countAll<number>().as("waiting"),
      fn.max<string | null>("error").filterWhere("recipient", "is", null).as("lastError"),
    ])
    .where("status", "=", "waiting")
    .groupBy("channel_id")
    .execute();
  return new Map(rows.map(({ channel_id, ...backlog }) => [channel_id, backlog]));
}

/** As `backlogs`, but a channel that has sent nothing since a message was refused has that error, with none waiting. */
export async function channelTroubles(db: Db): Promise<Map<string, Backlog>> {
  const refusals = await db
    .selectFrom("deliveries as refused")
    .select(["channel_id", "error"])
    .where("status", "=", "refused")
    .where("recipient", "is", null)
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom("deliveries as later")
            .select("later.id")
            .where("later.status", "in", ["sent", "refused"])
            .whereRef("later.channel_id", "=", "refused.channel_id")
            .whereRef("later.place", ">", "refused.place"),
        ),
      ),
    )
    .execute();
  const troubles = await backlogs(db);
  for (const { channel_id, error } of refusals) {
    const backlog = troubles.get(channel_id);
    troubles.set(channel_id, { waiting: backlog?.waiting ?? 0, lastError: backlog?.lastError ?? error });
  }
  return troubles;
}

export interface ChannelCounts extends Pick<AlertSummary, "channels" | "failingChannels"> {
  waitingMessages: number;
}

export async function countChannels(db: Db): Promise<ChannelCounts> {
  const channels = await db.selectFrom("channels").select(["id", "routing"]).execute();
  const enabled = channels.filter(({ routing }) => JSON.parse(routing).enabled);
  const troubles = await channelTroubles(db);
  return {
    channels: enabled.length,
    failingChannels: enabled.filter(({ id }) => troubles.get(id)?.lastError).length,
    waitingMessages: [...troubles.values()].reduce((sum, { waiting }) => sum + waiting, 0),
  };
}
