import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { SECOND } from "../../platform/runtime/clock.ts";
import { isUnavailable, messageOf } from "../../platform/runtime/errors.ts";
import type { Poller, PollerNeeds } from "./poller.ts";

const TICK_MS = 100;
/** After a start every switch is due at once; this spreads them over part of their interval. */
const CATCH_UP_FACTOR = 3;
const MIN_STARTS_PER_TICK = 2;
/** While the event loop is this busy, more polls at once would only take more memory. They are held for a few ticks. */
const SATURATED = 0.9;
const MOST_TICKS_HELD = 5;
/** The pause after an attempt, in case the switch is still due: another server has it, or the database is away. */
const RETRY_MS = SECOND;

/** Starts each switch's polls as they fall due, none waiting for another. Resolves when the last has ended. */
export async function runScheduler(poller: Poller, { network, clock, log, stopping }: PollerNeeds): Promise<void> {
  const running = new Map<string, Promise<void>>();

  async function attempt(switchId: string): Promise<void> {
    const began = performance.now();
    await poller.pollIfDue(switchId).catch((error: unknown) => {
      // The poller has logged the stack of a bug already.
      if (!isUnavailable(error)) log.warn({ switchId, cause: messageOf(error) }, "A poll failed");
    });
    await pause(began + RETRY_MS - performance.now());
    running.delete(switchId);
  }

  function pause(ms: number): Promise<void> {
    return sleep(Math.max(0, ms), undefined, { signal: stopping }).catch(() => undefined);
  }

  let ticksHeld = 0;
  let loop = performance.eventLoopUtilization();
  while (!stopping.aborted) {
    const saturated = performance.eventLoopUtilization(loop).utilization > SATURATED;
    loop = performance.eventLoopUtilization();
    if (saturated && ++ticksHeld < MOST_TICKS_HELD) {
      await pause(TICK_MS);
      continue;
    }
    ticksHeld = 0;
    const now = clock.now();
    const views = network.all();
    const startsPerSecond = views.reduce((sum, view) => sum + 1 / view.record.settings.pollSeconds, 0);
    const starts = Math.max(MIN_STARTS_PER_TICK, Math.ceil((CATCH_UP_FACTOR * startsPerSecond * TICK_MS) / SECOND));
    const due = views.filter((view) => !running.has(view.id) && poller.isDue(view, now));
    // Longest waiting first, so that an overloaded server starves no switch.
    due.sort((a, b) => (a.snapshot.status?.lastPoll.at ?? "").localeCompare(b.snapshot.status?.lastPoll.at ?? ""));
    for (const { id } of due.slice(0, starts)) running.set(id, attempt(id));
    await pause(TICK_MS);
  }
  await Promise.all(running.values());
}
