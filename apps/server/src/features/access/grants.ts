import type { Services } from "../../network/services.ts";
import { inBatches } from "../../platform/db/schema.ts";
import { HOUR, MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import { isUnavailable } from "../../platform/runtime/errors.ts";
import { findGrants, type Grant, hashSecret } from "./credentials.ts";

/** Catches what the bus does not announce: a session's expiry, and `trunkwatch reset-password`. */
const RECHECK_MS = 5 * SECOND;
const NOTE_USE_MS = 5 * MINUTE;
const FORGET_MS = HOUR;

interface Known {
  grant: Grant;
  seenAt: number;
  onRevoked: Set<() => void>;
}

/** The credentials in use at this server. The database decides; memory stands in only while it is away. */
export class Grants {
  readonly #known = new Map<string, Known>();

  constructor(private readonly services: Services) {
    const recheck = (): void => void this.#recheck().catch((error: unknown) => this.#report(error));
    const timer = setInterval(recheck, RECHECK_MS).unref();
    const unsubscribe = services.bus.subscribe(({ topics }) => {
      if (topics.includes("access")) recheck();
    });
    services.stopping.addEventListener("abort", () => {
      clearInterval(timer);
      unsubscribe();
    });
  }

  /** Throws when it cannot tell, so that an outage never passes for a revocation. */
  async find(secret: string): Promise<Grant | undefined> {
    const { db, clock } = this.services;
    const hash = hashSecret(secret);
    let grant: Grant | undefined;
    try {
      [grant] = await findGrants(db, [hash], clock.now());
    } catch (error) {
      grant = this.#known.get(hash)?.grant;
      if (grant && isUnavailable(error)) return grant;
      throw error;
    }
    if (!grant) return undefined;
    this.#known.set(hash, { grant, seenAt: clock.now(), onRevoked: this.#known.get(hash)?.onRevoked ?? new Set() });
    await this.#noteUse(grant);
    return grant;
  }

  /** Returns the function that stops watching. */
  watch({ secretHash }: Grant, onRevoked: () => void): () => void {
    const watchers = this.#known.get(secretHash)?.onRevoked;
    if (watchers) watchers.add(onRevoked);
    else onRevoked();
    return () => watchers?.delete(onRevoked);
  }

  async #noteUse({ secretHash, usedAt }: Grant): Promise<void> {
    const now = this.services.clock.now();
    if (usedAt !== null && Math.abs(now - usedAt) < NOTE_USE_MS) return;
    await this.services.db
      .updateTable("credentials")
      .set({ used_at: now })
      .where("secret_hash", "=", secretHash)
      .execute()
      // A full disk must not stop anyone from looking.
      .catch(() => undefined);
  }

  async #recheck(): Promise<void> {
    const { db, clock } = this.services;
    for (const hashes of inBatches([...this.#known.keys()])) {
      const valid = new Map((await findGrants(db, hashes, clock.now())).map((grant) => [grant.secretHash, grant]));
      for (const hash of hashes) await this.#settle(hash, valid.get(hash));
    }
  }

  async #settle(hash: string, grant: Grant | undefined): Promise<void> {
    const known = this.#known.get(hash);
    if (!known) return;
    if (!grant) {
      this.#known.delete(hash);
      for (const onRevoked of known.onRevoked) onRevoked();
      return;
    }
    known.grant = grant;
    if (known.onRevoked.size > 0) await this.#noteUse(grant);
    else if (this.services.clock.now() - known.seenAt > FORGET_MS) this.#known.delete(hash);
  }

  #report(error: unknown): void {
    const { log, stopping } = this.services;
    if (!isUnavailable(error) && !stopping.aborted) log.error({ err: error }, "Credentials could not be rechecked");
  }
}
