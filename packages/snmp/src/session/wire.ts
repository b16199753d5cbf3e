import type { SnmpValue } from "../types.ts";

// The little of BER that reading ordinary columns needs. Whatever it does not recognize is left to net-snmp.

export const TAG = {
  integer: 0x02,
  octets: 0x04,
  null: 0x05,
  oid: 0x06,
  sequence: 0x30,
  ipAddress: 0x40,
  counter32: 0x41,
  gauge: 0x42,
  timeTicks: 0x43,
  opaque: 0x44,
  counter64: 0x46,
  endOfMibView: 0x82,
  getNext: 0xa1,
  response: 0xa2,
  getBulk: 0xa5,
} as const;

const MORE = 0x80;
const [DOT, ZERO] = [46, 48];

function pushArc(bytes: number[], arc: number): void {
  for (let shift = 28; shift > 0; shift -= 7) if (arc >>> shift) bytes.push(((arc >>> shift) & 0x7f) | MORE);
  bytes.push(arc & 0x7f);
}

/** Appends dotted arcs, such as an instance. */
export function pushArcs(bytes: number[], arcs: string): void {
  let arc = 0;
  for (let at = 0; at < arcs.length; at++) {
    const code = arcs.charCodeAt(at);
    if (code === DOT) pushArc(bytes, arc);
    arc = code === DOT ? 0 : 10 * arc + code - ZERO;
  }
  pushArc(bytes, arc);
}

/** An OID's content, in which the first two arcs share one number. */
export function encodeOid(oid: string): Buffer {
  const [first = "", second = ""] = oid.split(".", 2);
  const rest = oid.slice(first.length + second.length + 2);
  const bytes: number[] = [];
  pushArc(bytes, 40 * Number(first) + Number(second));
  if (rest) pushArcs(bytes, rest);
  return Buffer.from(bytes);
}

/** The reverse of `pushArcs`. */
export function readArcs(bytes: Uint8Array, from: number, to: number): number[] {
  const arcs: number[] = [];
  for (let at = from, arc = 0; at < to; at++) {
    const byte = bytes[at] ?? 0;
    arc = arc * MORE + (byte & 0x7f);
    if (byte >= MORE) continue;
    arcs.push(arc);
    arc = 0;
  }
  return arcs;
}

export function decodeOid(bytes: Uint8Array): string {
  const arcs = readArcs(bytes, 0, bytes.length);
  const [first] = arcs;
  if (first === undefined) return "";
  arcs[0] = first < 80 ? first % 40 : first - 80;
  return `${Math.min(2, Math.floor(first / 40))}.${arcs.join(".")}`;
}

export const BEFORE = -1;
export const WITHIN = 0;
export const BEYOND = 1;

function arcLength(bytes: Uint8Array, from: number): number {
  let length = 1;
  while ((bytes[from + length - 1] ?? 0) >= MORE) length++;
  return length;
}

/** Where the OID from `start` to `end` lies, seen from a column. */
export function locate(bytes: Uint8Array, start: number, end: number, column: Uint8Array): number {
  for (let at = 0; at < column.length; at++) {
    if (start + at === end) return BEFORE;
    const difference = (bytes[start + at] ?? 0) - (column[at] ?? 0);
    // Of two arcs the longer is the greater.
    if (difference !== 0)
      return (arcLength(bytes, start + at) - arcLength(column, at) || difference) < 0 ? BEFORE : BEYOND;
  }
  return WITHIN;
}

export const isWord = (tag: number): boolean => tag === TAG.integer || (tag >= TAG.counter32 && tag <= TAG.timeTicks);

/** Whether a value has a type and a length that leave no doubt about its meaning. */
export function isPlain(tag: number, length: number, firstByte: number | undefined): boolean {
  if (tag === TAG.integer) return length >= 1 && length <= 4;
  if (isWord(tag)) return length >= 1 && length <= (firstByte === 0 ? 5 : 4);
  if (tag === TAG.counter64) return length >= 1 && length <= (firstByte === 0 ? 9 : 8);
  return tag === TAG.octets || (tag === TAG.oid && length > 0) || (tag === TAG.ipAddress && length === 4);
}

/** A 32-bit number's bits. Only an Integer is signed, even where an agent leaves out a leading zero byte. */
export function readWord(bytes: Uint8Array, tag: number, start: number, end: number): number {
  let word = tag === TAG.integer && (bytes[start] ?? 0) >= 0x80 ? -1 : 0;
  for (let at = start; at < end; at++) word = (word << 8) | (bytes[at] ?? 0);
  return word;
}

export function valueOfWord(tag: number, word: number): SnmpValue {
  if (tag === TAG.integer) return { type: "integer", value: word };
  return { type: tag === TAG.counter32 ? "counter32" : tag === TAG.gauge ? "gauge" : "timeTicks", value: word >>> 0 };
}

/** A plain value as it lies in a datagram. Octets are copied, since a slice would keep the whole datagram alive. */
export function valueOfBytes(tag: number, datagram: Uint8Array, start: number, end: number): SnmpValue {
  if (isWord(tag)) return valueOfWord(tag, readWord(datagram, tag, start, end));
  const bytes = new Uint8Array(end - start);
  for (let at = start; at < end; at++) bytes[at - start] = datagram[at] ?? 0;
  return valueOfOwnBytes(tag, bytes);
}

/** `content` has a character for each byte. */
export function valueOfContent(tag: number, content: string): SnmpValue {
  const bytes = new Uint8Array(content.length);
  for (let at = 0; at < content.length; at++) bytes[at] = content.charCodeAt(at);
  return valueOfOwnBytes(tag, bytes);
}

function valueOfOwnBytes(tag: number, bytes: Uint8Array): SnmpValue {
  if (tag === TAG.oid) return { type: "oid", value: decodeOid(bytes) };
  if (tag === TAG.octets) return { type: "octets", value: bytes };
  if (tag === TAG.ipAddress) return { type: "ipAddress", value: bytes.join(".") };
  return { type: "counter64", value: bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n) };
}

/** The reverse of `valueOfContent`. */
export function contentOf({ type, value }: SnmpValue): string {
  if (typeof value === "object")
    return value.length === 1 ? String.fromCharCode(value[0] ?? 0) : Buffer.from(value).toString("latin1");
  if (typeof value !== "string") return Buffer.from(value.toString(16).padStart(16, "0"), "hex").toString("latin1");
  return (type === "oid" ? encodeOid(value) : Buffer.from(value.split(".").map(Number))).toString("latin1");
}
