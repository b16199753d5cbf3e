import type { Forecast, Measure } from "@trunkwatch/api/planning-forecast";
import { MIN_TREND_DAYS } from "@trunkwatch/passport/planning";
import { DAY } from "../../../chart/range.ts";
import { formatCount, formatFixed } from "../../../format/quantity.ts";
import { formatDate } from "../../../format/time.ts";
import type { Tone } from "../../../ui/marks.tsx";

const SOON_MS = 30 * DAY;

export const MEASURE_NAMES: Record<Measure, string> = {
  booked: "Pool booked",
  reserved: "Trunk reserved",
  transmit: "Trunk transmit",
  receive: "Trunk receive",
};

export const OUTLOOK_NAMES: Record<Forecast["outlook"], string> = {
  full: "Full now",
  filling: "Filling up",
  rising: "Rising slowly",
  unsteady: "No clear trend",
  steady: "Steady",
  falling: "Falling",
  tooLittleHistory: "Too little history",
};

export function toneOf({ outlook, fullAt, dailyPeaksEndAt }: Forecast): Tone | undefined {
  if (outlook === "full") return "down";
  if (!fullAt) return undefined;
  return Date.parse(fullAt) - Date.parse(dailyPeaksEndAt) < SOON_MS ? "troubled" : "warning";
}

/** Why it has the date that it has, or none. */
export function explain({ outlook, perDay, daysWatched, fullEarliestAt, fullLatestAt }: Forecast): string {
  const days = formatCount(daysWatched, "day");
  const pace = `${formatFixed(Math.abs(perDay ?? 0), 2)} points a day over ${days} of history`;
  const [earliest, latest] = [fullEarliestAt, fullLatestAt].map((time) => time && formatDate(time));
  const range = earliest === latest ? `on ${earliest}` : `between ${earliest} and ${latest}`;
  return {
    full: "It is at or above what counts as full.",
    filling: `It has risen by ${pace}. If that goes on, it is full ${range}.`,
    rising: `It has risen by ${pace}. At that pace it is full too far ahead for this much history to give a date.`,
    unsteady: `Over ${days} it has jumped, levelled off or scattered, so a line through it would mislead.`,
    steady: `It has neither risen nor fallen over ${days} of history.`,
    falling: `It has fallen by ${pace}.`,
    tooLittleHistory: `A trend needs ${MIN_TREND_DAYS} days of history that reach up to the present. It has ${days}.`,
  }[outlook];
}
