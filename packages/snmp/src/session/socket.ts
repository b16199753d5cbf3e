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

  /** net-snmp's way to send. It expects a reply only once `sent` is called. */
  send(datagram: Buffer, _offset: number, _length: number, _port: number, _host: string, sent: () => void): void {
    this.emit("request", datagram);
    sent();
  }

  /** Unless `reportsFailure`, which costs a callback for each datagram, a failure to send shows as a timeout. */
  transmit(datagram: Buffer, port: number, reportsFailure: boolean): void {
    if (!reportsFailure) this.#socket.send(datagram, port, this.#address);
    else this.#socket.send(datagram, port, this.#address, (error) => error && this.#socket.emit("error", error));
  }

  // The retry timer keeps the process alive while a request is out.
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
