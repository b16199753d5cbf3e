import { EventEmitter } from "node:events";
import pg from "pg";
import { SECOND } from "../../runtime/clock.ts";
import { UnavailableError } from "../../runtime/errors.ts";
import { ABANDONED_AFTER_MS, connectionOptions, ignoreError } from "./pool.ts";
import { connectByFirst, type Transport, transportsFor } from "./tls.ts";

const PING_MS = 2 * SECOND;
/** Less than `ABANDONED_AFTER_MS`, so that we give up our locks before PostgreSQL hands them to another. */
const ANSWER_WITHIN_MS = 10 * SECOND;

/** A connection of its own, for what lasts as long as a connection does: advisory locks and LISTEN. */
export class Session extends EventEmitter<{ lost: []; notification: [payload: string] }> {
  alive = true;
  readonly #ending = new AbortController();
  /** Aborts when the session ends, and with it the locks that it holds. */
  readonly lost = this.#ending.signal;
  #turn: Promise<unknown> = Promise.resolve();
  #ping: NodeJS.Timeout | undefined;

  private constructor(private readonly client: pg.Client) {
    super();
    client.on("error", () => void this.close()).on("end", () => void this.close());
    client.on("notification", ({ payload }) => this.emit("notification", payload ?? ""));
  }

  static async open(url: string): Promise<Session> {
    return connectByFirst(transportsFor(url), Session.#openOver);
  }

  static async #openOver(transport: Transport): Promise<Session> {
    const session = new Session(new pg.Client(connectionOptions(transport)));
    try {
      await session.client.connect();
      await session.query(`set idle_session_timeout = ${ABANDONED_AFTER_MS}`);
    } catch (error) {
      await session.close();
      throw error;
    }
    return session;
  }

  /** Answers the first column of the first row. Only a query that `waits` for a lock may take long. */
  query(text: string, parameters: unknown[] = [], { waits = false } = {}): Promise<unknown> {
    const answer = this.#turn.then(async () => {
      clearTimeout(this.#ping);
      const deadline = waits ? undefined : setTimeout(() => void this.close(), ANSWER_WITHIN_MS);
      try {
        const { rows } = await this.client.query({ text, values: parameters, rowMode: "array" });
        return rows[0]?.[0];
      } finally {
        clearTimeout(deadline);
        if (this.alive) this.#ping = setTimeout(() => this.query("select 1").catch(ignoreError), PING_MS).unref();
      }
    });
    this.#turn = answer.catch(ignoreError);
    return answer;
  }

  async close(): Promise<void> {
    if (!this.alive) return;
    this.alive = false;
    clearTimeout(this.#ping);
    this.#ending.abort(new UnavailableError("The database cannot be reached"));
    this.emit("lost");
    await this.client.end().catch(ignoreError);
  }
}
