import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { KINDS } from "@trunkwatch/passport/kinds";
import type { Services } from "../../../network/services.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { lockSwitches } from "../../../network/switches/store.ts";
import { addressMatcher, plainAddress } from "../../../platform/runtime/addresses.ts";
import { AlertChanges } from "../changes.ts";
import type { Rereads } from "../rereads.ts";
import { liveAlerts } from "../store.ts";
import type { AlarmReport } from "./alarm.ts";
import { AlarmBook } from "./apply.ts";
import { TrapCounts } from "./counts.ts";
import { type Directory, identify } from "./identify.ts";
import { witnessOf } from "./reconcile.ts";
import { Senders } from "./senders.ts";

const MAX_QUEUED = 20_000;
const MAX_QUEUED_BYTES = 32 * 2 ** 20;
/** Handled between two turns of the event loop. */
const BATCH = 500;
/** Lets a burst gather, so that it is stored in few transactions. */
const GATHER_MS = 20;

interface Datagram {
  bytes: Buffer;
  address: string;
  reply(bytes: Buffer): void;
}

interface Alarm {
  report: AlarmReport;
  address: string;
  acknowledge(): void;
}

/** From datagram to alert. Receiving only queues, so that the socket is emptied as fast as it fills. */
export class Intake {
  readonly counts = new TrapCounts();
  readonly #queue: Datagram[] = [];
  readonly #directory: Directory;
  #queuedBytes = 0;
  #working: Promise<void> | undefined;

  constructor(
    private readonly services: Services,
    private readonly rereads: Rereads,
  ) {
    const isRelay = addressMatcher(services.settings.trapRelays?.split(",") ?? []);
    this.#directory = { senders: new Senders(services), network: services.network, isRelay };
  }

  receive(datagram: Datagram): void {
    const { bytes, address } = datagram;
    if (this.#queue.length >= MAX_QUEUED || this.#queuedBytes >= MAX_QUEUED_BYTES)
      this.counts.add("overload", plainAddress(address));
    else {
      this.#queue.push(datagram);
      this.#queuedBytes += bytes.length;
    }
    this.#working ??= this.#work();
  }

  /** Resolves when what was queued is stored. */
  async idle(): Promise<void> {
    await this.#working;
  }

  async #work(): Promise<void> {
    await sleep(GATHER_MS);
    while (this.#queue.length > 0) {
      const batch = this.#queue.splice(0, BATCH);
      for (const { bytes } of batch) this.#queuedBytes -= bytes.length;
      await this.#directory.senders.catchUp();
      for (const [view, alarms] of this.#sort(batch)) await this.#store(view, alarms);
      await setImmediate();
    }
    this.#working = undefined;
  }

  /** Deals with all but the alarms, which it answers by switch. */
  #sort(batch: readonly Datagram[]): Map<SwitchView, Alarm[]> {
    const sorted = new Map<SwitchView, Alarm[]>();
    for (const datagram of batch) {
      const found = identify(this.#directory, datagram.bytes, plainAddress(datagram.address));
      const { address, response } = found;
      const acknowledge = (): void => response && datagram.reply(response);
      if ("report" in found) {
        const alarms = sorted.get(found.view) ?? [];
        alarms.push({ report: found.report, address, acknowledge });
        sorted.set(found.view, alarms);
        continue;
      }
      if ("tiers" in found)
        for (const id of found.switchIds) for (const tier of found.tiers) this.rereads.request(id, tier);
      this.counts.add("drop" in found ? found.drop : "accepted", address);
      acknowledge();
    }
    return sorted;
  }

  /** An inform is acknowledged only once it is stored, so that its sender repeats one that is not. */
  async #store(view: SwitchView, alarms: readonly Alarm[]): Promise<void> {
    const { db, bus, clock, log } = this.services;
    try {
      const { outcomes, topics } = await db.transaction().execute(async (transaction) => {
        if ((await lockSwitches(transaction, [view.id])).size === 0) throw new Error("The switch was removed");
        const changes = new AlertChanges(clock.now());
        const book = new AlarmBook(view, await liveAlerts(transaction, view.id, changes.now), changes);
        return { outcomes: alarms.map(({ report }) => book.take(report)), topics: await changes.write(transaction) };
      });
      for (const [at, { report, address, acknowledge }] of alarms.entries()) {
        acknowledge();
        this.counts.add(outcomes[at] === "tooManyAlarms" ? "tooManyAlarms" : "accepted", address);
        if (outcomes[at] === "repeat") continue;
        this.rereads.request(view.id, KINDS[witnessOf(view, report.component)?.kind ?? "switch"].tier);
      }
      if (topics.length > 0) bus.publish({ topics, switchId: view.id });
    } catch (error) {
      log.error({ err: error, switchId: view.id }, "Traps could not be stored");
      for (const { address } of alarms) this.counts.add("notStored", address);
      this.rereads.request(view.id);
    }
  }
}
