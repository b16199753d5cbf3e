import {
  type Constructed,
  constructed,
  decodeOid,
  type Element,
  type Encoded,
  encodeValue,
  integerContent,
  TAG,
} from "./ber.ts";

export type CommunityVersion = "1" | "2c";

export const PDU = { get: 0xa0, getNext: 0xa1, response: 0xa2, set: 0xa3, trapV1: 0xa4, getBulk: 0xa5, trapV2: 0xa7 };
export const ERROR = { none: 0, tooBig: 1, noSuchName: 2, genErr: 5, noAccess: 6 };

export interface Envelope {
  version: CommunityVersion;
  community: string;
}

export interface Request extends Envelope {
  type: number;
  id: number;
  nonRepeaters: number;
  maxRepetitions: number;
  oids: string[];
}

/** Returns nothing for a datagram that is not a well-formed v1 or v2c request. */
export function decodeRequest(datagram: Buffer): Request | undefined {
  let at = 0;
  /** Steps into an element and returns where it ends. */
  function enter(tag?: number): number {
    if (tag !== undefined && datagram[at] !== tag) throw new RangeError("unexpected tag");
    let length = datagram.readUInt8(at + 1);
    at += 2;
    if (length >= 0x80) {
      const lengthBytes = length - 0x80;
      length = datagram.readUIntBE(at, lengthBytes);
      at += lengthBytes;
    }
    if (at + length > datagram.length) throw new RangeError("truncated");
    return at + length;
  }
  function read<T>(tag: number, decode: (start: number, end: number) => T): T {
    const end = enter(tag);
    const value = decode(at, end);
    at = end;
    return value;
  }
  const readInteger = (): number => read(TAG.integer, (start, end) => datagram.readIntBE(start, end - start));

  try {
    enter(TAG.sequence);
    const version = (["1", "2c"] as const)[readInteger()];
    if (!version) return undefined;
    const community = read(TAG.octets, (start, end) => datagram.toString("utf8", start, end));
    const type = datagram.readUInt8(at);
    enter();
    const [id, nonRepeaters, maxRepetitions] = [readInteger(), readInteger(), readInteger()];
    const oids: string[] = [];
    for (const listEnd = enter(TAG.sequence); at < listEnd; ) {
      const varbindEnd = enter(TAG.sequence);
      const oidEnd = enter(TAG.oid);
      oids.push(decodeOid(datagram, at, oidEnd));
      at = varbindEnd;
    }
    return { version, community, type, id, nonRepeaters, maxRepetitions, oids };
  } catch {
    return undefined;
  }
}

export function integer(value: number): Encoded {
  return { tag: TAG.integer, content: integerContent(value) };
}

export function varbind(oid: string, value: Encoded): Constructed {
  return constructed(TAG.sequence, [encodeValue({ type: "oid", value: oid }), value]);
}

export function message({ version, community }: Envelope, pduType: number, fields: readonly Element[]): Constructed {
  return constructed(TAG.sequence, [
    integer(version === "1" ? 0 : 1),
    { tag: TAG.octets, content: Buffer.from(community) },
    constructed(pduType, fields),
  ]);
}

export function response(request: Request, varbinds: readonly Element[], status = ERROR.none, index = 0): Constructed {
  const list = constructed(TAG.sequence, varbinds);
  return message(request, PDU.response, [integer(request.id), integer(status), integer(index), list]);
}
