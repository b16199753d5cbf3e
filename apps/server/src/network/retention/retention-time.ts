import { DAY, HOUR } from "../../platform/runtime/clock.ts";

/** A clock this close is simply followed, as after a restart or an NTP correction. */
const TOLERANCE_MS = HOUR;
/** A clock that has disagreed through this much running time is believed. */
const PROBATION_MS = 7 * DAY;

/**
 * The time that retention goes by. It follows the system clock, but no faster than time really passes,
 * since a clock that is years ahead cannot be told from a server that was off for years.
 */
export interface RetentionTime {
  time: number;
  /** What the system clock said at the last step. */
  clockAt: number;
  /** For how much running time the two have been apart. */
  disagreedMs: number;
}

/** `ranMs` is the time since this server's last step, on the monotonic clock. */
export function advanceRetentionTime(before: RetentionTime, now: number, ranMs: number): RetentionTime {
  // Servers that share a database must not each count the same minutes.
  const passed = Math.max(0, Math.min(ranMs, now - before.clockAt));
  const expected = before.time + passed;
  if (Math.abs(now - expected) <= TOLERANCE_MS) return { time: now, clockAt: now, disagreedMs: 0 };
  const disagreedMs = before.disagreedMs + passed;
  // Even a believed clock is caught up with only at double speed.
  const time = disagreedMs > PROBATION_MS ? Math.min(now, expected + passed) : expected;
  return { time, clockAt: now, disagreedMs };
}

/** A clock is never right to go back a day, while being ahead by weeks is ordinary after downtime. */
export function isClockDoubted({ time, clockAt, disagreedMs }: RetentionTime): boolean {
  return (time - clockAt > DAY || clockAt - time > 60 * DAY) && disagreedMs <= PROBATION_MS;
}
