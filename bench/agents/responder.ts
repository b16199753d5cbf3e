import { compareOids } from "@trunkwatch/snmp";
import { decodeOid, TAG } from "../../packages/simulator/src/agent/ber.ts";
import { PDU } from "../../packages/simulator/src/agent/message.ts";
import type { Cell, Model } from "./model.ts";
import { valueAt } from "./motion.ts";

const MESSAGE_BYTES = 1400;
/** The lengths of the message, the PDU and the varbind list are always written in this many bytes. */
const LONG_HEADER = 4;

/** Which switch of the fleet answers. */
export interface Place {
  position: number;
  switches: number;
  ringSize: number;
}

const out = Buffer.alloc(65_536);

function writeNumber(at: number, tag: number, whole: number): number {
  const value = tag === TAG.counter64 ? whole : whole % 2 ** 32;
  let length = 1;
  for (let limit = 128; value >= limit; limit *= 256) length++;
  out[at] = tag;
  out[at + 1] = length;
  for (let byte = length, rest = value; byte > 0; byte--, rest = Math.floor(rest / 256))
    out[at + 1 + byte] = rest % 256;
  return at + 2 + length;
}

/** Puts the nodes that a value names as far along the fleet as they were along the ring. */
function renumber({ mentions = [] }: Cell, valueAt: number, { position, switches, ringSize }: Place): void {
  for (const mention of mentions) {
    const ahead = (mention.position - (position % ringSize) + ringSize) % ringSize;
    const number = ((position + (ahead > ringSize / 2 ? ahead - ringSize : ahead) + switches) % switches) + 1;
    if (mention.form === "address") out.writeUIntBE(number, valueAt + mention.at, 3);
    else out.write(String(number).padStart(4, "0"), valueAt + mention.at, "latin1");
  }
}

function writeCell(start: number, cell: Cell, index: number, place: Place, seconds: number): number {
  const { bytes, nameLength, motion } = cell;
  const copied = motion ? nameLength : bytes.length;
  const header = copied < 0x80 ? 2 : LONG_HEADER;
  let at = start + header;
  for (let byte = 0; byte < copied; byte++) out[at++] = bytes[byte] ?? 0;
  if (motion) at = writeNumber(at, bytes[nameLength] ?? 0, valueAt(motion, place.position * 65_536 + index, seconds));
  if (cell.mentions) renumber(cell, start + header + nameLength, place);
  out[start] = TAG.sequence;
  if (header === 2) out[start + 1] = at - start - 2;
  else writeLength(start, at);
  return at;
}

function writeLength(start: number, end: number): void {
  out[start + 1] = 0x82;
  out.writeUInt16BE(end - start - LONG_HEADER, start + 2);
}

/** Answers SNMPv2c from one model, for every switch that repeats it, at a fraction of the simulator's cost. */
export class Responder {
  /** By the bytes of an OID that was asked about: the first cell after it. */
  readonly #following = new Map<string, number>();

  constructor(private readonly model: Model) {}

  #isAt(index: number, request: Buffer, start: number, end: number): boolean {
    const cell = this.model[index];
    if (cell?.nameLength !== end - start) return false;
    for (let at = end - 1; at > start; at--) if (request[at] !== cell.bytes[at - start]) return false;
    return true;
  }

  #after(request: Buffer, start: number, end: number): number {
    const key = request.toString("latin1", start, end);
    const known = this.#following.get(key);
    if (known !== undefined) return known;
    const oid = decodeOid(request, start + 2, end);
    let [low, high] = [0, this.model.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareOids(this.model[middle]?.oid ?? "", oid) <= 0) low = middle + 1;
      else high = middle;
    }
    this.#following.set(key, low);
    return low;
  }

  /** The benchmark's pollers send well-formed requests, with at most one repeater. */
  answer(request: Buffer, place: Place, seconds: number): Buffer {
    let at = 0;
    const enter = (): number => {
      const first = request[at + 1] ?? 0;
      const length = first < 0x80 ? first : request.readUIntBE(at + 2, first - 0x80);
      at += first < 0x80 ? 2 : 2 + first - 0x80;
      return at + length;
    };
    const integer = (): number => {
      const [end, start] = [enter(), at];
      at = end;
      return request.readIntBE(start, end - start);
    };
    enter();
    const envelopeAt = at;
    at = enter();
    at = enter();
    const type = request[at];
    const pduAt = LONG_HEADER + request.copy(out, LONG_HEADER, envelopeAt, at);
    enter();
    const idAt = at;
    at = enter();
    const errorsAt = pduAt + LONG_HEADER + request.copy(out, pduAt + LONG_HEADER, idAt, at);
    const listAt = errorsAt + out.write("020100020100", errorsAt, "hex");
    const [nonRepeaters, repetitions] = [integer(), integer()];

    let written = listAt + LONG_HEADER;
    let last = -1;
    for (let asked = 0, listEnd = enter(); at < listEnd; asked++) {
      const [varbindEnd, start] = [enter(), at];
      const end = enter();
      at = varbindEnd;
      const next = this.#isAt(last, request, start, end) ? last + 1 : this.#after(request, start, end);
      const first = type !== PDU.get ? next : this.#isAt(next - 1, request, start, end) ? next - 1 : Infinity;
      const count = type === PDU.getBulk && asked >= nonRepeaters ? repetitions : 1;
      for (let index = first, left = count; left > 0; index++, left--) {
        const cell = this.model[index];
        if (!cell) {
          out.set([TAG.sequence, end - start + 2], written);
          written += 2 + request.copy(out, written + 2, start, end);
          out.set([type === PDU.get ? TAG.noSuchInstance : TAG.endOfMibView, 0], written);
          written += 2;
          break;
        }
        const reached = writeCell(written, cell, index, place, seconds);
        if (reached > MESSAGE_BYTES && index > first) break;
        written = reached;
        last = index;
      }
    }
    out[0] = out[listAt] = TAG.sequence;
    out[pduAt] = PDU.response;
    for (const start of [0, pduAt, listAt]) writeLength(start, written);
    return Buffer.from(out.subarray(0, written));
  }
}
