import { setTimeout as sleep } from "node:timers/promises";
import type { DiscoveryInput } from "@trunkwatch/api/discovery";
import type { Services } from "../../network/services.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { newId } from "../../platform/runtime/ids.ts";
import { scan } from "./scan.ts";
import {
  type DiscoveryRow,
  endDiscovery,
  insertDiscovery,
  loadDiscoveries,
  loadDiscovery,
  type ScanResult,
  saveProgress,
} from "./store.ts";

const SAVE_EVERY_MS = 500;
const FAILURES_KEPT = 1000;

/**
 * Runs one discovery at a time among all servers. Its server holds the discovery's lock throughout, so one that is
 * stored as running while its lock is free was interrupted.
 */
export class DiscoveryRunner {
  readonly #running = new Map<string, { cancel: AbortController; ended: Promise<void> }>();

  constructor(private readonly services: Services) {}

  async find(id: string): Promise<DiscoveryRow> {
    const { db, locks } = this.services;
    const row = await loadDiscovery(db, id);
    if (row.status !== "running") return row;
    await locks.tryRun(`discovery:${id}`, () => endDiscovery(db, id, "interrupted"));
    return loadDiscovery(db, id);
  }

  async all(): Promise<DiscoveryRow[]> {
    const rows = await loadDiscoveries(this.services.db);
    return Promise.all(rows.map((row) => (row.status === "running" ? this.find(row.id) : row)));
  }

  start(input: DiscoveryInput, hosts: readonly string[]): Promise<DiscoveryRow> {
    const { db, locks, vault, clock, log } = this.services;
    const { communities, ...settings } = input;
    return locks.run("start-discovery", async () => {
      if ((await this.all()).some(({ status }) => status === "running")) {
        throw new HttpError(409, "A discovery is already running. Wait for it to finish, or cancel it");
      }
      const row: DiscoveryRow = {
        id: newId(),
        started_at: clock.now(),
        status: "running",
        settings: JSON.stringify(settings),
        communities: vault.seal(communities),
        total: hosts.length,
        scanned: 0,
      };
      return new Promise((stored, refused) => {
        const cancel = new AbortController();
        const ended = locks
          .run(`discovery:${row.id}`, async () => {
            await insertDiscovery(db, row);
            stored(row);
            await this.#run(row.id, input, hosts, cancel);
          })
          .catch((error: unknown) => {
            refused(error);
            log.error({ err: error }, "A discovery failed");
          })
          .finally(() => this.#running.delete(row.id));
        this.#running.set(row.id, { cancel, ended });
      });
    });
  }

  /** A discovery that runs on another server stops when it next saves its progress. */
  async cancel(id: string): Promise<void> {
    await endDiscovery(this.services.db, id, "cancelled");
    this.#running.get(id)?.cancel.abort();
  }

  async stop(): Promise<void> {
    for (const { cancel, ended } of this.#running.values()) {
      cancel.abort();
      await ended;
    }
  }

  async #run(id: string, input: DiscoveryInput, hosts: readonly string[], cancel: AbortController): Promise<void> {
    const { db, stopping } = this.services;
    const unsaved: [number, ScanResult][] = [];
    let [scanned, failures] = [0, 0];
    const scanning = scan(this.services, hosts, input, cancel.signal, (position, result) => {
      if (stopping.aborted) return cancel.abort();
      scanned++;
      if (result && (result.status !== "failed" || ++failures <= FAILURES_KEPT)) unsaved.push([position, result]);
    }).finally(() => cancel.abort());
    // Its failure is thrown below, once what it found is saved.
    scanning.catch(() => undefined);
    try {
      for (let isLast = false; !isLast; ) {
        await sleep(SAVE_EVERY_MS, undefined, { signal: cancel.signal }).catch(() => undefined);
        isLast = cancel.signal.aborted;
        if (!(await saveProgress(db, id, scanned, unsaved.splice(0)))) cancel.abort();
      }
    } finally {
      cancel.abort();
    }
    await scanning;
    await endDiscovery(db, id, scanned === hosts.length ? "finished" : "interrupted");
  }
}
