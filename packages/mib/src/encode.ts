import type { SnmpValue } from "@trunkwatch/snmp";
import { rowStatusOid } from "./names.ts";
import { numberOfLabel } from "./syntax.ts";
import type { Attribute, Component, Value } from "./types.ts";

interface Names {
  parseName(name: string): Component;
}

const octets = (value: Uint8Array): SnmpValue => ({ type: "octets", value });

function numberOf({ name, syntax }: Attribute, label: string): number {
  const number = numberOfLabel(syntax, label);
  if (number !== undefined) return number;
  throw new TypeError(`${name} has no value "${label}". It has ${[...syntax.labels.values()].join(", ")}`);
}

function encodeBits(attribute: Attribute, labels: readonly string[]): SnmpValue {
  const bits = labels.map((label) => numberOf(attribute, label));
  const set = Buffer.alloc(Math.max(attribute.syntax.sizes[0]?.[0] ?? 1, ...bits.map((bit) => (bit >> 3) + 1)));
  for (const bit of bits) set[bit >> 3] = (set[bit >> 3] ?? 0) | (0x80 >> (bit & 7));
  return octets(set);
}

function encodeDateAndTime(text: string): SnmpValue | undefined {
  const match = /^(\d+)-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(?:\.\d+)?(?:(Z)|([+-])(\d\d):(\d\d))?$/.exec(text);
  if (!match) return undefined;
  const year = Number(match[1]);
  const sign = match[7] ? "+" : match[8];
  const zone = sign ? [sign.charCodeAt(0), Number(match[9] ?? 0), Number(match[10] ?? 0)] : [];
  return octets(Buffer.from([year >> 8, year & 0xff, ...match.slice(2, 7).map(Number), 0, ...zone]));
}

function encodeNumber({ syntax }: Attribute, value: number): SnmpValue | undefined {
  const whole = Math.round(value * 10 ** syntax.decimals);
  switch (syntax.kind) {
    case "integer":
    case "enum":
      return { type: "integer", value: whole };
    case "unsigned":
    case "fixedPoint":
      return { type: "gauge", value: whole };
    case "counter":
      return { type: "counter32", value: whole % 2 ** 32 };
    case "timeTicks":
      return { type: "timeTicks", value: whole % 2 ** 32 };
    case "unsigned64": {
      const buffer = Buffer.alloc(8);
      buffer.writeBigUInt64BE(BigInt(whole));
      return octets(buffer);
    }
    default:
      return undefined;
  }
}

function encodeText(attribute: Attribute, text: string, names: Names): SnmpValue | undefined {
  switch (attribute.syntax.kind) {
    case "enum":
      return { type: "integer", value: numberOf(attribute, text) };
    case "text":
      return octets(Buffer.from(text, "latin1"));
    case "hex":
      return /^([\da-f]{2})*$/i.test(text) ? octets(Buffer.from(text, "hex")) : undefined;
    case "dateAndTime":
      return encodeDateAndTime(text);
    case "link":
      return { type: "oid", value: /^\d/.test(text) ? text : rowStatusOid(names.parseName(text)) };
    case "oid":
    case "ipAddress":
      return { type: attribute.syntax.kind, value: text };
    default:
      return undefined;
  }
}

export function encodeValue(attribute: Attribute, value: Value, names: Names): SnmpValue {
  const { name, syntax } = attribute;
  let encoded: SnmpValue | undefined;
  if (typeof value === "number") encoded = Number.isFinite(value) ? encodeNumber(attribute, value) : undefined;
  else if (typeof value === "string") encoded = encodeText(attribute, value, names);
  else if (value === null) encoded = syntax.kind === "link" ? { type: "oid", value: "0.0" } : undefined;
  else if (syntax.kind === "bits") encoded = encodeBits(attribute, value);
  if (!encoded) throw new TypeError(`${name} is ${syntax.name} and cannot hold ${JSON.stringify(value)}`);
  return encoded;
}
