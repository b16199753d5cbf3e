import type { SnmpValue, Varbind } from "@trunkwatch/snmp";
import { TAG } from "./ber.ts";
import { atLine, parseHex, parseOid, parseValue } from "./parse-value.ts";
import { isPrintable } from "./printable.ts";

// snmpsim's format: `OID|tag|value`, with an `x` after the tag where the value is hexadecimal.

const TYPES = ["integer", "octets", "oid", "ipAddress", "counter32", "gauge", "timeTicks", "counter64"] as const;
const OPAQUE_TAG = 0x44;

function parseLine(line: string): Varbind[] {
  const [, oid = "", tag, hex, text = ""] = /^([^|]*)\|(\d+)(x?)\|(.*)$/s.exec(line) ?? [];
  if (!tag) throw new Error("expected OID|tag|value");
  if (Number(tag) === TAG.null || Number(tag) === OPAQUE_TAG) return [];
  const type = TYPES.find((candidate) => TAG[candidate] === Number(tag));
  if (!type) throw new Error(`unknown tag ${tag}`);
  const value: SnmpValue =
    type === "octets"
      ? { type, value: hex ? parseHex(text) : Buffer.from(text) }
      : parseValue(type, hex ? parseHex(text).join(".") : text.trim());
  return [{ oid: parseOid(oid), value }];
}

/** Throws an error that names the first bad line. */
export function parseSnmprec(text: string): Varbind[] {
  return text
    .split(/\r?\n/)
    .flatMap((line, index) => (/^\s*(#|$)/.test(line) ? [] : atLine(index + 1, () => parseLine(line))));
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
