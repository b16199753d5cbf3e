import { randomInt } from "node:crypto";
import { TAG } from "./wire.ts";

/** No request is larger than the reply that it expects, and none expects more than 1,400 bytes. */
const MOST_BYTES = 2048;
const MOST_VARBINDS = 256;
const ID_BYTES = 4;

/** One SNMPv1 or v2c exchange at a time, written and read in place. */
export class WireMessage {
  /** The reply. Its varbind number `n` has its OID from `spans[4n]` to `spans[4n+1]`, and then its value's tag. */
  reply: Buffer = Buffer.alloc(0);
  /** The value's content lies from `spans[4n+2]` to `spans[4n+3]`. */
  readonly spans: number[] = new Array(4 * MOST_VARBINDS).fill(0);
  varbinds = 0;
  errorStatus = 0;
  readonly #community: Buffer;
  readonly #version: number;
  readonly #bytes: Buffer;
  /** Where the varbinds begin. The header is written backwards from here, once their length is known. */
  readonly #listAt: number;
  #at = 0;
  #id = 0;

  constructor(version: "1" | "2c", community: string) {
    this.#version = version === "1" ? 0 : 1;
    this.#community = Buffer.from(community);
    this.#listAt = this.#community.length + 48;
    this.#bytes = Buffer.allocUnsafe(this.#listAt + MOST_BYTES);
  }

  begin(): void {
    this.#at = this.#listAt;
  }

  /** Asks what follows a column's OID with some of `arcs` after it. Together they are under 120 bytes. */
  add(column: Uint8Array, arcs: Uint8Array, from: number, to: number): void {
    const bytes = this.#bytes;
    const length = column.length + to - from;
    let at = this.#at;
    bytes[at++] = TAG.sequence;
    bytes[at++] = length + 4;
    bytes[at++] = TAG.oid;
    bytes[at++] = length;
    for (let byte = 0; byte < column.length; byte++) bytes[at++] = column[byte] ?? 0;
    for (let byte = from; byte < to; byte++) bytes[at++] = arcs[byte] ?? 0;
    bytes[at++] = TAG.null;
    bytes[at++] = 0;
    this.#at = at;
  }

  /** The datagram: a GETBULK whose last OID repeats, or without repetitions a GETNEXT. */
  finish(nonRepeaters: number, repetitions: number): Buffer {
    const end = this.#at;
    this.#at = this.#listAt;
    this.#id = randomInt(2 ** 24, 2 ** 31);
    this.#prependHeader(TAG.sequence, end);
    this.#prependInteger(repetitions);
    this.#prependInteger(repetitions > 0 ? nonRepeaters : 0);
    this.#prependInteger(this.#id);
    this.#prependHeader(repetitions > 0 ? TAG.getBulk : TAG.getNext, end);
    const communityEnd = this.#at;
    this.#at -= this.#community.length;
    this.#bytes.set(this.#community, this.#at);
    this.#prependHeader(TAG.octets, communityEnd);
    this.#prependInteger(this.#version);
    this.#prependHeader(TAG.sequence, end);
    return this.#bytes.subarray(this.#at, end);
  }

  #prependHeader(tag: number, end: number): void {
    const length = end - this.#at;
    this.#bytes[--this.#at] = length & 0xff;
    if (length > 0xff) this.#bytes[--this.#at] = length >> 8;
    if (length > 0x7f) this.#bytes[--this.#at] = length > 0xff ? 0x82 : 0x81;
    this.#bytes[--this.#at] = tag;
  }

  #prependInteger(value: number): void {
    const end = this.#at;
    let rest = value;
    for (; rest > 0x7f; rest >>= 8) this.#bytes[--this.#at] = rest & 0xff;
    this.#bytes[--this.#at] = rest;
    this.#prependHeader(TAG.integer, end);
  }

  /** Steps into an element and answers where it ends, or -1 if it is not whole or has another tag. */
  #enter(datagram: Buffer, parentEnd: number, tag: number | undefined): number {
    let at = this.#at;
    if (datagram[at++] !== tag) return -1;
    let length = datagram[at++] ?? 0;
    if (length >= 0x80) {
      const lengthEnd = at + length - 0x80;
      for (length = 0; at < lengthEnd; at++) length = length * 256 + (datagram[at] ?? 0);
    }
    this.#at = at;
    return at + length <= parentEnd ? at + length : -1;
  }

  #integer(datagram: Buffer, parentEnd: number): number {
    const end = this.#enter(datagram, parentEnd, TAG.integer);
    if (end <= this.#at || end - this.#at > ID_BYTES) return -1;
    let value = 0;
    while (this.#at < end) value = value * 256 + (datagram[this.#at++] ?? 0);
    return value;
  }

  /** Takes a datagram as the reply, if it is a whole response to the last request. */
  accept(datagram: Buffer): boolean {
    this.#at = 0;
    const messageEnd = this.#enter(datagram, datagram.length, TAG.sequence);
    if (this.#integer(datagram, messageEnd) !== this.#version) return false;
    const community = this.#community;
    if (this.#enter(datagram, messageEnd, TAG.octets) - this.#at !== community.length) return false;
    for (let at = 0; at < community.length; at++) if (datagram[this.#at++] !== community[at]) return false;
    const pduEnd = this.#enter(datagram, messageEnd, TAG.response);
    if (this.#integer(datagram, pduEnd) !== this.#id) return false;
    this.errorStatus = this.#integer(datagram, pduEnd);
    this.#integer(datagram, pduEnd);
    const listEnd = this.#enter(datagram, pduEnd, TAG.sequence);
    const { spans } = this;
    let count = 0;
    for (; this.#at < listEnd && count < MOST_VARBINDS; count++) {
      const varbindEnd = this.#enter(datagram, listEnd, TAG.sequence);
      const oidEnd = this.#enter(datagram, varbindEnd, TAG.oid);
      if (oidEnd < 0) return false;
      spans[4 * count] = this.#at;
      spans[4 * count + 1] = this.#at = oidEnd;
      if (this.#enter(datagram, varbindEnd, datagram[oidEnd]) !== varbindEnd) return false;
      spans[4 * count + 2] = this.#at;
      spans[4 * count + 3] = this.#at = varbindEnd;
    }
    this.reply = datagram;
    this.varbinds = count;
    return listEnd >= 0;
  }
}
