import type { LookupAddress } from "node:dns";
import { setTimeout as sleep } from "node:timers/promises";
import { MINUTE, SECOND } from "../../../platform/runtime/clock.ts";

const LOOKUP_KEPT_MS = 5 * MINUTE;
const FAILED_LOOKUP_KEPT_MS = 30 * SECOND;
/** A dead resolver must not hold up the traps of the switches whose address is known. */
const PATIENCE_MS = 2 * SECOND;

interface Entry {
  host: string;
  addresses: string[];
  expiresAt: number;
}

/** Every address of each switch's host name: polling uses one, and a trap may come from another. */
export class HostAddresses {
  readonly #bySwitch = new Map<string, Entry>();
  /** One lookup at a time, which leaves the resolver's threads to the polls. */
  #lookups: Promise<void> = Promise.resolve();
  #hasNewNames = false;

  constructor(
    private readonly lookup: (host: string) => Promise<LookupAddress[]>,
    private readonly onChange: (switchId: string) => void,
  ) {}

  /** What is known now. An answer that is missing or old is fetched in the background. */
  of(switchId: string, host: string): string[] {
    let entry = this.#bySwitch.get(switchId);
    if (entry?.host !== host) {
      entry = { host, addresses: [], expiresAt: 0 };
      this.#bySwitch.set(switchId, entry);
      this.#hasNewNames = true;
    }
    if (performance.now() >= entry.expiresAt) this.#enqueue(switchId, entry);
    return entry.addresses;
  }

  forget(switchId: string): void {
    this.#bySwitch.delete(switchId);
  }

  /** Waits a little for the names that have never been looked up. */
  async firstAnswers(): Promise<void> {
    if (!this.#hasNewNames) return;
    this.#hasNewNames = false;
    await Promise.race([this.#lookups, sleep(PATIENCE_MS, undefined, { ref: false })]);
  }

  /** A failed lookup keeps the addresses of the last good one. */
  #enqueue(switchId: string, entry: Entry): void {
    entry.expiresAt = Infinity;
    this.#lookups = this.#lookups.then(async () => {
      if (this.#bySwitch.get(switchId) !== entry) return;
      const found = await this.lookup(entry.host).catch(() => undefined);
      entry.addresses = found?.map(({ address }) => address) ?? entry.addresses;
      entry.expiresAt = performance.now() + (found ? LOOKUP_KEPT_MS : FAILED_LOOKUP_KEPT_MS);
      this.onChange(switchId);
    });
  }

  /** Drops the lookups that are still queued. */
  clear(): void {
    this.#bySwitch.clear();
  }
}
