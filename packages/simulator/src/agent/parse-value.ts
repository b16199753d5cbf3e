import { isIPv4 } from "node:net";
import { isOid, type SnmpValue } from "@trunkwatch/snmp";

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
  if (!isOid(oid)) throw new Error(`"${text.slice(0, 80)}" is not a numeric OID`);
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

/** Names the line in any error that `parse` throws. */
export function atLine<T>(line: number, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new Error(`Line ${line}: ${error instanceof Error ? error.message : error}.`);
  }
}
