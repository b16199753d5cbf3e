import { SNMP_TRAP_ADDRESS, SNMP_TRAP_COMMUNITY, SNMP_TRAP_OID, STANDARD_TRAPS } from "@trunkwatch/mib";
import type { SnmpValue, Varbind } from "@trunkwatch/snmp";

export interface Trap {
  community: string;
  /** In its v2c form, whichever version came. */
  trapOid: string;
  varbinds: Varbind[];
  /** Where it says that it came from. Anyone can write that, so only a trusted relay is believed. */
  origin: { address?: string; community?: string };
  /** Of an inform: the datagram that acknowledges it. */
  response?: Buffer;
}

interface Element {
  tag: number;
  content: Buffer;
  /** The position of its tag in the memory that the datagram lies in. */
  offset: number;
}

const TAG = { integer: 0x02, octets: 0x04, oid: 0x06, sequence: 0x30, ipAddress: 0x40 };
const PDU = { response: 0xa2, trapV1: 0xa4, inform: 0xa6, trapV2: 0xa7 };
const ENTERPRISE_SPECIFIC = 6;
const MAX_ARCS = 128;

/** The BER elements inside one, whose tag is checked. Throws on anything short of exact framing. */
function inside(element: Element | undefined, tag: number): Element[] {
  const bytes = contentOf(element, tag);
  const elements: Element[] = [];
  for (let at = 0; at < bytes.length; ) {
    const first = bytes.readUInt8(at + 1);
    const lengthBytes = Math.max(0, first - 0x80);
    const start = at + 2 + lengthBytes;
    const end = start + (first < 0x80 ? first : bytes.readUIntBE(at + 2, lengthBytes));
    if (end > bytes.length) throw new RangeError("truncated");
    elements.push({ tag: bytes.readUInt8(at), content: bytes.subarray(start, end), offset: bytes.byteOffset + at });
    at = end;
  }
  return elements;
}

function contentOf(element: Element | undefined, tag: number): Buffer {
  if (element?.tag !== tag) throw new RangeError("unexpected tag");
  return element.content;
}

function integerOf(element: Element | undefined): number {
  const bytes = contentOf(element, TAG.integer);
  return bytes.readIntBE(0, bytes.length);
}

function oidOf(element: Element | undefined): string {
  const arcs: number[] = [];
  let arc = 0;
  for (const byte of contentOf(element, TAG.oid)) {
    arc = arc * 128 + (byte & 0x7f);
    if (arc >= 2 ** 32 || arcs.length > MAX_ARCS) throw new RangeError("not an SNMP OID");
    if (byte >= 0x80) continue;
    // The first two arcs share a number.
    const top = Math.min(2, Math.floor(arc / 40));
    arcs.push(...(arcs.length === 0 ? [top, arc - 40 * top] : [arc]));
    arc = 0;
  }
  return arcs.join(".");
}

/** Alarms use no other types in what is read of them. */
function snmpValueOf(element: Element | undefined): SnmpValue | undefined {
  if (element?.tag === TAG.octets) return { type: "octets", value: element.content };
  if (element?.tag === TAG.oid) return { type: "oid", value: oidOf(element) };
  if (element?.tag === TAG.ipAddress && element.content.length === 4)
    return { type: "ipAddress", value: element.content.join(".") };
  return element?.tag === TAG.integer && element.content.length <= 6
    ? { type: "integer", value: integerOf(element) }
    : undefined;
}

function varbindsOf(list: Element | undefined): Varbind[] {
  return inside(list, TAG.sequence).flatMap((pair) => {
    const [name, element] = inside(pair, TAG.sequence);
    const value = snmpValueOf(element);
    return value ? { oid: oidOf(name), value } : [];
  });
}

/** RFC 3584, section 3: what a relay adds comes before v1's agent-addr, in which 0.0.0.0 means unknown. */
function originOf(varbinds: readonly Varbind[], agentAddress?: SnmpValue): Trap["origin"] {
  const added = (wanted: string): SnmpValue | undefined => varbinds.find(({ oid }) => oid === wanted)?.value;
  const [address] = [added(SNMP_TRAP_ADDRESS), agentAddress].flatMap((value) =>
    value?.type === "ipAddress" && value.value !== "0.0.0.0" ? value.value : [],
  );
  const community = added(SNMP_TRAP_COMMUNITY);
  return { address, community: community?.type === "octets" ? Buffer.from(community.value).toString() : undefined };
}

function decodeV1(community: string, pdu: Element | undefined): Trap {
  const [enterprise, agentAddress, generic, specific, , list] = inside(pdu, PDU.trapV1);
  const trapOid =
    integerOf(generic) === ENTERPRISE_SPECIFIC
      ? `${oidOf(enterprise)}.0.${integerOf(specific)}`
      : `${STANDARD_TRAPS}.${integerOf(generic) + 1}`;
  const varbinds = varbindsOf(list);
  return { community, trapOid, varbinds, origin: originOf(varbinds, snmpValueOf(agentAddress)) };
}

function decodeV2(community: string, pdu: Element | undefined, datagram: Buffer): Trap | undefined {
  const isInform = pdu?.tag === PDU.inform;
  const varbinds = varbindsOf(inside(pdu, isInform ? PDU.inform : PDU.trapV2)[3]);
  const named = varbinds.find(({ oid }) => oid === SNMP_TRAP_OID)?.value;
  if (named?.type !== "oid") return undefined;
  const trap = { community, trapOid: named.value, varbinds, origin: originOf(varbinds) };
  if (!isInform) return trap;
  // RFC 3416, section 4.2.7: the response has the inform's request-id and varbinds.
  const response = Buffer.from(datagram);
  response[pdu.offset - datagram.byteOffset] = PDU.response;
  return { ...trap, response };
}

/**
 * Answers undefined for anything but a whole v1 or v2c trap or inform. net-snmp's receiver is not used: it takes
 * truncated datagrams, answers some packets from anyone, and can throw where nothing catches it.
 */
export function decodeTrap(datagram: Buffer): Trap | undefined {
  try {
    const [message] = inside({ tag: TAG.sequence, content: datagram, offset: 0 }, TAG.sequence);
    const [version, name, pdu] = inside(message, TAG.sequence);
    const community = contentOf(name, TAG.octets).toString();
    if (integerOf(version) === 0) return decodeV1(community, pdu);
    return integerOf(version) === 1 ? decodeV2(community, pdu, datagram) : undefined;
  } catch {
    return undefined;
  }
}
