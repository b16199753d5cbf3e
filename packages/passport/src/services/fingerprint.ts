import { Attached } from "../compact/attached.ts";
import { KIND_IDS, type KindId, type Reading, type ReadingOf } from "../kinds/index.ts";
import type { TraceSwitch } from "../trace/types.ts";

/** The values that decide how services are put together. Whatever a trace reads, other than state, belongs here. */
const WIRING: { [K in KindId]?: (reading: ReadingOf<K>) => unknown[] } = {
  circuit: ({ atm, softPvc, frameRelay: dlci }) => [
    [atm?.nextHops, atm?.application, softPvc?.calledAddress, softPvc?.calledConnection],
    dlci && [dlci.atmConnection, dlci.interworking, dlci.transferPriority, dlci.remoteAddress, dlci.remoteConnection],
  ],
  porsConnection: (end) => [end.end, end.remoteNode, end.remoteComponent, end.pathTrunks],
  trunk: ({ remoteNode, remoteComponent, atmConnection }) => [remoteNode, remoteComponent, atmConnection],
  atmInterface: ({ remoteLabel }) => [remoteLabel],
  frameRelayInterface: ({ address, atmAddress, linkedTo }) => [address, atmAddress, linkedTo],
  signalling: ({ addresses, pnni }) => [addresses, pnni?.portId, pnni?.remoteNodeId, pnni?.remotePortId],
  pnniNode: ({ nodeId }) => [nodeId],
  frf5Group: ({ addressPrefixes }) => [addressPrefixes],
  frf5EndPoint: ({ atmConnection, transferPriority }) => [atmConnection, transferPriority],
};

/** Tells whether a poll changed anything that services depend on, without keeping the poll before. */
export interface Fingerprint {
  wiring: string;
  /** Of PORS connections, apart from the rest so that a reroute traces no circuit again. */
  paths: number;
  condition: string;
}

const FNV_PRIME = 0x01000193;

/** 32-bit FNV-1a over a value's parts. */
function hash(value: unknown, before = 0x811c9dc5): number {
  let sum = Math.imul(before ^ 0xff, FNV_PRIME);
  if (value === null || value === undefined) return sum;
  if (typeof value === "object") {
    for (const part of Array.isArray(value) ? value : Object.values(value)) sum = hash(part, sum);
    return sum;
  }
  const text = String(value);
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), FNV_PRIME);
  return sum;
}

const hashesByOutline = new Attached<object, [wiring: number, condition: number]>();

function hashesOf(on: TraceSwitch, kind: KindId): [number, number] {
  const readings: readonly Reading[] | undefined = on.readings[kind];
  if (!readings) return [0, 0];
  const outline = on.outline?.(kind) ?? readings;
  let hashes = hashesByOutline.get(outline);
  if (!hashes) {
    const wiringOf = WIRING[kind] as ((reading: Reading) => unknown[]) | undefined;
    const faulty = readings.filter(({ health }) => health !== "up");
    hashes = [
      wiringOf ? hash(readings.map((reading) => [reading.name, wiringOf(reading)])) : 0,
      faulty.length > 0 ? hash(faulty.map(({ name, health, reasons }) => [name, health, reasons])) : 0,
    ];
    hashesByOutline.set(outline, hashes);
  }
  return hashes;
}

export function fingerprintOf(on: TraceSwitch): Fingerprint {
  const { nodeName, readings } = on;
  const hashes = KIND_IDS.map((kind) => hashesOf(on, kind));
  // Over a failed interface, a fresh read of circuits settles whether a soft PVC has been rerouted.
  const circuitsReadAt = hashes[KIND_IDS.indexOf("atmInterface")]?.[1] ? readings.circuit?.[0]?.readAt : "";
  const pors = KIND_IDS.indexOf("porsConnection");
  return {
    wiring: [nodeName, ...hashes.toSpliced(pors, 1).map(([wiring]) => wiring)].join(),
    paths: hashes[pors]?.[0] ?? 0,
    condition: [circuitsReadAt, ...hashes.map(([, condition]) => condition)].join(),
  };
}
