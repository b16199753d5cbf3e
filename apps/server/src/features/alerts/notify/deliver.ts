import type { Services } from "../../../network/services.ts";
import type { Db } from "../../../platform/db/schema.ts";
import { SECOND } from "../../../platform/runtime/clock.ts";
import type { Job } from "../../../platform/runtime/jobs.ts";
import { afterAttempt, isDue } from "./backoff.ts";
import { loadChannels } from "./channels.ts";
import type { Destination } from "./destination.ts";
import { foldBacklog } from "./fold.ts";
import type { Message } from "./message.ts";
import { copyForRecipient, type DeliveryRow, firstWaiting, type Queue, waitingQueues } from "./outbox.ts";
import type { Outcome } from "./send/failure.ts";
import { send } from "./send/index.ts";

/** Slack's limit for an incoming webhook, and gentle on any receiver that has just come back. */
const PACE_MS = SECOND;
/** A message that has waited this long is part of a backlog. */
const BACKLOG_AGE_MS = 3 * SECOND;

interface Result {
  row: DeliveryRow;
  progress: Partial<DeliveryRow>;
  /** Mail recipients who are still owed the message. */
  owed: string[];
  /** The next message must wait its turn even if it is new. */
  alwaysPaced: boolean;
}

/** By queue, a result that the database has not taken yet. A full disk must not make a sent message go again. */
type Unsaved = Map<string, Result>;

const keyOf = ({ channelId, recipient }: Queue): string => (recipient ? `${channelId}:${recipient}` : channelId);

/** Mail skips the recipients who have messages waiting in a queue of their own, so that each gets theirs in order. */
async function sendRow(
  { db, clock, stopping }: Services,
  destination: Destination,
  row: DeliveryRow,
): Promise<{ failure: Outcome; owed: string[] }> {
  const message: Message = JSON.parse(row.message);
  const sendTo = (target: Destination): Promise<Outcome> =>
    send(target, message, { now: clock.now(), signal: stopping });
  if (row.recipient !== null) {
    if (destination.type === "email" && destination.to.includes(row.recipient))
      return { failure: await sendTo({ ...destination, to: [row.recipient] }), owed: [] };
    return { failure: { error: "The recipient is no longer on the channel", kind: "gone" }, owed: [] };
  }
  if (destination.type !== "email") return { failure: await sendTo(destination), owed: [] };

  const queued = (await waitingQueues(db)).filter(({ channelId }) => channelId === row.channel_id);
  const behind = destination.to.filter((address) => queued.some(({ recipient }) => recipient === address));
  const to = destination.to.filter((address) => !behind.includes(address));
  const failure = to.length > 0 ? await sendTo({ ...destination, to }) : undefined;
  // nodemailer reports addresses with the domain in lower case.
  const deferred = to.filter((address) =>
    failure?.deferred?.some((one) => one.toLowerCase() === address.toLowerCase()),
  );
  return { failure, owed: message.status === "reminder" ? deferred : [...behind, ...deferred] };
}

async function saveResult(
  db: Db,
  queue: Queue,
  { row, progress, owed, alwaysPaced }: Result,
  now: number,
): Promise<void> {
  await db.updateTable("deliveries").set(progress).where("id", "=", row.id).execute();
  if (progress.status === undefined) return;
  if (progress.status === "sent") for (const recipient of owed) await copyForRecipient(db, row, recipient, now);
  const next = await firstWaiting(db, queue);
  if (!next || !(alwaysPaced || now - next.created_at >= BACKLOG_AGE_MS)) return;
  await db
    .updateTable("deliveries")
    .set({ next_attempt_at: now + PACE_MS })
    .where("id", "=", next.id)
    .execute();
}

/** Sends a queue's messages in order, until one fails or has to wait. */
async function drain(services: Services, queue: Queue, unsaved: Unsaved): Promise<void> {
  const { db, vault, bus, clock, log, stopping } = services;
  for (;;) {
    const result = unsaved.get(keyOf(queue));
    if (result) {
      await db.transaction().execute((transaction) => saveResult(transaction, queue, result, clock.now()));
      unsaved.delete(keyOf(queue));
      bus.publish({ topics: ["channels", "alerts"] });
    }
    if (stopping.aborted) return;
    const row = await firstWaiting(db, queue);
    if (!row || !isDue(row, clock.now())) return;
    if (await foldBacklog(db, queue, row, clock.now())) continue;
    const channel = (await loadChannels(db, vault)).find(({ id }) => id === queue.channelId);
    if (!channel) return;
    const destination = channel.destination.reveal();
    const { failure, owed } = await sendRow(services, destination, row);
    if (failure && failure.kind !== "partial" && stopping.aborted) return;
    if (failure) log.warn({ channel: channel.name, reason: failure.error }, "A notification was not delivered");
    const alwaysPaced = destination.type === "webhook" && destination.format === "slack";
    unsaved.set(keyOf(queue), { row, progress: afterAttempt(row, failure, clock.now()), owed, alwaysPaced });
  }
}

export interface Deliveries extends Job {
  /** Resolves when the attempts in progress have ended. */
  idle(): Promise<void>;
}

/** Each queue has a lock of its own and is not waited for, so a receiver that hangs delays no other. */
export function deliveriesJob(services: Services): Deliveries {
  const { db, locks, log } = services;
  const draining = new Map<string, Promise<unknown>>();
  const unsaved: Unsaved = new Map();
  return {
    name: "deliveries",
    everyMs: SECOND / 2,
    async run() {
      for (const queue of await waitingQueues(db)) {
        const key = keyOf(queue);
        if (draining.has(key)) continue;
        const work = locks
          .tryRun(`deliver:${key}`, () => drain(services, queue, unsaved))
          .catch((error: unknown) => log.error({ err: error, ...queue }, "Could not work through an outbox"))
          .finally(() => draining.delete(key));
        draining.set(key, work);
      }
    },
    async idle() {
      await Promise.all(draining.values());
    },
  };
}
