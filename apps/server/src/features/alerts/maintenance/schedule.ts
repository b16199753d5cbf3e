import { type Schedule, WEEKDAYS } from "@trunkwatch/api/maintenance";
import { DAY, floorTo, MINUTE, SECOND } from "../../../platform/runtime/clock.ts";

export interface Period {
  startsAt: number;
  endsAt: number;
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** How far a zone's clocks are ahead of UTC at a moment. */
function offsetAt(timeZone: string, at: number): number {
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  formats.set(timeZone, format);
  const [, sign = "+", hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(at)) ?? [];
  return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60 * SECOND;
}

/** A time that the clocks skip is taken as that much later; one that they repeat, at its first passing. */
function momentOf(timeZone: string, wallTime: number): number {
  const [before, after] = [offsetAt(timeZone, wallTime - DAY), offsetAt(timeZone, wallTime + DAY)];
  return wallTime - ([before, after].find((offset) => offsetAt(timeZone, wallTime - offset) === offset) ?? before);
}

/** The period in progress, else the next one. */
export function periodAt(schedule: Schedule, now: number): Period | undefined {
  if (schedule.type === "once") {
    const [startsAt, endsAt] = [Date.parse(schedule.startsAt), Date.parse(schedule.endsAt)];
    return now < endsAt ? { startsAt, endsAt } : undefined;
  }
  const { days, startTime, durationMinutes, timeZone } = schedule;
  const [hours = 0, minutes = 0] = startTime.split(":").map(Number);
  const today = floorTo(now + offsetAt(timeZone, now), DAY);
  for (let day = today - 8 * DAY; day <= today + 8 * DAY; day += DAY) {
    if (!days.some((name) => (WEEKDAYS.indexOf(name) + 1) % 7 === new Date(day).getUTCDay())) continue;
    const startsAt = momentOf(timeZone, day + (hours * 60 + minutes) * MINUTE);
    const endsAt = startsAt + durationMinutes * MINUTE;
    if (now < endsAt) return { startsAt, endsAt };
  }
  return undefined;
}
