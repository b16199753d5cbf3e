import { type Schedule, WEEKDAYS } from "@trunkwatch/api/maintenance";
import { DateTime } from "luxon";
import { MINUTE } from "../../../platform/runtime/clock.ts";

export interface Period {
  startsAt: number;
  endsAt: number;
}

/** A weekly window lasts a week at most. */
const DAYS_SEARCHED = 8;

/** A time that the clocks skip is taken as that much later; one that they repeat, at its first passing. */
function startOn({ year, month, day, zone }: DateTime, startTime: string): number {
  const [hour, minute] = startTime.split(":").map(Number);
  const passings = DateTime.fromObject({ year, month, day, hour, minute }, { zone }).getPossibleOffsets();
  return Math.min(...passings.map((passing) => passing.toMillis()));
}

/** The period in progress, else the next one. */
export function periodAt(schedule: Schedule, now: number): Period | undefined {
  if (schedule.type === "once") {
    const [startsAt, endsAt] = [Date.parse(schedule.startsAt), Date.parse(schedule.endsAt)];
    return now < endsAt ? { startsAt, endsAt } : undefined;
  }
  const { days, startTime, durationMinutes, timeZone } = schedule;
  const today = DateTime.fromMillis(now, { zone: timeZone }).set({ hour: 12 });
  for (let offset = -DAYS_SEARCHED; offset <= DAYS_SEARCHED; offset++) {
    const day = today.plus({ days: offset });
    if (!days.some((name) => WEEKDAYS.indexOf(name) + 1 === day.weekday)) continue;
    const startsAt = startOn(day, startTime);
    const endsAt = startsAt + durationMinutes * MINUTE;
    if (now < endsAt) return { startsAt, endsAt };
  }
  return undefined;
}
