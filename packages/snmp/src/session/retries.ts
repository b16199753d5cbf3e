import type { Traffic } from "./types.ts";

interface Pending {
  datagram: Buffer;
  retriesLeft: number;
  giveUp(): void;
}

/** Repeats one request at a time until it is answered. A retry is the same datagram, so a late reply still counts. */
export class Retries {
  readonly #timer: NodeJS.Timeout;
  #pending: Pending | undefined;

  constructor(
    private readonly send: (datagram: Buffer) => void,
    timeoutMs: number,
    private readonly traffic: Traffic,
  ) {
    this.#timer = setTimeout(() => this.#expired(), timeoutMs);
  }

  start(datagram: Buffer, retries: number, giveUp: () => void): void {
    this.#pending = { datagram, retriesLeft: retries, giveUp };
    this.#transmit(datagram);
  }

  stop(): void {
    this.#pending = undefined;
  }

  close(): void {
    clearTimeout(this.#timer);
    this.stop();
  }

  #transmit(datagram: Buffer): void {
    this.#timer.refresh();
    this.traffic.sent++;
    this.send(datagram);
  }

  /**
   * After a pause of our own, timers fire before sockets are read, and the reply may be waiting in ours. One turn of
   * the event loop reads it. The other is for an agent in this same process, as the demo's are.
   */
  #expired(): void {
    const pending = this.#pending;
    if (pending) setImmediate(() => setImmediate(() => this.#timedOut(pending)));
  }

  #timedOut(pending: Pending): void {
    if (pending !== this.#pending) return;
    this.traffic.timeouts++;
    if (pending.retriesLeft-- > 0) this.#transmit(pending.datagram);
    else {
      this.stop();
      pending.giveUp();
    }
  }
}
