import type { SnmpValue } from "@trunkwatch/snmp";
import { bufferOf, Undecodable } from "./decode.ts";
import type { Syntax, Value } from "./types.ts";

function displayNumber(syntax: Syntax, value: number, raw: SnmpValue): string {
  // Past 2^53 only the wire value has every digit.
  if (raw.type === "octets") return String(bufferOf(raw.value).readBigUInt64BE());
  if (raw.type === "counter64" && syntax.decimals === 0) return String(raw.value);
  if (syntax.name === "Hex") return `0x${value.toString(16).toUpperCase()}`;
  return syntax.kind === "timeTicks" ? `${(value / 100).toFixed(2)} s` : value.toFixed(syntax.decimals);
}

function displayText(syntax: Syntax, text: string): string {
  if (syntax.name === "DashedHexString") return text.replace(/(..)(?=.)/g, "$1-");
  const unprintable = syntax.name === "ExtendedAsciiString" ? /[^ -~]/g : /[^\n -~\xa0-\xff]/g;
  return text.replace(unprintable, (character) => `\\${character.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

export function displayValue(syntax: Syntax, value: Value | Undecodable, raw: SnmpValue): string {
  if (value instanceof Undecodable) return "unknown";
  if (typeof value === "number") return displayNumber(syntax, value, raw);
  if (typeof value === "string") return displayText(syntax, value);
  return value === null || value.length === 0 ? "none" : value.join(", ");
}
