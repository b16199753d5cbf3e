import type { SnmpValue } from "@trunkwatch/snmp";

export function isPrintable(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte >= 0x20 && byte < 0x7f);
}

export function textValue(text: string): SnmpValue {
  return { type: "octets", value: Buffer.from(text) };
}
