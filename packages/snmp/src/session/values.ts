import snmp from "net-snmp";
import type { Repairs } from "./screen.ts";
import type { Answer } from "./types.ts";

const { ObjectType } = snmp;

function counter64(bytes: Buffer): Answer["value"] {
  const value = bytes.length > 0 ? BigInt(`0x${bytes.toString("hex")}`) : undefined;
  return value !== undefined && value < 2n ** 64n ? { type: "counter64", value } : "unreadable";
}

function answerValue({ type, value }: snmp.Varbind): Answer["value"] {
  if (typeof value === "number") {
    if (type === ObjectType.Integer) return { type: "integer", value };
    if (type === ObjectType.Gauge) return { type: "gauge", value };
    if (type === ObjectType.Counter) return { type: "counter32", value };
    if (type === ObjectType.TimeTicks) return { type: "timeTicks", value };
  } else if (typeof value === "string") {
    if (type === ObjectType.OID) return { type: "oid", value };
    if (type === ObjectType.IpAddress) return { type: "ipAddress", value };
  } else if (Buffer.isBuffer(value)) {
    // Copied, since a slice would keep its whole datagram alive.
    if (type === ObjectType.OctetString) return { type: "octets", value: new Uint8Array(value) };
    if (type === ObjectType.Counter64) return counter64(value);
  }
  if (type === ObjectType.EndOfMibView) return "end";
  return type === ObjectType.NoSuchObject || type === ObjectType.NoSuchInstance ? "absent" : "unreadable";
}

/** A repeater's varbinds come as a list of their own. */
export function answersOf(varbinds: readonly (snmp.Varbind | snmp.Varbind[])[], repairs: Repairs): Answer[] {
  const answers: Answer[] = [];
  const add = (varbind: snmp.Varbind): void => {
    answers.push({ oid: varbind.oid, value: repairs.get(answers.length) ?? answerValue(varbind) });
  };
  for (const entry of varbinds) {
    if (Array.isArray(entry)) entry.forEach(add);
    else add(entry);
  }
  return answers;
}
