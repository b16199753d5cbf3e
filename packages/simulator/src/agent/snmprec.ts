import type { SnmpValue, Varbind } from "@trunkwatch/snmp";
import { TAG } from "./ber.ts";
import {
  atLine,
  linesOf,
  type OnBadLine,
  parseHex,
  parseOid,
  parseValue,
  refuseLine,
  trimBlanks,
} from "./parse-value.ts";
import { isPrintable } from "./printable.ts";

// snmpsim's format: `OID|tag|value`, with an `x` after the tag where the value is hexadecimal.

const TYPES = ["integer", "octets", "oid", "ipAddress", "counter32", "gauge", "timeTicks", "counter64"] as const;
const OPAQUE_TAG = 0x44;

function parseLine(line: string): Varbind[] {
  const [, oid = "", tag, hex, module, text = ""] = /^([^|]*)\|(\d*)(x?)(:\w+)?\|(.*)$/s.exec(line) ?? [];
  if (module) throw new Error("the value is computed by a variation module of snmpsim");
  if (!tag) throw new Error("expected OID|tag|value");
  if (Number(tag) === TAG.null || Number(tag) === OPAQUE_TAG) return [];
  const type = TYPES.find((candidate) => TAG[candidate] === Number(tag));
  if (!type) throw new Error(`unknown tag ${tag}`);
  const value: SnmpValue =
    type === "octets"
      ? { type, value: hex ? parseHex(text) : Buffer.from(text, "latin1") }
      : parseValue(type, hex ? parseHex(text).join(".") : text.trim());
  return [{ oid: parseOid(oid), value }];
}

/** `text` has a character for each byte. Lines are trimmed, as snmpsim does. */
export function parseSnmprec(text: string, onBadLine: OnBadLine = refuseLine): Varbind[] {
  return linesOf(text)
    .map(trimBlanks)
    .flatMap((line, index) => (/^(#|$)/.test(line) ? [] : atLine(index + 1, onBadLine, () => parseLine(line))));
}

function formatLine({ oid, value: { type, value } }: Varbind): string {
  if (type !== "octets") return `${oid}|${TAG[type]}|${value}\n`;
  const bytes = Buffer.from(value);
  const text = bytes.toString("latin1");
  // snmpsim trims lines, so spaces at either end only survive as hexadecimal.
  return isPrintable(bytes) && text === text.trim() ? `${oid}|4|${text}\n` : `${oid}|4x|${bytes.toString("hex")}\n`;
}

/** snmpsim needs the varbinds in OID order. */
export function formatSnmprec(varbinds: readonly Varbind[]): string {
  return varbinds.map(formatLine).join("");
}
