import { DateTime, type DurationUnit } from "luxon";
import { currentZone } from "./zone.ts";

export type TypedTime = { time: number } | { problem: string };

const EXAMPLES = "Try 2026-12-15 02:00, 15 Dec 02:00, Tuesday 02:00 or 3 h ago.";
const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const UNITS: Record<string, DurationUnit> = { s: "seconds", m: "minutes", h: "hours", d: "days", w: "weeks" };
const AGO = /^(?:now ?)?(-)? ?(\d{1,6}) ?(s|secs?|seconds?|m|mins?|minutes?|h|hours?|d|days?|w|weeks?)( ago)?$/;
const CLOCK = /(?:^| )(?:at )?(\d{1,2})(?::(\d\d)(?::(\d\d))? ?(am|pm)?| ?(am|pm))$/;
const WITH_YEAR = ["y-M-d", "y/M/d", "d.M.y", "d MMM y", "d MMMM y", "MMM d y", "MMMM d y"];
const WITHOUT_YEAR = ["d MMM", "d MMMM", "MMM d", "MMMM d"];

/** A time in the chosen zone, for calendar arithmetic. */
export function zoned(time: number): DateTime {
  return DateTime.fromMillis(time, { zone: currentZone() === "utc" ? "utc" : "system", locale: "en-US" });
}

/** As `readTime` reads it back. The hour that repeats when summer time ends carries its offset. */
export function typedText(time: number): string {
  const date = zoned(time);
  if (date.getPossibleOffsets().length > 1) return date.toFormat("yyyy-MM-dd'T'HH:mm:ssZZ");
  return date.toFormat(date.second === 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss");
}

/** A weekday, or a date without a year, is the latest one that has begun. */
function readDay(text: string, today: DateTime): DateTime | undefined {
  if (text === "today") return today;
  if (text === "yesterday") return today.minus({ days: 1 });
  const [, last, name = "?"] = /^(last )?([a-z]{3,})$/.exec(text) ?? [];
  const weekday = WEEKDAYS.findIndex((candidate) => candidate.startsWith(name)) + 1;
  if (weekday > 0) return today.minus({ days: (today.weekday - weekday + 7) % 7 || (last ? 7 : 0) });
  const date = text.replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]* /, "").replace(/\bsept\b/, "sep");
  const parse = (formats: string[], full: string): DateTime[] =>
    formats
      .map((format) => DateTime.fromFormat(full, format, { zone: today.zone, locale: "en-US" }))
      .filter((day) => day.isValid && day.year >= 1970 && day.year <= 9999);
  const yearless = WITHOUT_YEAR.map((format) => `${format} y`);
  return (
    parse(WITH_YEAR, date)[0] ??
    [today.year, today.year - 1].flatMap((year) => parse(yearless, `${date} ${year}`)).find((day) => day <= today)
  );
}

/**
 * A time as people type or paste it. A clock alone is the latest such time. Given `start`, the text ends a range:
 * a clock alone is then the first such time after the start, and a day alone is the end of that day.
 */
export function readTime(typed: string, now: number, start?: number): TypedTime {
  const words = typed.toLowerCase().replaceAll(",", " ").replace(/\s+/g, " ").trim();
  const text = words.replace(/ ?(utc|gmt|z)$/, "");
  const present = text === words ? zoned(now) : zoned(now).toUTC();
  if (text === "now") return { time: now };
  const [, minus, count, unit = "", ago] = AGO.exec(text) ?? [];
  if (minus || ago) {
    const time = present.minus({ [UNITS[unit.charAt(0)] ?? "seconds"]: Number(count) }).toMillis();
    return time >= 0 ? { time } : { problem: "That is before 1970." };
  }
  if (/^\d{4}-\d\d-\d\d[t ]\d\d:\d\d(:\d\d)?(\.\d+|(\.\d+)? ?[+-]\d\d(:?\d\d)?)$/.test(text)) {
    const iso = DateTime.fromISO(`${text.slice(0, 10)}T${text.slice(11).replace(" ", "")}`, { zone: present.zone });
    if (iso.isValid) return { time: iso.toMillis() };
  }
  if (/^\d{1,2}\/\d{1,2}\b/.test(text)) return { problem: `Day and month could be either way round. ${EXAMPLES}` };

  const spaced = text.replace(/(?<=\d)t(?=\d)/, " ");
  const clock = CLOCK.exec(spaced);
  const dayText = spaced.slice(0, clock?.index).trim();
  const reference = start === undefined ? present : zoned(start).setZone(present.zone);
  const day = clock && dayText === "" ? reference.startOf("day") : readDay(dayText, present.startOf("day"));
  if (!day) return { problem: `This is not a date or time. ${EXAMPLES}` };
  if (!clock) return { time: day.plus({ days: start === undefined ? 0 : 1 }).toMillis() };

  const half = clock[4] ?? clock[5];
  const [hours = 0, minute = 0, second = 0] = clock.slice(1, 4).map((part) => Number(part ?? 0));
  const hour = half ? (hours % 12) + (half === "pm" ? 12 : 0) : hours;
  if ((half && hours > 12) || minute > 59 || second > 59 || hour * 3600 + minute * 60 + second > 86_400) {
    return { problem: `${clock[0].trim()} is not a time of day.` };
  }
  const on = (days: number): DateTime => day.plus({ days }).set({ hour, minute, second });
  let time = on(0);
  if (dayText === "" && start === undefined && time > present) time = on(-1);
  if (dayText === "" && start !== undefined && time <= reference) time = on(1);
  if (time.hour !== hour % 24) return { problem: `The clocks skipped ${clock[0].trim()} that day, for summer time.` };
  return { time: time.toMillis() };
}
