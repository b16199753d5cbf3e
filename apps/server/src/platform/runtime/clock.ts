/** Wall-clock time in epoch milliseconds. It can step, either way. */
export interface Clock {
  now(): number;
  /** For durations. A clock without it is a test's or the demo's, and `now` serves. */
  steady?(): number;
}

export const systemClock: Clock = { now: () => Date.now(), steady: () => performance.now() };

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function isoTime(time: number): string;
export function isoTime(time: number | null): string | null;
export function isoTime(time: number | null): string | null {
  return time === null ? null : new Date(time).toISOString();
}

export function floorTo(time: number, period: number): number {
  return Math.floor(time / period) * period;
}
