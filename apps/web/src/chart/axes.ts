import { formatClock, formatDay } from "../format/time.ts";
import { zoned } from "../format/typed-time.ts";
import { DAY, HOUR, MINUTE } from "./range.ts";

const TIME_STEPS = [
  ...[0.25, 0.5, 1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 7, 14].map((count) => count * DAY),
];

/** At most about `count` round times in the chosen zone. */
export function timeTicks(from: number, to: number, count: number): number[] {
  const wanted = (to - from) / count;
  const step = TIME_STEPS.find((candidate) => candidate >= wanted);
  let date = zoned(from).startOf(!step ? "month" : step < HOUR ? "hour" : "day");
  const ticks: number[] = [];
  while (date.toMillis() <= to) {
    if (date.toMillis() >= from) ticks.push(date.toMillis());
    // Calendar arithmetic keeps the ticks round across a change to summer time.
    if (!step) date = date.plus({ months: Math.ceil(wanted / (31 * DAY)) });
    else if (step >= DAY) date = date.plus({ days: step / DAY });
    else if (step >= 2 * HOUR) date = date.set({ hour: date.hour + step / HOUR });
    else date = date.plus(step);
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
