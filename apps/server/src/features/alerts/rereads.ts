import { setTimeout as sleep } from "node:timers/promises";
import { TIERS, type Tier } from "@trunkwatch/passport/kinds";
import type { Services } from "../../network/services.ts";
import { SECOND } from "../../platform/runtime/clock.ts";

/** One failure sends several traps within moments; they share a read. */
const GATHER_MS = 100;
const REST_MS = SECOND;
/** A switch rests this many times as long as the read took, so rereads take a fifth of its time at most. */
const REST_FACTOR = 4;
/** After this many reads on end, traps are a storm and the rest grows. */
const PROMPT_READS = 5;
const STORM_REST_MS = 10 * SECOND;

/** Reads switches out of turn, at a rate that no storm of traps can raise. */
export class Rereads {
  readonly #wanted = new Map<string, Set<Tier>>();
  readonly #workers = new Map<string, Promise<void>>();
  readonly #reading = new Set<string>();

  constructor(private readonly services: Pick<Services, "poller" | "network" | "log" | "stopping">) {}

  request(switchId: string, tier: Tier = "state"): void {
    this.#wanted.set(switchId, (this.#wanted.get(switchId) ?? new Set<Tier>(["state"])).add(tier));
    if (!this.#workers.has(switchId)) this.#workers.set(switchId, this.#work(switchId));
  }

  isReading(switchId: string): boolean {
    return this.#reading.has(switchId);
  }

  /** Resolves once the server has begun to stop and the reads in progress have ended. */
  async stopped(): Promise<void> {
    await Promise.all(this.#workers.values());
  }

  async #work(switchId: string): Promise<void> {
    const { stopping } = this.services;
    const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal: stopping }).catch(() => undefined);
    await pause(GATHER_MS);
    for (let reads = 1; this.#wanted.has(switchId) && !stopping.aborted; reads++) {
      const tiers = TIERS.filter((tier) => this.#wanted.get(switchId)?.has(tier));
      this.#wanted.delete(switchId);
      const busyMs = await this.#read(switchId, tiers);
      await pause(Math.max(reads < PROMPT_READS ? REST_MS : STORM_REST_MS, REST_FACTOR * busyMs));
    }
    this.#workers.delete(switchId);
  }

  /** Answers how long the switch was kept busy. */
  async #read(switchId: string, tiers: Tier[]): Promise<number> {
    const { poller, network, log } = this.services;
    if (network.find(switchId)?.record.settings.paused) return 0;
    this.#reading.add(switchId);
    try {
      const result = await poller.poll(switchId, tiers);
      return result && result.status !== "unreachable" ? result.durationMs : 0;
    } catch (error) {
      log.error({ err: error, switchId }, "A reread failed");
      return 0;
    } finally {
      this.#reading.delete(switchId);
    }
  }
}
