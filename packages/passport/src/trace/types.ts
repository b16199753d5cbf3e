import type { KindId, ReadingOf, Readings } from "../kinds/index.ts";

export interface TraceSwitch {
  switchId: string;
  nodeName: string;
  /** Of all tiers. */
  readings: Readings;
  /** A key for caches: the same object while only the numbers in a kind's readings change. By default, their list. */
  outline?(kind: KindId): object;
}

/** A reading, with the switch that it is on. */
export type Placed<K extends KindId = KindId> = {
  [Kind in K]: { on: TraceSwitch; kind: Kind; reading: ReadingOf<Kind> };
}[K];

export type Stop = Placed<"circuit" | "trunk" | "frf5EndPoint">;

/**
 * How two hops are joined. `relay`, `service` and `interworking` are inside a switch, and `link` is between two.
 * `unseen` crosses a stretch that the polled data does not show, to an end that is known by its address or name.
 */
export const TRACE_JOINS = ["relay", "service", "interworking", "link", "unseen"] as const;
export type TraceJoin = (typeof TRACE_JOINS)[number];

export interface TraceHop {
  stop: Stop;
  /** From the hop before. Null for the first. */
  join: TraceJoin | null;
  /** The failed or locked interface, virtual path or card beneath it. */
  failedCarrier: Placed | null;
  /** Other leaves of a point-to-multipoint circuit, on the same switch, which the trace did not follow. */
  branches: string[];
}

export interface TraceEnd {
  /** True where the circuit itself ends, or leaves the network. False where only the data does. */
  complete: boolean;
  explanation: string;
}

export interface Trace {
  hops: TraceHop[];
  /** The index of the circuit asked about. */
  start: number;
  /** The index of the first hop that is broken for a reason of its own, rather than because another is. */
  broken: number | null;
  /** Why it stops before the first hop, and after the last. */
  ends: [TraceEnd, TraceEnd];
}
