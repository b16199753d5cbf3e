import type { AlertSummary } from "@trunkwatch/api/alerts";
import type { Channel, Delivery } from "@trunkwatch/api/channels";
import type { Db, Tables } from "../../../platform/db/schema.ts";
import { MINUTE, SECOND } from "../../../platform/runtime/clock.ts";
import type { Message } from "./message.ts";
import type { Failure } from "./send.ts";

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
    };
  }
}

type Row = Tables["deliveries"];

const FIRST_BACKOFF_MS = 5 * SECOND;
const LONGEST_BACKOFF_MS = 5 * MINUTE;
/** A message that the receiver objects to is then set aside, or it would hold up every later one. */
const ATTEMPTS_WHEN_REFUSED = 3;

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

export function firstWaiting(db: Db, channelId: string): Promise<Row | undefined> {
  const waiting = db.selectFrom("deliveries").where("status", "=", "waiting").where("channel_id", "=", channelId);
  return waiting.selectAll().orderBy("place").limit(1).executeTakeFirst();
}

/** A time further off than any backoff means that the clock has stepped back. */
export function isDue({ next_attempt_at: at }: Row, now: number): boolean {
  return at === null || at <= now || at > now + LONGEST_BACKOFF_MS;
}

export function afterAttempt(row: Row, failure: Failure | undefined, now: number): Partial<Row> {
  const attempts = row.attempts + 1;
  const tried = { attempts, error: failure?.error ?? row.error, next_attempt_at: null };
  if (!failure || failure.kind === "partial") return { ...tried, status: "sent", sent_at: now };
  if (failure.kind === "refusal" && attempts >= ATTEMPTS_WHEN_REFUSED) return { ...tried, status: "refused" };
  return { ...tried, next_attempt_at: now + Math.min(LONGEST_BACKOFF_MS, FIRST_BACKOFF_MS * 2 ** (attempts - 1)) };
}

export type Backlog = Pick<Channel, "waiting" | "lastError">;

/** By channel, for those with messages waiting. Only the first in a queue is ever tried, so it has the error. */
export async function backlogs(db: Db): Promise<Map<string, Backlog>> {
  const rows = await db
    .selectFrom("deliveries")
    .select(({ fn }) => [
      "channel_id",
      fn.countAll<number>().as("waiting"),
      fn.max<string | null>("error").as("lastError"),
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

export async function countChannels(db: Db): Promise<Pick<AlertSummary, "channels" | "failingChannels">> {
  const channels = await db.selectFrom("channels").select(["id", "routing"]).execute();
  const enabled = channels.filter(({ routing }) => JSON.parse(routing).enabled);
  const troubles = await channelTroubles(db);
  return { channels: enabled.length, failingChannels: enabled.filter(({ id }) => troubles.get(id)?.lastError).length };
}
