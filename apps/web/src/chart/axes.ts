import { formatClock, formatDay } from "../format/time.ts";
import { DAY, HOUR, MINUTE } from "./range.ts";

const TIME_STEPS = [
  ...[0.25, 0.5, 1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 7, 14].map((count) => count * DAY),
];

/** At most about `count` round times in the browser's zone. */
export function timeTicks(from: number, to: number, count: number): number[] {
  const wanted = (to - from) / count;
  const step = TIME_STEPS.find((candidate) => candidate >= wanted);
  const date = new Date(from);
  date.setHours(0, 0, 0, 0);
  if (!step) date.setDate(1);
  const ticks: number[] = [];
  while (date.getTime() <= to) {
    if (date.getTime() >= from) ticks.push(date.getTime());
    // Calendar arithmetic keeps the ticks round across a change to summer time.
    if (!step) date.setMonth(date.getMonth() + Math.ceil(wanted / (31 * DAY)));
    else if (step >= DAY) date.setDate(date.getDate() + step / DAY);
    else if (step >= 2 * HOUR) date.setHours(date.getHours() + step / HOUR);
    else date.setTime(date.getTime() + step);
  }
  return ticks;
}

export function formatTick(time: number): string {
  const clock = formatClock(time);
  return clock === "00:00:00" ? formatDay(time) : clock.replace(/:00$/, "");
}

/** Round values that take in zero, `low` and `high`. */
export function valueTicks(low: number, high: number, wholeNumbers: boolean): number[] {
  const bottom = Math.min(0, low);
  const top = high > 0 || bottom < 0 ? Math.max(0, high) : 1;
  const rough = Math.max((top - bottom) / 4, wholeNumbers ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const multiples = wholeNumbers && power === 1 ? [1, 2, 5] : [1, 2, 2.5, 5];
  const step = power * (multiples.find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.floor(bottom / step);
  return Array.from({ length: Math.ceil(top / step) - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}
