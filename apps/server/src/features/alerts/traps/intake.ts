import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import type { TrapDrop } from "@trunkwatch/api/traps";
import { KINDS } from "@trunkwatch/passport/kinds";
import type { Services } from "../../../network/services.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { lockSwitches } from "../../../network/switches/store.ts";
import { AlertChanges } from "../changes.ts";
import type { Rereads } from "../rereads.ts";
import { liveAlerts } from "../store.ts";
import { type AlarmReport, readAlarm } from "./alarm.ts";
import { AlarmBook } from "./apply.ts";
import { TrapCounts } from "./counts.ts";
import { decodeTrap } from "./decode.ts";
import { witnessOf } from "./reconcile.ts";
import { plainAddress, Senders, senderOf } from "./senders.ts";

const MAX_QUEUED = 20_000;
const MAX_QUEUED_BYTES = 32 * 2 ** 20;
/** Handled between two turns of the event loop. */
const BATCH = 500;
/** Lets a burst gather, so that it is stored in few transactions. */
const GATHER_MS = 20;

interface Datagram {
  bytes: Buffer;
  address: string;
}

/** From datagram to alert. Receiving only queues, so that the socket is emptied as fast as it fills. */
export class Intake {
  readonly counts = new TrapCounts();
  readonly #queue: Datagram[] = [];
  readonly #senders: Senders;
  #queuedBytes = 0;
  #working: Promise<void> | undefined;

  constructor(
    private readonly services: Services,
    private readonly rereads: Rereads,
  ) {
    this.#senders = new Senders(services);
  }

  receive(bytes: Buffer, address: string): void {
    if (this.#queue.length >= MAX_QUEUED || this.#queuedBytes >= MAX_QUEUED_BYTES) this.counts.add("overload", address);
    else {
      this.#queue.push({ bytes, address });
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
      for (const [view, reports] of this.#sort(batch, await this.#senders.byAddress()))
        await this.#store(view, reports);
      await setImmediate();
    }
    this.#working = undefined;
  }

  #sort(batch: readonly Datagram[], byAddress: ReadonlyMap<string, SwitchView[]>): Map<SwitchView, AlarmReport[]> {
    const sorted = new Map<SwitchView, AlarmReport[]>();
    for (const datagram of batch) {
      const address = plainAddress(datagram.address);
      const outcome = identify(datagram.bytes, byAddress.get(address));
      if (typeof outcome === "string") this.counts.add(outcome, address);
      else sorted.set(outcome.view, (sorted.get(outcome.view) ?? []).concat(outcome.report));
    }
    return sorted;
  }

  async #store(view: SwitchView, reports: readonly AlarmReport[]): Promise<void> {
    const { db, bus, clock, log } = this.services;
    const { host } = view.record.settings;
    try {
      const { outcomes, topics } = await db.transaction().execute(async (transaction) => {
        if ((await lockSwitches(transaction, [view.id])).size === 0) throw new Error("The switch was removed");
        const changes = new AlertChanges(clock.now());
        const book = new AlarmBook(view, await liveAlerts(transaction, view.id, changes.now), changes);
        return { outcomes: reports.map((report) => book.take(report)), topics: await changes.write(transaction) };
      });
      for (const [at, { component }] of reports.entries()) {
        this.counts.add(outcomes[at] === "tooManyAlarms" ? "tooManyAlarms" : "accepted", host);
        if (outcomes[at] === "repeat") continue;
        this.rereads.request(view.id, KINDS[witnessOf(view, component)?.kind ?? "switch"].tier);
      }
      if (topics.length > 0) bus.publish({ topics, switchId: view.id });
    } catch (error) {
      log.error({ err: error, switchId: view.id }, "Traps could not be stored");
      this.counts.add("notStored", host, reports.length);
      this.rereads.request(view.id);
    }
  }
}

function identify(
  bytes: Buffer,
  atAddress: SwitchView[] | undefined,
): { view: SwitchView; report: AlarmReport } | TrapDrop {
  // A stranger's datagram is not worth decoding.
  if (!atAddress) return "unknownAddress";
  const trap = decodeTrap(bytes);
  if (!trap) return "malformed";
  const report = readAlarm(trap);
  const view = senderOf(atAddress, trap.community, report?.node);
  if (!report) return view === "wrongCommunity" ? view : "notAlarm";
  return typeof view === "string" ? view : { view, report };
}
