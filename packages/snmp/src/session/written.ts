import type { SnmpTarget } from "../types.ts";
import type { ScreenedSocket } from "./socket.ts";
import type { Traffic } from "./types.ts";
import type { WireMessage } from "./wire-message.ts";

interface Pending {
  datagram: Buffer;
  message: WireMessage;
  retriesLeft: number;
  resolve(isAnswered: boolean): void;
}

/** Sends requests that are already encoded, one at a time. A retry is the same datagram, so a late reply still counts. */
export class WrittenRequests {
  readonly #timer: NodeJS.Timeout;
  #pending: Pending | undefined;

  constructor(
    private readonly socket: ScreenedSocket,
    private readonly target: SnmpTarget,
    private readonly traffic: Traffic,
  ) {
    this.#timer = setTimeout(() => this.#timedOut(), target.timeoutMs);
    socket.claim = (datagram) => {
      if (!this.#pending?.message.accept(datagram)) return false;
      traffic.received++;
      this.#settle(true);
      return true;
    };
  }

  send(datagram: Buffer, message: WireMessage): Promise<boolean> {
    return new Promise((resolve) => {
      this.#pending = { datagram, message, retriesLeft: this.target.retries, resolve };
      this.#transmit(datagram);
    });
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#settle(false);
  }

  #transmit(datagram: Buffer): void {
    this.#timer.refresh();
    this.socket.sendWritten(datagram, this.target.port);
  }

  #timedOut(): void {
    if (!this.#pending) return;
    this.traffic.timeouts++;
    if (this.#pending.retriesLeft-- > 0) this.#transmit(this.#pending.datagram);
    else this.#settle(false);
  }

  #settle(isAnswered: boolean): void {
    this.#pending?.resolve(isAnswered);
    this.#pending = undefined;
  }
}
