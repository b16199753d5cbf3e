import type { PollResult } from "@trunkwatch/api";
import type { Topic } from "@trunkwatch/api/topics";
import { TIERS, type Tier } from "@trunkwatch/passport/kinds";
import type { Db, DialectName } from "../../platform/db/schema.ts";
import type { Bus } from "../../platform/runtime/bus.ts";
import type { Clock } from "../../platform/runtime/clock.ts";
import { codeOf, isUnavailable, messageOf } from "../../platform/runtime/errors.ts";
import type { Locks } from "../../platform/runtime/locks.ts";
import type { Log } from "../../platform/runtime/log.ts";
import { withAnySignal } from "../../platform/runtime/signals.ts";
import { ownTurn } from "../../platform/runtime/turns.ts";
import type { Warnings } from "../../platform/runtime/warnings.ts";
import type { Network } from "../snapshots/network.ts";
import type { Snapshot } from "../snapshots/snapshot.ts";
import { type PackedParts, packParts, saveSnapshot } from "../snapshots/store.ts";
import type { SwitchView } from "../snapshots/switch-view.ts";
import { lockSwitches } from "../switches/store.ts";
import type { Agents } from "./agents.ts";
import { dueTiers, dueTime } from "./due.ts";
import { isStorageTrouble, PollFailures } from "./failures.ts";
import { logPoll } from "./log.ts";
import { outcomeOf, type PollOutcome, type PollStep } from "./outcome.ts";
import { readSwitch } from "./read.ts";

/** PostgreSQL reports a unique violation when another server has already logged a poll with this revision. */
const isOvertaken = (error: unknown): boolean => codeOf(error) === "23505";

/** Without `tiers`, those that are due. */
interface Wanted {
  tiers?: readonly Tier[];
  dueAt?: number;
}

export interface PollerNeeds {
  db: Db;
  dialect: DialectName;
  bus: Bus;
  locks: Locks;
  clock: Clock;
  log: Log;
  warnings: Warnings;
  network: Network;
  agents: Agents;
  stopping: AbortSignal;
}

/** Reads a switch, derives its readings and commits them together. Polls of one switch never overlap. */
export class Poller {
  readonly steps: PollStep[] = [];
  /** On the monotonic clock: when a poll last ended, or one in progress last got a step further. */
  lastProgress = performance.now();
  readonly failures: PollFailures;
  readonly #failing = new Set<string>();

  constructor(private readonly needs: PollerNeeds) {
    this.failures = new PollFailures(needs);
  }

  /** Reads afresh, after any poll in progress. Answers undefined if the switch is gone or the server is stopping. */
  poll(switchId: string, tiers: readonly Tier[] = TIERS): Promise<PollResult | undefined> {
    return this.needs.locks.run(`poll:${switchId}`, (lost) => this.#run(switchId, { tiers }, lost));
  }

  /** Does nothing while another poll runs, or if another server has just done this one. `dueAt` is for a poll outside the timetable. */
  async pollIfDue(switchId: string, dueAt?: number): Promise<void> {
    await this.needs.locks.tryRun(`poll:${switchId}`, (lost) => this.#run(switchId, { dueAt }, lost));
  }

  async #run(switchId: string, wanted: Wanted, lost: AbortSignal): Promise<PollResult | undefined> {
    try {
      return await withAnySignal([this.needs.stopping, lost], (signal) => this.#pollOnce(switchId, wanted, signal));
    } catch (error) {
      if (!isUnavailable(error) && !isOvertaken(error))
        this.failures.record(switchId, error, "aborted", this.needs.clock.now());
      throw error;
    }
  }

  /** Whether the scheduler should start a poll of this switch now. */
  isDue(view: SwitchView, now: number): boolean {
    return !this.failures.isBackingOff(view, now) && dueTiers(view, now).length > 0;
  }

  async #pollOnce(switchId: string, wanted: Wanted, signal: AbortSignal): Promise<PollResult | undefined> {
    const { network, agents, clock, stopping, dialect } = this.needs;
    // Another server may have polled or edited it, and the news may still be on its way.
    const view = await (dialect === "postgres" ? network.refresh(switchId) : network.latest(switchId));
    const at = clock.now();
    if (!view || stopping.aborted || (!wanted.tiers && !this.isDue(view, at))) return undefined;
    const tiers = wanted.tiers ?? dueTiers(view, at);
    const routine = !wanted.tiers && !tiers.includes("bulk");

    // A poll that throws every time must not pass for progress.
    const trusted = !this.#failing.has(switchId);
    this.#failing.add(switchId);
    const began = performance.now();
    const visit = await agents.visit(
      view,
      async (reader, address) => ({
        address,
        read: await readSwitch(reader, tiers, view.snapshot, clock, { routine }),
        stats: reader.stats(),
        profile: reader.profile(),
      }),
      { signal, onRequest: trusted ? () => this.#progress() : undefined },
    );
    if (stopping.aborted) return undefined;
    // With its lock lost the read was cut short, which must not pass for a silent switch.
    signal.throwIfAborted();
    const durationMs = Math.round(performance.now() - began);
    const original = visit.read.answer && network.originalOf(view, visit.read.answer);
    const lateMs = wanted.tiers ? 0 : Math.max(0, at - (dueTime(view) ?? wanted.dueAt ?? at));
    const outcome = outcomeOf(view, { ...visit, at, durationMs, lateMs, original });
    // Deriving and storing each take some milliseconds, and a page should not have to wait for both.
    await ownTurn();
    await this.#commit(outcome);
    this.#failing.delete(switchId);
    this.#progress();
    return outcome.result;
  }

  #progress(): void {
    this.lastProgress = performance.now();
  }

  /** If storing fails, as on a full disk, the pages still get the new state. */
  async #commit(outcome: PollOutcome): Promise<void> {
    const { bus, network, warnings } = this.needs;
    const { id, snapshot } = outcome.after;
    const packed = packParts(outcome.changed, { numbersOnly: true });
    const bugs: unknown[] = [];
    let topics: Topic[] | undefined;
    try {
      topics = await this.#store(outcome, packed, this.steps, bugs);
      warnings.clear("storage");
    } catch (error) {
      // Another server may have the switch by now, and its result must not be shadowed by ours.
      if (isUnavailable(error) || isOvertaken(error)) throw error;
      if (isStorageTrouble(error)) {
        const message = `Polls cannot be stored (${messageOf(error)}). Live state is current, but history and alerts are not.`;
        warnings.raise("storage", message);
      } else bugs.push(error);
    }
    await network.adopt(id, afterStoring(outcome, topics !== undefined));
    if (bugs.length === 0) this.failures.clear(id);
    for (const bug of bugs) this.failures.record(id, bug, "incomplete", outcome.at);
    bus.publish({
      topics: [...new Set<Topic>(["switches", "readings", ...(topics ?? [])])],
      switchId: id,
      pollRevision: snapshot.revision,
    });
  }

  /** A step that has a bug is added to `bugs` and left out of a new attempt, so that it cannot cost an alert. */
  async #store(outcome: PollOutcome, packed: PackedParts, steps: PollStep[], bugs: unknown[]): Promise<Topic[]> {
    const { id, snapshot } = outcome.after;
    let running: PollStep | undefined;
    try {
      return await this.needs.db.transaction().execute(async (transaction) => {
        if (!(await lockSwitches(transaction, [id])).has(id)) return [];
        await saveSnapshot(transaction, id, snapshot.revision, packed);
        await logPoll(transaction, id, snapshot.revision, outcome.result);
        const topics: Topic[] = [];
        for (running of steps) topics.push(...(await running(transaction, outcome)));
        running = undefined;
        return topics;
      });
    } catch (error) {
      if (!running || isUnavailable(error) || isStorageTrouble(error)) throw error;
      bugs.push(error);
      const sound = steps.filter((step) => step !== running);
      return this.#store(outcome, packed, sound, bugs);
    }
  }
}

/** The snapshot, knowing whether the tiers that a poll read are in the database. */
function afterStoring({ after: { snapshot }, changed }: PollOutcome, isStored: boolean): Snapshot {
  const noted = { ...snapshot };
  for (const tier of TIERS) {
    const read = changed[tier];
    if (read) noted[tier] = { ...read, movedSinceStored: isStored ? (read.movedSinceStored ?? {}) : undefined };
  }
  return noted;
}
