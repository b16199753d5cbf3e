import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { SECOND } from "../../platform/runtime/clock.ts";
import { isUnavailable, messageOf } from "../../platform/runtime/errors.ts";
import type { Shares } from "../../platform/runtime/shares.ts";
import type { SwitchView } from "../snapshots/switch-view.ts";
import { Backlog } from "./backlog.ts";
import { dueTime } from "./due.ts";
import { DueQueue } from "./due-queue.ts";
import type { Poller, PollerNeeds } from "./poller.ts";

const TICK_MS = 25;
/** Each holds a socket and its replies. Silent switches count too, so it allows for a large part of the network to fail. */
const MOST_RUNNING = 1024;
const MOST_STARTS_PER_TICK = 16;
/** The backlog's polls read and derive everything, at many times the cost, so they get the time that is left over. */
const SPARE_TIME = { mostRunning: 256, belowUtilization: 0.9 };
/** The pause after an attempt, in case the switch is still due: another server has it, or the database is away. */
const RETRY_MS = SECOND;
const CLOCK_STEP_MS = SECOND;

class Scheduler {
  /** On the monotonic clock. */
  readonly #queue = new DueQueue(TICK_MS, performance.now());
  /** Those that are due, longest waiting first, so that an overloaded server starves no switch. */
  readonly #timed = new Set<string>();
  readonly #backlog = new Backlog();
  readonly #running = new Map<string, Promise<void>>();
  #runningOfBacklog = 0;
  #clockOffset = Number.NaN;
  #loop = performance.eventLoopUtilization();

  constructor(
    private readonly poller: Poller,
    private readonly needs: PollerNeeds,
    private readonly shares: Shares,
  ) {}

  async run(): Promise<void> {
    const { network, stopping } = this.needs;
    network.onChange((id) => this.#plan(id));
    this.shares.onGain(() => this.#planAll());
    this.shares.join();
    while (!stopping.aborted) {
      this.#tick();
      await sleep(TICK_MS);
    }
    await Promise.all(this.#running.values());
  }

  #planAll(): void {
    for (const { id } of this.needs.network.all()) this.#plan(id);
  }

  #plan(id: string, leastWaitMs = 0): void {
    const view = this.needs.network.find(id);
    if (!view || view.record.settings.paused || this.#running.has(id) || !this.shares.has(id)) return;
    const now = this.needs.clock.now();
    const waitMs = this.poller.isDue(view, now) ? 0 : (dueTime(view) ?? now) - now;
    this.#queue.plan(id, performance.now() + Math.max(leastWaitMs, waitMs));
  }

  #tick(): void {
    const { network, clock } = this.needs;
    const [now, steady] = [clock.now(), performance.now()];
    if (!(Math.abs(now - steady - this.#clockOffset) < CLOCK_STEP_MS)) {
      this.#clockOffset = now - steady;
      this.#planAll();
    }
    for (const id of this.#queue.takeDue(steady)) {
      const view = network.find(id);
      if (view && this.poller.isDue(view, now)) this.#enqueue(view, now);
      else this.#plan(id, TICK_MS);
    }

    let room = Math.min(MOST_STARTS_PER_TICK, MOST_RUNNING - this.#running.size);
    for (const id of this.#timed) {
      if (room-- <= 0) break;
      void this.#start(id);
    }
    const { utilization } = performance.eventLoopUtilization(this.#loop);
    this.#loop = performance.eventLoopUtilization();
    if (this.#runningOfBacklog >= SPARE_TIME.mostRunning) return;
    const waiting = this.#backlog.next(now, room > 0 && utilization <= SPARE_TIME.belowUtilization);
    if (waiting === undefined) return;
    this.#runningOfBacklog++;
    void this.#start(waiting).then(() => this.#runningOfBacklog--);
  }

  #enqueue(view: SwitchView, now: number): void {
    const startBy = dueTime(view) === undefined ? this.#backlog.add(view, now) : now;
    if (startBy === undefined) return;
    if (startBy <= now) this.#timed.add(view.id);
    else this.#queue.plan(view.id, performance.now() + startBy - now);
  }

  async #start(id: string): Promise<void> {
    this.#timed.delete(id);
    const dueAt = this.#backlog.remove(id);
    if (this.#running.has(id) || !this.shares.has(id)) return;
    const began = performance.now();
    const polling = this.poller.pollIfDue(id, dueAt).catch((error: unknown) => {
      // The poller has logged the stack of a bug already.
      if (!isUnavailable(error)) this.needs.log.warn({ switchId: id, cause: messageOf(error) }, "A poll failed");
    });
    this.#running.set(id, polling);
    await polling;
    this.#running.delete(id);
    this.#plan(id, began + RETRY_MS - performance.now());
  }
}

/** Starts the polls of this server's share as they fall due, none waiting for another. Resolves when the last has ended. */
export function runScheduler(poller: Poller, needs: PollerNeeds, shares: Shares): Promise<void> {
  return new Scheduler(poller, needs, shares).run();
}
