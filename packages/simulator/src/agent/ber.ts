import type { SnmpValue } from "@trunkwatch/snmp";

// The subset of BER that SNMP uses. It is written here because faults need encodings that no library will produce.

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
  counter64: 0x46,
  noSuchObject: 0x80,
  noSuchInstance: 0x81,
  endOfMibView: 0x82,
} as const;

/** A value ready for the wire. */
export interface Encoded {
  tag: number;
  content: ArrayLike<number>;
}

export function integerContent(value: number): number[] {
  const bytes: number[] = [];
  let rest = Math.trunc(value) || 0;
  for (;;) {
    const byte = rest & 0xff;
    bytes.unshift(byte);
    rest = Math.floor(rest / 256);
    if (rest === (byte < 0x80 ? 0 : -1) || bytes.length === 8) return bytes;
  }
}

function counter64Content(value: bigint): number[] {
  const bytes: number[] = [];
  for (let rest = BigInt.asUintN(64, value); rest > 0n; rest >>= 8n) bytes.unshift(Number(rest & 0xffn));
  return (bytes[0] ?? 0x80) >= 0x80 ? [0, ...bytes] : bytes;
}

function oidContent(oid: string): number[] {
  const bytes: number[] = [];
  let arc = 0;
  let position = 0;
  let firstArc = 0;
  for (let at = 0; at <= oid.length; at++) {
    const code = at < oid.length ? oid.charCodeAt(at) : 46;
    if (code !== 46) {
      arc = arc * 10 + code - 48;
      continue;
    }
    if (position === 0) firstArc = arc;
    else {
      if (position === 1) arc += firstArc * 40;
      for (let shift = 28; shift > 0; shift -= 7) if (arc >>> shift) bytes.push(((arc >>> shift) & 0x7f) | 0x80);
      bytes.push(arc & 0x7f);
    }
    position++;
    arc = 0;
  }
  return bytes;
}

export function encodeValue(value: SnmpValue): Encoded {
  const tag = TAG[value.type];
  switch (value.type) {
    case "octets":
      return { tag, content: value.value };
    case "oid":
      return { tag, content: oidContent(value.value) };
    case "ipAddress":
      return { tag, content: value.value.split(".").map(Number) };
    case "counter64":
      return { tag, content: counter64Content(value.value) };
    case "integer":
      return { tag, content: integerContent(value.value) };
    default:
      return { tag, content: integerContent(value.value >>> 0) };
  }
}

/** The size of an element with this much content. */
export function elementBytes(contentBytes: number): number {
  return contentBytes + (contentBytes < 0x80 ? 2 : contentBytes < 0x100 ? 3 : 4);
}

function contentBytes(parts: readonly Element[]): number {
  let bytes = 0;
  for (const part of parts) bytes += elementBytes("parts" in part ? part.length : part.content.length);
  return bytes;
}

export interface Constructed {
  tag: number;
  parts: readonly Element[];
  length: number;
}

export type Element = Encoded | Constructed;

export function constructed(tag: number, parts: readonly Element[]): Constructed {
  return { tag, parts, length: contentBytes(parts) };
}

export function toBuffer(root: Constructed): Buffer {
  const buffer = Buffer.allocUnsafe(elementBytes(root.length));
  let at = 0;
  function write(element: Element): void {
    const length = "parts" in element ? element.length : element.content.length;
    buffer[at++] = element.tag;
    if (length >= 0x100) {
      buffer[at++] = 0x82;
      buffer[at++] = length >> 8;
    } else if (length >= 0x80) buffer[at++] = 0x81;
    buffer[at++] = length & 0xff;
    if ("parts" in element) for (const part of element.parts) write(part);
    else for (let index = 0; index < length; index++) buffer[at++] = element.content[index] ?? 0;
  }
  write(root);
  return buffer;
}

export function decodeOid(buffer: Uint8Array, start: number, end: number): string {
  const arcs: number[] = [];
  let arc = 0;
  for (let at = start; at < end; at++) {
    const byte = buffer[at] ?? 0;
    arc = arc * 128 + (byte & 0x7f);
    if (byte >= 0x80) continue;
    if (arcs.length > 0) arcs.push(arc);
    else if (arc < 80) arcs.push(Math.floor(arc / 40), arc % 40);
    else arcs.push(2, arc - 80);
    arc = 0;
  }
  return arcs.join(".");
}
