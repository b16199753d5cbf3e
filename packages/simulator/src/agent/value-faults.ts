import { isWithin, type SnmpValue } from "@trunkwatch/snmp";
import { type Encoded, encodeValue, integerContent, TAG } from "./ber.ts";
import { type FaultName, type Faults, faultScope } from "./faults.ts";
import { isPrintable, textValue } from "./printable.ts";
import { hashOid } from "./table-faults.ts";

export type ValueEncoder = (oid: string, value: SnmpValue) => Encoded;

/** Returns nothing for a value that the fault does not concern. */
type Distortion = (value: SnmpValue, oid: string) => Encoded | undefined;

const UNDEFINED_TAG = 0x4f;
const MAX_BIT_SET_LENGTH = 2;

function appendToText(...bytes: number[]): Distortion {
  return ({ type, value }) =>
    type === "octets" && value.length > MAX_BIT_SET_LENGTH && isPrintable(value)
      ? { tag: TAG.octets, content: [...value, ...bytes] }
      : undefined;
}

function withoutSignByte(value: SnmpValue): number[] {
  const content = Array.from(encodeValue(value).content);
  return content.length > 1 && content[0] === 0 ? content.slice(1) : content;
}

function largestOfType({ type, value }: SnmpValue): Encoded | undefined {
  if (typeof value !== "number") return undefined;
  return { tag: TAG[type], content: integerContent(type === "integer" ? 2 ** 31 - 1 : 2 ** 32 - 1) };
}

const DISTORTIONS: [FaultName, Distortion][] = [
  ["unknown-type", (value) => ({ ...encodeValue(value), tag: UNDEFINED_TAG })],
  [
    "wrong-type",
    ({ value }) => encodeValue(typeof value === "number" ? textValue("n/a") : { type: "integer", value: 7 }),
  ],
  ["out-of-range", largestOfType],
  ["unknown-enum", ({ type }) => (type === "integer" ? encodeValue({ type, value: 99 }) : undefined)],
  ["other-node", ({ type }) => (type === "octets" ? encodeValue(textValue("STRANGER")) : undefined)],
  ["latin1", appendToText(0xc9)],
  ["trailing-nuls", appendToText(0, 0)],
  [
    "counter64",
    (value, oid) => {
      if (value.type !== "counter32") return undefined;
      const digits = withoutSignByte(value);
      const padding = new Array<number>(hashOid(oid) % (10 - digits.length)).fill(0);
      return { tag: TAG.counter64, content: [...padding, ...digits] };
    },
  ],
  [
    "unpadded",
    (value) =>
      typeof value.value === "number" && value.type !== "integer"
        ? { tag: TAG[value.type], content: withoutSignByte(value) }
        : undefined,
  ],
];

/** Encodes values as an agent with these faults would. */
export function valueEncoder(faults: Faults): ValueEncoder {
  const active = DISTORTIONS.flatMap(([name, distort]) => {
    const scope = faultScope(faults, name);
    return scope ? [{ scope, distort }] : [];
  });
  return (oid, value) => {
    for (const { scope, distort } of active) {
      const distorted = isWithin(oid, scope) ? distort(value, oid) : undefined;
      if (distorted) return distorted;
    }
    // Close enough to pass for traffic, if a poller failed to notice that it is another node's.
    const isStrangers = faults["other-node"] !== undefined && value.type === "counter32";
    return encodeValue(isStrangers ? { type: "counter32", value: value.value + 1_000_000 } : value);
  };
}
