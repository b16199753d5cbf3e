import { EventEmitter } from "node:events";
import { SECOND } from "../../runtime/clock.ts";
import { UnavailableError } from "../../runtime/errors.ts";
import { Session } from "./session.ts";

const RECONNECT_MS = SECOND;
export const CHANNEL = "trunkwatch";
/** Every running server holds this in shared mode, so that a restore can tell that there is none. */
export const SERVERS_LOCK = "hashtextextended('servers', 0)";

/** A server's standing session, which comes back by itself after PostgreSQL does. */
export class Link extends EventEmitter<{ down: []; up: []; notification: [payload: string] }> {
  #session: Session | undefined;
  #retry: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(readonly url: string) {
    super();
  }

  get session(): Session {
    if (!this.#session?.alive) throw new UnavailableError("The database cannot be reached");
    return this.#session;
  }

  async connect(): Promise<void> {
    const session = await Session.open(this.url);
    try {
      await session.query(`select pg_advisory_lock_shared(${SERVERS_LOCK})`);
      await session.query(`listen ${CHANNEL}`);
      if (this.#closed) return await session.close();
    } catch (error) {
      await session.close();
      throw error;
    }
    session.on("notification", (payload) => this.emit("notification", payload));
    session.once("lost", () => {
      if (this.#closed) return;
      this.emit("down");
      this.#reconnect();
    });
    this.#session = session;
    this.emit("up");
  }

  #reconnect(): void {
    if (!this.#closed) this.#retry = setTimeout(() => this.connect().catch(() => this.#reconnect()), RECONNECT_MS);
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#retry);
    await this.#session?.close();
  }
}
