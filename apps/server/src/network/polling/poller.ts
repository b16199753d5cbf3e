import { setImmediate } from "node:timers/promises";
import type { PollResult } from "@trunkwatch/api";
import type { Topic } from "@trunkwatch/api/topics";
import { TIERS, type Tier } from "@trunkwatch/passport/kinds";
import type { Db } from "../../platform/db/schema.ts";
import type { Bus } from "../../platform/runtime/bus.ts";
import type { Clock } from "../../platform/runtime/clock.ts";
import { codeOf, isUnavailable, messageOf } from "../../platform/runtime/errors.ts";
import type { Locks } from "../../platform/runtime/locks.ts";
import type { Log } from "../../platform/runtime/log.ts";
import type { Warnings } from "../../platform/runtime/warnings.ts";
import type { Network } from "../snapshots/network.ts";
import { type PackedParts, packParts, saveSnapshot, unpackParts } from "../snapshots/snapshot.ts";
import type { SwitchView } from "../snapshots/switch-view.ts";
import { lockSwitches } from "../switches/store.ts";
import { isDue, slotStart } from "../switches/timetable.ts";
import type { Agents } from "./agents.ts";
import { isStorageTrouble, PollFailures } from "./failures.ts";
import { logPoll } from "./log.ts";
import { outcomeOf, type PollOutcome, type PollStep } from "./outcome.ts";
import { readSwitch } from "./read.ts";

/** PostgreSQL reports a unique violation when another server has already logged a poll with this revision. */
const isOvertaken = (error: unknown): boolean => codeOf(error) === "23505";

export interface PollerNeeds {
  db: Db;
  bus: Bus;
  locks: Locks;
  clock: Clock;
  log: Log;
  warnings: Warnings;
  network: Network;
  agents: Agents;
  stopping: AbortSignal;
}

/** The tiers that a scheduled poll would read now; none if no poll is due. */
export function dueTiers(view: SwitchView, now: number): Tier[] {
  const { record, snapshot } = view;
  const { status } = snapshot;
  if (record.settings.paused) return [];
  if (status?.settingsRevision !== record.revision) return [...TIERS];
  const silent = view.reachability === "unreachable";
  const restarted = view.isInherited("state") && !silent;
  if (!restarted && !isDue(record, "state", Date.parse(status.lastPoll.at), now)) return [];
  return silent || view.isInherited("bulk") || isDue(record, "bulk", snapshot.bulk?.at, now) ? [...TIERS] : ["state"];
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
    return this.needs.locks.run(`poll:${switchId}`, () => this.#run(switchId, tiers));
  }

  /** Does nothing while another poll runs, or if another server has just done this one. */
  async pollIfDue(switchId: string): Promise<void> {
    await this.needs.locks.tryRun(`poll:${switchId}`, () => this.#run(switchId, "due"));
  }

  async #run(switchId: string, wanted: readonly Tier[] | "due"): Promise<PollResult | undefined> {
    try {
      return await this.#pollOnce(switchId, wanted);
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

  async #pollOnce(switchId: string, wanted: readonly Tier[] | "due"): Promise<PollResult | undefined> {
    const { network, agents, clock, stopping } = this.needs;
    const view = await network.refresh(switchId);
    const at = clock.now();
    if (!view || stopping.aborted || (wanted === "due" && !this.isDue(view, at))) return undefined;
    const tiers = wanted === "due" ? dueTiers(view, at) : wanted;

    // A poll that throws every time must not pass for progress.
    const trusted = !this.#failing.has(switchId);
    this.#failing.add(switchId);
    const began = performance.now();
    const visit = await agents.visit(
      view,
      async (reader, address) => ({
        address,
        read: await readSwitch(reader, tiers, view.snapshot, clock),
        stats: reader.stats(),
        profile: reader.profile(),
      }),
      { onRequest: trusted ? () => this.#progress() : undefined },
    );
    if (stopping.aborted) return undefined;
    const durationMs = Math.round(performance.now() - began);
    const original = visit.read.answer && network.originalOf(view, visit.read.answer);
    const lateMs = wanted === "due" ? lateness(view, at) : 0;
    const outcome = outcomeOf(view, { ...visit, at, durationMs, lateMs, original });
    // Deriving and storing each take some milliseconds, and a page should not have to wait for both.
    await setImmediate();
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
    const packed = packParts(outcome.changed);
    const bugs: unknown[] = [];
    let topics: Topic[] = [];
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
    await network.adopt(id, { ...snapshot, ...unpackParts(packed) });
    if (bugs.length === 0) this.failures.clear(id);
    for (const bug of bugs) this.failures.record(id, bug, "incomplete", outcome.at);
    bus.publish({ topics: [...new Set<Topic>(["switches", "readings", ...topics])], switchId: id });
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

/** Counted from the slot after the last poll's. A first poll, and the first after a restart or an edit, has no due time. */
function lateness(view: SwitchView, at: number): number {
  const { record, snapshot } = view;
  if (snapshot.status?.settingsRevision !== record.revision || view.isInherited("state")) return 0;
  const dueAt = slotStart(
    record,
    "state",
    Date.parse(snapshot.status.lastPoll.at) + record.settings.pollSeconds * 1000,
  );
  return Math.max(0, at - dueAt);
}
