import type { SnmpValue } from "@trunkwatch/snmp";
import { MAX_UNSIGNED, SIGN_EXTENDED } from "./syntax.ts";
import type { Syntax, Value } from "./types.ts";

/** A value that arrived but cannot be believed. It stands for unknown, never for zero. */
export class Undecodable {
  readonly code: "wrongType" | "outOfRange";
  /** Plain words that can follow the attribute's name: "is 900, outside its range of 0 to 200". */
  readonly reason: string;

  constructor(code: Undecodable["code"], reason: string) {
    this.code = code;
    this.reason = reason;
  }
}

export interface Links {
  componentAt(oid: string): { name: string } | undefined;
}

const WIRE_NAMES: Record<SnmpValue["type"], string> = {
  integer: "an integer",
  gauge: "a gauge",
  counter32: "a counter",
  counter64: "a 64-bit counter",
  timeTicks: "a time",
  octets: "a string",
  oid: "an OID",
  ipAddress: "an IP address",
};

const NO_BITS: readonly string[] = Object.freeze([]);

function wrongType(syntax: Syntax, raw: SnmpValue): Undecodable {
  return new Undecodable("wrongType", `arrived as ${WIRE_NAMES[raw.type]}, but the MIB declares ${syntax.name}`);
}

export function bufferOf(octets: Uint8Array): Buffer {
  return Buffer.isBuffer(octets) ? octets : Buffer.from(octets.buffer, octets.byteOffset, octets.length);
}

/** Without its leading zero byte, a Gauge of 200 is read as -56 and so as 2^32 - 56. All ones is left alone: it means "none". */
function withoutSignExtension(value: number): number {
  if (value < SIGN_EXTENDED || value >= MAX_UNSIGNED) return value;
  return value & (value >= 0xffff_ff80 ? 0xff : value >= 0xffff_8000 ? 0xffff : 0xff_ffff);
}

function decodeNumber(syntax: Syntax, raw: SnmpValue): number | Undecodable {
  // Agents mix up the numeric tags, and the number means the same under any of them.
  if (typeof raw.value !== "number" && typeof raw.value !== "bigint") return wrongType(syntax, raw);
  const [min, max] = syntax.plausible;
  const sent = Number(raw.value);
  const value = sent > max && raw.type === "gauge" ? withoutSignExtension(sent) : sent;
  const scale = 10 ** syntax.decimals;
  if (value >= min && (value <= max || (raw.type === "counter64" && max === MAX_UNSIGNED))) return value / scale;
  const low = (syntax.ranges[0]?.[0] ?? min) / scale;
  const high = (syntax.ranges.at(-1)?.[1] ?? max) / scale;
  return new Undecodable("outOfRange", `is ${sent / scale}, outside its range of ${low} to ${high}`);
}

function decodeBits(syntax: Syntax, octets: Uint8Array): readonly string[] {
  let names: string[] | undefined;
  for (let position = 0; position < octets.length; position++) {
    const octet = octets[position] ?? 0;
    for (let bit = 0; octet !== 0 && bit < 8; bit++) {
      if ((octet & (0x80 >> bit)) === 0) continue;
      names ??= [];
      names.push(syntax.labels.get(position * 8 + bit) ?? String(position * 8 + bit));
    }
  }
  return names ?? NO_BITS;
}

function decodeText(octets: Uint8Array): string {
  let end = octets.length;
  while (end > 0 && octets[end - 1] === 0) end--;
  return bufferOf(octets).toString("latin1", 0, end);
}

/** RFC 2579's eight or eleven octets, as ISO 8601. Anything else is taken for text. */
function decodeDateAndTime(octets: Uint8Array): string {
  if ((octets.length !== 8 && octets.length !== 11) || (octets[2] ?? 0) > 12) return decodeText(octets);
  const buffer = bufferOf(octets);
  const two = (position: number): string => String(buffer[position]).padStart(2, "0");
  const zone = buffer.length === 11 ? `${buffer.toString("latin1", 8, 9)}${two(9)}:${two(10)}` : "";
  return `${buffer.readUInt16BE(0)}-${two(2)}-${two(3)}T${two(4)}:${two(5)}:${two(6)}${zone}`;
}

function decodeOctets(syntax: Syntax, octets: Uint8Array): Value | Undecodable {
  switch (syntax.kind) {
    case "bits":
      return decodeBits(syntax, octets);
    case "hex":
      return bufferOf(octets).toString("hex").toUpperCase();
    case "dateAndTime":
      return decodeDateAndTime(octets);
    case "unsigned64":
      if (octets.length === 8) return Number(bufferOf(octets).readBigUInt64BE());
      return new Undecodable("wrongType", `has ${octets.length} octets, but the MIB declares 8`);
    default:
      return decodeText(octets);
  }
}

export function decodeValue(syntax: Syntax, raw: SnmpValue, links: Links): Value | Undecodable {
  switch (syntax.kind) {
    case "integer":
    case "unsigned":
    case "counter":
    case "timeTicks":
    case "fixedPoint":
      return decodeNumber(syntax, raw);
    case "enum":
      if (raw.type !== "integer" && raw.type !== "gauge") return wrongType(syntax, raw);
      return syntax.labels.get(raw.value) ?? String(raw.value);
    case "link":
      if (raw.type !== "oid") return wrongType(syntax, raw);
      return raw.value === "0.0" || raw.value === "0" || raw.value === ""
        ? null
        : (links.componentAt(raw.value)?.name ?? raw.value);
    case "oid":
    case "ipAddress":
      return raw.type === syntax.kind ? raw.value : wrongType(syntax, raw);
    default:
      if (raw.type === "octets") return decodeOctets(syntax, raw.value);
      return syntax.kind === "unsigned64" ? decodeNumber(syntax, raw) : wrongType(syntax, raw);
  }
}
