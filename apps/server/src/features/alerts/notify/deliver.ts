import type { Services } from "../../../network/services.ts";
import { SECOND } from "../../../platform/runtime/clock.ts";
import type { Job } from "../../../platform/runtime/jobs.ts";
import { loadChannels } from "./channels.ts";
import { afterAttempt, backlogs, firstWaiting, isDue } from "./outbox.ts";
import { send } from "./send.ts";

/** By channel, an attempt that the database has not taken yet. A full disk must not make a sent message go again. */
type Unsaved = Map<string, { id: string; progress: ReturnType<typeof afterAttempt> }>;

/** Sends a channel's waiting messages in order, until one fails. */
async function drain(services: Services, channelId: string, unsaved: Unsaved): Promise<void> {
  const { db, vault, bus, clock, log, stopping } = services;
  for (;;) {
    const attempt = unsaved.get(channelId);
    if (attempt) {
      await db.updateTable("deliveries").set(attempt.progress).where("id", "=", attempt.id).execute();
      unsaved.delete(channelId);
      bus.publish({ topics: ["channels", "alerts"] });
    }
    if (stopping.aborted) return;
    const row = await firstWaiting(db, channelId);
    if (!row || !isDue(row, clock.now())) return;
    const channel = (await loadChannels(db, vault)).find(({ id }) => id === channelId);
    if (!channel) return;
    const failure = await send(channel.destination.reveal(), JSON.parse(row.message), clock.now(), stopping);
    if (failure && stopping.aborted) return;
    if (failure) log.warn({ channel: channel.name, reason: failure.error }, "A notification was not delivered");
    unsaved.set(channelId, { id: row.id, progress: afterAttempt(row, failure, clock.now()) });
  }
}

export interface Deliveries extends Job {
  /** Resolves when the attempts in progress have ended. */
  idle(): Promise<void>;
}

/** Each channel has a lock of its own and is not waited for, so a receiver that hangs delays no other. */
export function deliveriesJob(services: Services): Deliveries {
  const { db, locks, log } = services;
  const draining = new Map<string, Promise<unknown>>();
  const unsaved: Unsaved = new Map();
  return {
    name: "deliveries",
    everyMs: SECOND / 2,
    async run() {
      for (const channelId of (await backlogs(db)).keys()) {
        if (draining.has(channelId)) continue;
        const work = locks
          .tryRun(`deliver:${channelId}`, () => drain(services, channelId, unsaved))
          .catch((error: unknown) => log.error({ err: error, channelId }, "Could not work through an outbox"))
          .finally(() => draining.delete(channelId));
        draining.set(channelId, work);
      }
    },
    async idle() {
      await Promise.all(draining.values());
    },
  };
}
