import { type Db, inBatches } from "../../platform/db/schema.ts";
import type { Bus, Message } from "../../platform/runtime/bus.ts";
import { SECOND } from "../../platform/runtime/clock.ts";
import { isUnavailable } from "../../platform/runtime/errors.ts";
import type { Log } from "../../platform/runtime/log.ts";
import { paced } from "../../platform/runtime/paced.ts";
import type { Network } from "./network.ts";
import { storedRevisions } from "./store.ts";

/** After a request, the numbers of other servers' polls are loaded as they come for this long. */
const WANTED_MS = 30 * SECOND;
const LOADS_AT_ONCE = 4;
/** Labels have no revision to compare, so each recheck loads those of one switch in this many, and its numbers. */
const RECHECKS_PER_CYCLE = 20;

/** Keeps the network in memory up with what any server stores. */
export class Follower {
  #wantedUntil = 0;
  #catchingUp: Promise<void> | undefined;
  #rechecks = 0;

  constructor(private readonly needs: { db: Db; network: Network; log: Log }) {}

  /** Returns the function that stops. */
  follow(bus: Bus): () => void {
    return bus.subscribe((message) => {
      const loading = message.topics.includes("switches") && this.#load(message);
      if (loading) this.needs.network.track(loading.catch((error: unknown) => this.#report(error, message.switchId)));
    });
  }

  /** Resolves once the numbers of every switch are current, or the database has proved to be away. */
  wantNumbers(): Promise<void> | undefined {
    if (!this.#areNumbersWanted) this.#catchingUp = this.#loadNumbers().catch((error: unknown) => this.#report(error));
    this.#wantedUntil = performance.now() + WANTED_MS;
    return this.#catchingUp;
  }

  get #areNumbersWanted(): boolean {
    return performance.now() < this.#wantedUntil;
  }

  #report(error: unknown, switchId?: string): void {
    if (!isUnavailable(error)) this.needs.log.error({ err: error, switchId }, "Could not load a stored change");
  }

  #load({ topics, switchId, pollRevision }: Message): Promise<unknown> | undefined {
    const { network } = this.needs;
    if (!switchId) return this.#recheck(topics.includes("labels"));
    const known = network.find(switchId)?.snapshot.revision;
    if (pollRevision === undefined || known === undefined)
      return network.refresh(switchId, { labels: topics.includes("labels") });
    return known < pollRevision ? network.refreshSnapshot(switchId, this.#areNumbersWanted) : undefined;
  }

  async #loadNumbers(): Promise<void> {
    const { network } = this.needs;
    await network.settled();
    const behind = network.all().filter(({ snapshot }) => snapshot.numbersRevision !== undefined);
    for (const views of inBatches(behind, LOADS_AT_ONCE))
      await Promise.all(views.map(({ id }) => network.refreshSnapshot(id, true)));
  }

  /** Finds what changed unannounced. */
  async #recheck(allLabels: boolean): Promise<void> {
    const { db, network } = this.needs;
    const removed = new Set(network.all().map(({ id }) => id));
    const turn = this.#rechecks++ % RECHECKS_PER_CYCLE;
    for await (const { id, edits, polls } of paced(await storedRevisions(db))) {
      removed.delete(id);
      const view = network.find(id);
      if (allLabels || Number.parseInt(id.slice(0, 4), 16) % RECHECKS_PER_CYCLE === turn)
        await network.refresh(id, { labels: true });
      else if (view?.record.revision !== edits || view.snapshot.revision < (polls ?? 0))
        await network.refresh(id, { numbers: this.#areNumbersWanted });
    }
    for (const id of removed) await network.refresh(id);
  }
}
