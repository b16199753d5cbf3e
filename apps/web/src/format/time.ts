import { currentZone } from "./zone.ts";

export type Time = string | number;

function formatter(options: Intl.DateTimeFormatOptions): (time: Time) => string {
  const formats = {
    local: new Intl.DateTimeFormat("en-GB", options),
    utc: new Intl.DateTimeFormat("en-GB", { ...options, timeZone: "UTC" }),
  };
  return (time) => formats[currentZone()].format(new Date(time));
}

/** `03:12:45`. Like all of these, in the zone that the user chose. */
export const formatClock = formatter({ timeStyle: "medium" });

/** `20 Dec`. */
export const formatDay = formatter({ day: "numeric", month: "short" });

/** `20 Dec 2026`. */
export const formatDate = formatter({ dateStyle: "medium" });

/** `20 Dec 2026, 03:12:45 CET`. */
export const formatDateTime = formatter({ dateStyle: "medium", timeStyle: "long" });

const formatYear = formatter({ year: "numeric" });
const formatWeekday = formatter({ weekday: "short" });

/** `CET`, `GMT-5`, `UTC`. */
function formatZone(time: Time): string {
  return formatDateTime(time).split(" ").at(-1) ?? "";
}

function dayNear(time: Time, now: number): string {
  return formatYear(time) === formatYear(now) ? formatDay(time) : formatDate(time);
}

/** The clock alone for today, and with the day otherwise. */
export function formatMoment(time: Time, now: number = Date.now()): string {
  return formatDate(time) === formatDate(now) ? formatClock(time) : `${dayNear(time, now)}, ${formatClock(time)}`;
}

/** `Tue 15 Dec, 02:00 to 03:00 CET`. */
export function formatPeriod(from: Time, to: Time, now: number = Date.now()): string {
  const clock = (time: Time): string => formatClock(time).replace(/:00$/, "");
  const whole = (time: Time): string => `${formatWeekday(time)} ${dayNear(time, now)}, ${clock(time)}`;
  const startZone = formatZone(from) === formatZone(to) ? "" : ` ${formatZone(from)}`;
  return `${whole(from)}${startZone} to ${formatDate(from) === formatDate(to) ? clock(to) : whole(to)} ${formatZone(to)}`;
}
