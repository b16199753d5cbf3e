import { isIPv4 } from "node:net";
import { isOid, type SnmpValue, type Varbind } from "@trunkwatch/snmp";

type WrittenType = Exclude<SnmpValue["type"], "octets">;

const RANGES = {
  integer: [-(2n ** 31n), 2n ** 31n],
  gauge: [0n, 2n ** 32n],
  counter32: [0n, 2n ** 32n],
  timeTicks: [0n, 2n ** 32n],
  counter64: [0n, 2n ** 64n],
} as const;

export function parseOid(text: string): string {
  const oid = text.replace(/^\./, "");
  if (!isOid(oid)) throw new Error("an OID is not valid");
  return oid;
}

export function parseHex(text: string): Buffer {
  const digits = text.replace(/\s/g, "");
  if (digits.length % 2 === 1 || /[^0-9a-f]/i.test(digits)) throw new Error("the value is not hexadecimal");
  return Buffer.from(digits, "hex");
}

/** Reads a number, an OID or an address as recordings write them. */
export function parseValue(type: WrittenType, text: string): SnmpValue {
  if (type === "oid") return { type, value: parseOid(text) };
  if (type === "ipAddress") {
    if (!isIPv4(text)) throw new Error("the value is not an IPv4 address");
    return { type, value: text };
  }
  const [least, beyond] = RANGES[type];
  const value = /^-?\d+$/.test(text) ? BigInt(text) : beyond;
  if (value < least || value >= beyond) throw new Error(`the value is not a valid ${type}`);
  return type === "counter64" ? { type, value } : { type, value: Number(value) };
}

/** `line` counts from 1. The reason never quotes the line, which may be a command with a community in it. */
export type OnBadLine = (line: number, reason: string) => void;

export function refuseLine(line: number, reason: string): never {
  throw new Error(`Line ${line}: ${reason}.`);
}

/** What `parse` answers, or nothing if it throws. */
export function atLine(line: number, onBadLine: OnBadLine, parse: () => Varbind[]): Varbind[] {
  try {
    return parse();
  } catch (error) {
    onBadLine(line, error instanceof Error ? error.message : String(error));
    return [];
  }
}

/** A lone CR ends lines only in a file that has no LF. `script` logs end them with CR CR LF. */
export function linesOf(text: string): string[] {
  return text.split(text.includes("\n") ? /\r{0,2}\n/ : "\r");
}

/** Unlike `trim`, keeps the byte A0, with which the UTF-8 of "à" ends. */
export function trimBlanks(text: string): string {
  const isBlank = (at: number): boolean => " \t\r\n\x1a".includes(text.charAt(at));
  let [start, end] = [0, text.length];
  while (start < end && isBlank(start)) start++;
  while (end > start && isBlank(end - 1)) end--;
  return text.slice(start, end);
}
