import { isWithin, type SnmpValue } from "@trunkwatch/snmp";
import { type Constructed, elementBytes, TAG, toBuffer } from "./ber.ts";
import { type Faults, faultAmount, faultScope } from "./faults.ts";
import { ERROR, PDU, type Request, response, varbind } from "./message.ts";
import { withTableFaults } from "./table-faults.ts";
import { valueEncoder } from "./value-faults.ts";
import type { MibView } from "./view.ts";

/** Returns the reply, or nothing where the agent stays silent. */
export type Responder = (request: Request) => Buffer | undefined;

interface Binding {
  oid: string;
  /** A value, or the tag of a v2c exception. */
  value: SnmpValue | number;
  /** Which of the request's varbinds this answers, from 0. */
  index: number;
}

const MAX_DATAGRAM_BYTES = 65_507;
/** The three lengths around the varbinds each grow by up to two bytes. */
const LENGTH_GROWTH_BYTES = 6;

/** Answers as RFC 1157 (v1), RFC 3416 (v2c) and RFC 3584 (Counter64 over v1) say, but for the faults. */
export function createResponder(
  source: MibView,
  faults: Faults,
  messageBytes: number,
  random: () => number,
): Responder {
  const view = withTableFaults(source, faults);
  const encode = valueEncoder(faults);
  const limit = faultAmount(faults, "too-big") ?? messageBytes;
  const failing = faultScope(faults, "gen-err");
  const silent = faultScope(faults, "silent-column");

  function get(request: Request, oid: string, index: number): Binding {
    const value = view.get(oid);
    if (value && !(request.version === "1" && value.type === "counter64")) return { oid, value, index };
    // A view has no schema, so an object counts as known when the instance has a sibling.
    const parent = oid.slice(0, oid.lastIndexOf("."));
    const isKnown = isWithin(view.next(parent)?.oid ?? "", parent);
    return { oid, value: isKnown ? TAG.noSuchInstance : TAG.noSuchObject, index };
  }

  function next(request: Request, oid: string, index: number): Binding {
    let found = view.next(oid);
    while (request.version === "1" && found?.value.type === "counter64" && found.oid !== oid) {
      found = view.next(found.oid);
    }
    return { oid: found?.oid ?? oid, value: found?.value ?? TAG.endOfMibView, index };
  }

  function* bulk(request: Request): Generator<Binding> {
    const singles = Math.max(0, request.nonRepeaters);
    for (const [index, oid] of request.oids.slice(0, singles).entries()) yield next(request, oid, index);
    const cursors = request.oids.slice(singles);
    for (let round = 0, isOver = false; round < request.maxRepetitions && !isOver; round++) {
      isOver = true;
      for (const [position, oid] of cursors.entries()) {
        const binding = next(request, oid, singles + position);
        cursors[position] = binding.oid;
        const hasEnded = binding.value === TAG.endOfMibView;
        isOver &&= hasEnded;
        if (!(hasEnded && round > 0 && faults["ragged-bulk"])) yield binding;
      }
    }
  }

  function refuse(request: Request, status: number, index?: number): Buffer {
    const echoed = status === ERROR.tooBig && request.version === "2c" ? [] : request.oids;
    const shift = faults["wrong-error-index"] ? 1 : 0;
    const blamed = index === undefined ? 0 : ((index + shift) % (echoed.length + 1)) + 1;
    const varbinds = echoed.map((oid) => varbind(oid, { tag: TAG.null, content: [] }));
    return toBuffer(response(request, varbinds, status, blamed));
  }

  function answer(request: Request, bindings: Iterable<Binding>, mostVarbinds = Infinity): Buffer | undefined {
    const truncates = request.type === PDU.getBulk && !faults["too-big"];
    const varbinds: Constructed[] = [];
    let bytes = elementBytes(response(request, []).length) + LENGTH_GROWTH_BYTES;
    for (const { oid, value, index } of bindings) {
      if (varbinds.length >= mostVarbinds || bytes > MAX_DATAGRAM_BYTES) break;
      if (silent && isWithin(oid, silent)) return undefined;
      if (failing && isWithin(oid, failing)) return refuse(request, ERROR.genErr, index);
      const isException = typeof value === "number";
      if (isException && request.version === "1") return refuse(request, ERROR.noSuchName, index);
      const encoded = varbind(oid, isException ? { tag: value, content: [] } : encode(oid, value));
      bytes += elementBytes(encoded.length);
      if (truncates && bytes > limit) break;
      varbinds.push(encoded);
    }
    const reply = response(request, varbinds);
    return elementBytes(reply.length) > limit ? refuse(request, ERROR.tooBig) : toBuffer(reply);
  }

  function answerBulk(request: Request): Buffer | undefined {
    if (request.version === "1" || faults["no-bulk"]) return undefined;
    if (faults["bulk-error"]) return refuse(request, ERROR.genErr);
    const ragged = faults["ragged-bulk"] ? 1 + Math.floor(random() * 40) : undefined;
    return answer(request, bulk(request), faultAmount(faults, "short-bulk") ?? ragged);
  }

  return (request) => {
    if (request.type === PDU.getBulk) return answerBulk(request);
    if (request.type === PDU.set)
      return refuse(request, request.version === "1" ? ERROR.noSuchName : ERROR.noAccess, 0);
    if (request.type !== PDU.get && request.type !== PDU.getNext) return undefined;
    const look = request.type === PDU.get ? get : next;
    const bindings = request.oids.map((oid, index) => look(request, oid, index));
    return answer(request, bindings);
  };
}
