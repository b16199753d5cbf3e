import { createSocket, type Socket } from "node:dgram";
import type { LookupAddress } from "node:dns";
import { EventEmitter } from "node:events";
import { SocketAddress } from "node:net";
import { type Repairs, screenReply } from "./screen.ts";
import type { Traffic } from "./types.ts";

/** Stands in for net-snmp's UDP socket, and lets through only whole replies from the address that was asked. */
export class ScreenedSocket extends EventEmitter {
  /** Of the datagram being delivered; net-snmp calls back before the next one arrives. */
  reply: { bytes: number; repairs: Repairs } = { bytes: 0, repairs: new Map() };
  /** Gets the first look at each datagram from the agent, and answers whether it was the reply that it waits for. */
  claim: ((datagram: Buffer) => boolean) | undefined;
  readonly #socket: Socket;
  readonly #address: string;
  readonly #traffic: Traffic;
  /** A retry sends the very same buffer again. */
  #lastSent: Buffer | undefined;
  #isClosed = false;

  constructor(peer: LookupAddress, acceptOtherAddress: boolean, traffic: Traffic, onFailure: (error: Error) => void) {
    super();
    this.#address = peer.address;
    this.#traffic = traffic;
    const expected = canonical(peer.address, peer.family);
    this.#socket = createSocket({
      type: peer.family === 6 ? "udp6" : "udp4",
      // Node would otherwise go through its resolver for every datagram, though it is given an address.
      lookup: (address, _options, done) => done(null, address, peer.family),
    }).unref();
    this.#socket.on("error", onFailure).on("message", (datagram, sender) => {
      const isFromAgent = acceptOtherAddress || canonical(sender.address, peer.family) === expected;
      if (isFromAgent && this.claim?.(datagram)) return;
      const repairs = screenReply(datagram);
      if (!repairs) traffic.damaged++;
      else if (isFromAgent) this.#deliver(datagram, repairs);
      else traffic.otherAddress = sender.address;
    });
  }

  #deliver(datagram: Buffer, repairs: Repairs): void {
    this.#traffic.received++;
    this.reply = { bytes: datagram.length, repairs };
    try {
      this.emit("message", datagram);
    } catch {
      this.#traffic.damaged++;
    }
  }

  send(datagram: Buffer, _offset: number, _length: number, port: number, _host: string, sent: () => void): void {
    this.#traffic.sent++;
    if (datagram === this.#lastSent) this.#traffic.timeouts++;
    this.#lastSent = datagram;
    this.#socket.send(datagram, port, this.#address, (error) => error && this.#socket.emit("error", error));
    // net-snmp only expects a reply once this is called, so waiting would lose one that overtakes a retry.
    sent();
  }

  /** A failure to send shows as a timeout. */
  sendWritten(datagram: Buffer, port: number): void {
    this.#traffic.sent++;
    this.#socket.send(datagram, port, this.#address);
  }

  // net-snmp's timer keeps the process alive while a request is out.
  ref(): void {}
  unref(): void {}

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#socket.close();
    this.emit("close");
  }
}

function canonical(address: string, family: number): string {
  return family === 6 ? new SocketAddress({ address: address.replace(/%.*/, ""), family: "ipv6" }).address : address;
}
