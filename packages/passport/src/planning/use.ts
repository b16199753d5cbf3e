import { BITS_PER_CELL, isCurrent, type ReadingOf } from "../kinds/index.ts";

/** The highest rates that may count as idle: cells/s on ATM, and bit/s on a DLCI. */
export const MAX_IDLE_RATE = { atm: 100, dlci: 50_000 };
/** A switch that has just restarted may list no circuits for a while. */
const READS_TO_FORGET = 12;
/** Reads jitter; a silence this many intervals long is a gap in watching. */
const GAP_STEPS = 2.5;
const DAY_SECONDS = 86_400;

/** A rate, when it was last reached, and how long the circuit had been watched by then. Part of the stored format. */
type Peak = [rate: number, at: number, watchedSeconds: number];

/**
 * Times are epoch seconds. A peak is kept until a later one is as high, so the peaks fall from the oldest to the newest,
 * and the last one above any rate tells when that rate was last exceeded. Part of the stored format.
 */
export type CircuitUse = [firstSeenAt: number, watchedSeconds: number, missedReads: number, ...peaks: Peak[]];

/** What one switch's circuits have carried, by name. */
export interface UseRecord {
  /** The last read, in epoch milliseconds. */
  at: number;
  circuits: ReadonlyMap<string, CircuitUse>;
}

export const NO_USE: UseRecord = { at: 0, circuits: new Map() };

type Measured = Pick<ReadingOf<"circuit">, "name" | "type" | "txBps" | "rxBps" | "stale" | "heldFields">;

/** Two significant digits, rounded up, and one value for all that can never be idle: so a circuit has few peaks. */
function coarseRate({ type }: Measured, bps: number): number {
  const [rate, highest] = type === "dlci" ? [bps, MAX_IDLE_RATE.dlci] : [bps / BITS_PER_CELL, MAX_IDLE_RATE.atm];
  if (rate > highest) return 2 * highest;
  const step = 10 ** (Math.floor(Math.log10(rate)) - 1);
  return Number((Math.ceil(rate / step - 1e-9) * step).toPrecision(2));
}

/** Takes in one read of a switch's circuits. `stepMs` is the interval at which they are meant to be read. */
export function advanceUse(before: UseRecord, circuits: readonly Measured[], at: number, stepMs: number): UseRecord {
  const elapsedMs = Math.max(0, at - before.at);
  // Across a gap, a rate is an average that could hide a burst.
  const watchedNow = Math.round((elapsedMs <= GAP_STEPS * stepMs ? elapsedMs : stepMs) / 1000);
  const now = Math.floor(at / 1000);
  const after = new Map<string, CircuitUse>();

  for (const circuit of circuits) {
    const known = before.circuits.get(circuit.name);
    const [firstSeenAt, watchedBefore, , ...peaks] = known ?? [now, 0, 0];
    const [tx, rx] = (["txBps", "rxBps"] as const).map((key) => (isCurrent(circuit, key) ? circuit[key] : null));
    // Silence counts only when it was measured both ways.
    const watched = watchedBefore + (known && tx != null && rx != null ? watchedNow : 0);
    const bps = Math.max(tx ?? 0, rx ?? 0);
    if (bps > 0) {
      const rate = coarseRate(circuit, bps);
      peaks.length = peaks.findLastIndex(([earlier]) => earlier > rate) + 1;
      peaks.push([rate, now, watched]);
    }
    after.set(circuit.name, [firstSeenAt, watched, 0, ...peaks]);
  }
  for (const [name, use] of before.circuits) {
    if (after.has(name)) continue;
    const [firstSeenAt, watched, missed, ...peaks] = use;
    if (missed + 1 < READS_TO_FORGET) after.set(name, [firstSeenAt, watched, missed + 1, ...peaks]);
  }
  return { at, circuits: after };
}

export const USE_VERDICTS = ["idle", "undecided", "unmeasured", "inUse"] as const;
export type UseVerdict = (typeof USE_VERDICTS)[number];

export interface IdleRule {
  idleCellsPerSecond: number;
  idleDlciBps: number;
  /** How long a circuit must have been seen idle to be called so. */
  idleDays: number;
}

/** Times are epoch milliseconds. */
export interface UseSummary {
  verdict: UseVerdict;
  /** Null if it has never been seen to carry any. */
  lastTrafficAt: number | null;
  /** How long it has been seen idle since. Gaps in watching do not count. */
  idleSeconds: number | null;
  /** The highest rate since. */
  idlePeakBps: number | null;
  watchedSeconds: number;
  firstSeenAt: number | null;
}

export function judgeUse(record: UseRecord, circuit: Pick<Measured, "name" | "type">, rule: IdleRule): UseSummary {
  const [firstSeenAt = null, watchedSeconds = 0, , ...peaks] = record.circuits.get(circuit.name) ?? [];
  const [idleRate, bits] = circuit.type === "dlci" ? [rule.idleDlciBps, 1] : [rule.idleCellsPerSecond, BITS_PER_CELL];
  const busy = peaks.findLastIndex(([rate]) => rate > idleRate);
  const [, busyAt, watchedThen = 0] = peaks[busy] ?? [];
  const lastTrafficAt = busyAt === undefined ? null : busyAt * 1000;
  const idleSeconds = watchedSeconds - watchedThen;
  const longEnough = rule.idleDays * DAY_SECONDS;

  let verdict: UseVerdict = watchedSeconds > 0 ? "undecided" : "unmeasured";
  if (idleSeconds >= longEnough) verdict = "idle";
  else if (lastTrafficAt !== null && record.at - lastTrafficAt < longEnough * 1000) verdict = "inUse";
  return {
    verdict,
    lastTrafficAt,
    idleSeconds: verdict === "unmeasured" ? null : idleSeconds,
    idlePeakBps: idleSeconds > 0 ? Math.ceil((peaks[busy + 1]?.[0] ?? 0) * bits) : null,
    watchedSeconds,
    firstSeenAt: firstSeenAt === null ? null : firstSeenAt * 1000,
  };
}
