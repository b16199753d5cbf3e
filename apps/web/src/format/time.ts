export type Time = string | number;

const clock = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium" });
const day = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short" });
const full = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "long" });

/** `03:12:45`, in the browser's zone. */
export function formatClock(time: Time): string {
  return clock.format(new Date(time));
}

/** `20 Dec`. */
export function formatDay(time: Time): string {
  return day.format(new Date(time));
}

/** `20 Dec 2026, 03:12:45 CET`. */
export function formatDateTime(time: Time): string {
  return full.format(new Date(time));
}

/** The clock alone for today, and with the day otherwise. */
export function formatMoment(time: Time, now: number = Date.now()): string {
  const [date, today] = [new Date(time), new Date(now)];
  if (date.toDateString() === today.toDateString()) return formatClock(time);
  const year = date.getFullYear() === today.getFullYear() ? "" : ` ${date.getFullYear()}`;
  return `${formatDay(time)}${year}, ${formatClock(time).slice(0, 5)}`;
}
