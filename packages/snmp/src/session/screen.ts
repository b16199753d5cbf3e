import type { Answer } from "./types.ts";
import { TAG } from "./wire.ts";

/** Values that net-snmp would get wrong, by their position in the reply. */
export type Repairs = Map<number, Answer["value"]>;

const UNSIGNED_TYPES = new Map<number, "counter32" | "gauge" | "timeTicks">([
  [0x41, "counter32"],
  [0x42, "gauge"],
  [0x43, "timeTicks"],
]);
const V3 = 3;
/** net-snmp throws on integers beyond 2^53. */
const LONGEST_INTEGER = 6;

function isReadable(tag: number, length: number): boolean {
  if (tag === TAG.integer || UNSIGNED_TYPES.has(tag)) return length >= 1 && length <= LONGEST_INTEGER;
  if (tag === TAG.ipAddress) return length === 4;
  if (tag >= 0x80) return tag <= 0x82 && length === 0;
  return tag === TAG.octets || tag === TAG.counter64 || (tag === TAG.oid && length > 0);
}

/**
 * Checks a reply's framing before net-snmp sees it, which would accept a truncated one and reject a whole reply for
 * one odd value. Returns nothing for a damaged datagram. Odd values are retagged in place, as Opaque.
 */
export function screenReply(datagram: Buffer): Repairs | undefined {
  const repairs: Repairs = new Map();
  let at = 0;
  /** Steps into an element and returns where it ends. */
  function enter(parentEnd: number, tag?: number): number {
    if (tag !== undefined && datagram[at] !== tag) throw new RangeError("unexpected tag");
    let length = datagram[at + 1] ?? 0;
    at += 2;
    if (length >= 0x80) {
      const lengthBytes = length - 0x80;
      length = datagram.readUIntBE(at, lengthBytes);
      at += lengthBytes;
    }
    if (at + length > parentEnd) throw new RangeError("truncated");
    return at + length;
  }

  try {
    const messageEnd = enter(datagram.length, TAG.sequence);
    at = enter(messageEnd, TAG.integer);
    // The rest of a v3 message may be signed or encrypted.
    if (datagram[at - 1] === V3) return repairs;
    at = enter(messageEnd, TAG.octets);
    const pduEnd = enter(messageEnd, TAG.response);
    for (let field = 0; field < 3; field++) at = enter(pduEnd, TAG.integer);
    const listEnd = enter(pduEnd, TAG.sequence);
    for (let position = 0; at < listEnd; position++) {
      const varbindEnd = enter(listEnd, TAG.sequence);
      at = enter(varbindEnd, TAG.oid);
      const tagAt = at;
      const tag = datagram[tagAt] ?? 0;
      if (enter(varbindEnd) !== varbindEnd) return undefined;
      const length = varbindEnd - at;
      if (!isReadable(tag, length)) datagram[tagAt] = TAG.opaque;
      else if (length < 4 && (datagram[at] ?? 0) >= 0x80) {
        // An unsigned number without its leading zero byte, which net-snmp would sign-extend to nearly 2^32.
        const type = UNSIGNED_TYPES.get(tag);
        if (type) repairs.set(position, { type, value: datagram.readUIntBE(at, length) });
      }
      at = varbindEnd;
    }
    return repairs;
  } catch {
    return undefined;
  }
}
