import fc from "fast-check";
import { expect, test } from "vitest";
import { DailyPeaks, Distribution } from "./samples.ts";
import { fitTrend, forecastOf } from "./trend.ts";

const HOUR = 3_600_000;
const series = (days, valueOn) => Array.from({ length: days }, (_, day) => valueOn(day));
const weekday = (day) => (day % 7 < 5 ? 1 : 0.4);
const noise = (seed, days) =>
  fc.sample(fc.integer({ min: -30, max: 30 }), { seed, numRuns: days, unbiased: true }).map((n) => n / 10);

function forecast(peaks, weekly = false, fullPercent = 100) {
  const trend = fitTrend(peaks, weekly);
  return forecastOf(trend, trend.line?.level ?? peaks.at(-1), fullPercent);
}

test("a line gives the day on which it reaches what counts as full", () => {
  const peaks = series(30, (day) => 51 + day);
  expect(forecast(peaks).daysLeft.likely).toBeCloseTo(20);
  expect(forecast(peaks, false, 90).daysLeft.likely).toBeCloseTo(10);
  expect(forecast(peaks, false, 80).outlook).toBe("full");
});

test("growth shows through quiet weekends, and it is the working day that fills", () => {
  const { likely, least, most } = forecast(
    series(28, (day) => (53 + day) * weekday(day)),
    true,
  ).daysLeft;
  expect(least).toBeLessThan(likely);
  expect(most).toBeGreaterThan(likely);
  expect(Math.abs(likely - 20)).toBeLessThan(8);
});

test.each([
  ["13 days", series(13, (day) => 50 + day), "tooLittleHistory"],
  ["history that ended a week ago", series(30, (day) => (day < 23 ? 50 + day : null)), "tooLittleHistory"],
  ["a flat line", series(30, () => 70), "steady"],
  ["a flat line with one spike", series(30, (day) => (day === 29 ? 98 : 0.3)), "steady"],
  ["one jump", series(30, (day) => (day < 15 ? 40 : 80)), "unsteady"],
  ["a jump near the end", series(30, (day) => (day < 25 ? 40 : 80)), "unsteady"],
  ["growth that has stopped", series(30, (day) => 40 + 3 * Math.min(day, 14)), "unsteady"],
  ["growth undone by an upgrade", series(30, (day) => (50 + 1.5 * day) / (day < 27 ? 1 : 2)), "unsteady"],
  ["a fall", series(30, (day) => 80 - day), "falling"],
  ["a date far beyond the history", series(30, (day) => 10 + day / 10), "rising"],
])("gives no date for %s", (_, peaks, outlook) => {
  expect(forecast(peaks)).toEqual({ outlook, daysLeft: null });
  expect(forecast(peaks, true).daysLeft).toBeNull();
});

test("orders that come every few days are a trend, gaps or not", () => {
  const peaks = series(30, (day) => (day % 9 === 4 ? null : 60 + 3 * Math.floor(day / 3)));
  expect(forecast(peaks).outlook).toBe("filling");
});

test("noise alone gives no date, and does not hide real growth", () => {
  for (let seed = 0; seed < 100; seed++) {
    const jitter = noise(seed, 30);
    expect(
      forecast(
        series(30, (day) => (90 + jitter[day]) * weekday(day)),
        true,
      ).daysLeft,
    ).toBeNull();
    expect(Math.abs(forecast(series(30, (day) => 51 + day + jitter[day])).daysLeft.likely - 20)).toBeLessThan(5);
  }
});

test("the 95th percentile is the nearest rank, weighted by time", () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.integer({ min: 0, max: 200 }), fc.integer({ min: 1, max: 5 })), {
        minLength: 1,
        maxLength: 60,
        size: "max",
      }),
      (samples) => {
        const distribution = new Distribution();
        for (const [value, hours] of samples) distribution.add(0, value, hours * HOUR);
        const sorted = samples.flatMap(([value, hours]) => Array(hours).fill(value)).sort((a, b) => a - b);
        expect(distribution.percentile(95)).toBe(sorted[Math.ceil((sorted.length * 95) / 100) - 1]);
      },
    ),
    { seed: 6 },
  );
  expect(new Distribution().percentile(95)).toBeNull();
});

test("a day that was watched for less than 18 hours has no peak", () => {
  const days = new DailyPeaks(0, 2);
  for (let hour = 0; hour < 24 + 17; hour++) days.add(hour * HOUR, hour, HOUR);
  expect(days.peaks()).toEqual([23, null]);
});
