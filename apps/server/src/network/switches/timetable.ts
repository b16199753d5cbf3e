import type { Tier } from "@trunkwatch/passport/kinds";
import { MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import type { SwitchRecord } from "./store.ts";

const CLOCK_SKEW_MS = 10 * SECOND;
const POLLS_PER_BULK_READ = 5;
/** Further apart, a fast circuit's 32-bit counters could wrap unseen. */
const LONGEST_BULK_INTERVAL_MS = 10 * MINUTE;

export function intervalMs({ settings }: SwitchRecord, tier: Tier): number {
  const pollMs = settings.pollSeconds * SECOND;
  if (tier === "state") return pollMs;
  return pollMs * Math.max(1, Math.min(POLLS_PER_BULK_READ, Math.floor(LONGEST_BULK_INTERVAL_MS / pollMs)));
}

/**
 * The start of the interval that `time` falls in. Each switch's intervals are shifted by its random id,
 * which staggers the polls in the same way on every server, with nothing to store.
 */
export function slotStart(record: SwitchRecord, tier: Tier, time: number): number {
  const interval = intervalMs(record, tier);
  const shift = Number.parseInt(record.id.slice(0, 8), 16) % interval;
  return Math.floor((time - shift) / interval) * interval + shift;
}

/** A last read that lies ahead was made by a server whose clock is a little fast or, if far ahead, before ours stepped back. */
export function isDue(record: SwitchRecord, tier: Tier, lastReadAt: number | undefined, now: number): boolean {
  if (lastReadAt === undefined) return true;
  if (lastReadAt > now) return lastReadAt - now > CLOCK_SKEW_MS;
  return slotStart(record, tier, lastReadAt) !== slotStart(record, tier, now);
}
