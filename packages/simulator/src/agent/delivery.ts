import { type Faults, faultAmount } from "./faults.ts";

export interface Delivery {
  datagrams: Buffer[];
  delayMs: number;
}

const LATE_SHARE = 0.1;

/** What the network faults make of one reply. */
export function planDelivery(request: Buffer, reply: Buffer, faults: Faults, random: () => number): Delivery {
  const happens = (share = 0): boolean => share > 0 && random() < share;
  const isOversized = Math.max(request.length, reply.length) > (faultAmount(faults, "drop-oversized") ?? Infinity);
  if (isOversized || happens(faultAmount(faults, "loss"))) return { datagrams: [], delayMs: 0 };

  const sent = happens(faultAmount(faults, "truncated")) ? reply.subarray(0, random() * reply.length) : reply;
  const datagrams = faults.duplicate ? [sent, sent] : [sent];
  if (faults.garbage) datagrams.unshift(Buffer.from(Array.from({ length: 1 + random() * 200 }, () => random() * 256)));

  const lateMs = faultAmount(faults, "late") ?? 0;
  return { datagrams, delayMs: (faultAmount(faults, "slow") ?? 0) + (lateMs && happens(LATE_SHARE) ? lateMs : 0) };
}

/** A linear congruential generator: enough to make a run of faults repeatable. */
export function seededChance(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}
