import { SECOND } from "../runtime/clock.ts";
import type { Job } from "../runtime/jobs.ts";
import type { Services } from "../services.ts";
import { loadChannels } from "./channels.ts";
import { afterAttempt, backlogs, firstWaiting, isDue } from "./outbox.ts";
import { send } from "./send.ts";

/** Sends a channel's waiting messages in order, until one fails. */
async function drain({ db, vault, bus, clock, log, stopping }: Services, channelId: string): Promise<void> {
  while (!stopping.aborted) {
    const row = await firstWaiting(db, channelId);
    if (!row || !isDue(row, clock.now())) return;
    const channel = (await loadChannels(db, vault)).find(({ id }) => id === channelId);
    if (!channel) return;
    const failure = await send(channel.destination.reveal(), JSON.parse(row.message), clock.now(), stopping);
    if (failure && stopping.aborted) return;
    if (failure) log.warn({ channel: channel.name, reason: failure.error }, "A notification was not delivered");
    await db
      .updateTable("deliveries")
      .set(afterAttempt(row, failure, clock.now()))
      .where("id", "=", row.id)
      .execute();
    bus.publish({ topics: ["channels", "alerts"] });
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
  return {
    name: "deliveries",
    everyMs: SECOND / 2,
    async run() {
      for (const channelId of (await backlogs(db)).keys()) {
        if (draining.has(channelId)) continue;
        const work = locks
          .tryRun(`deliver:${channelId}`, () => drain(services, channelId))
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
