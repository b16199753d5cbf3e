import fc from "fast-check";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { formatMoment, formatPeriod } from "./time.ts";
import { readTime, typedText } from "./typed-time.ts";
import { showZone } from "./zone.ts";

// A Wednesday, 08:00 in Berlin.
const NOW = Date.parse("2026-12-23T07:00Z");
const at = (iso) => ({ time: Date.parse(iso) });

beforeAll(() => void vi.stubEnv("TZ", "Europe/Berlin"));
afterAll(() => void vi.unstubAllEnvs());
afterEach(() => showZone("local"));

test.each([
  ["2026-12-15 02:00", "2026-12-15T01:00Z"],
  ["2026-12-15T02:00", "2026-12-15T01:00Z"],
  ["2026-12-15T02:00:07.250Z", "2026-12-15T02:00:07.250Z"],
  ["2026-12-15 02:00 -05:00", "2026-12-15T07:00Z"],
  ["15 Dec 2026, 02:00:30 UTC", "2026-12-15T02:00:30Z"],
  ["Tue 15 Dec, 02:00", "2026-12-15T01:00Z"],
  ["15.7.2026 2:00", "2026-07-15T00:00Z"],
  ["dec 24 2pm", "2025-12-24T13:00Z"],
  ["3 Sept", "2026-09-02T22:00Z"],
  ["last Tuesday 02:00", "2026-12-22T01:00Z"],
  ["wed 02:00", "2026-12-23T01:00Z"],
  ["last wed at 12am", "2026-12-15T23:00Z"],
  ["yesterday 24:00", "2026-12-22T23:00Z"],
  ["23:30", "2026-12-22T22:30Z"],
  ["3 h ago", "2026-12-23T04:00Z"],
  ["now-90m", "2026-12-23T05:30Z"],
])("%s is %s", (text, iso) => {
  expect(readTime(text, NOW)).toEqual(at(iso));
});

test("the end of a range follows its start", () => {
  const start = Date.parse("2026-12-15T22:00Z");
  expect(readTime("23:30", NOW, start)).toEqual(at("2026-12-15T22:30Z"));
  expect(readTime("03:00", NOW, start)).toEqual(at("2026-12-16T02:00Z"));
  expect(readTime("16 Dec", NOW, start)).toEqual(at("2026-12-16T23:00Z"));
});

test.each([
  ["3/4/2026", "either way round"],
  ["2026-02-30", "not a date"],
  ["15.12.26", "not a date"],
  ["", "not a date"],
  ["2 months ago", "not a date"],
  ["tue 25:00", "25:00 is not a time of day"],
  ["2026-03-29 02:30", "skipped 02:30"],
  ["999999 w ago", "before 1970"],
])("%s is refused", (text, why) => {
  expect(readTime(text, NOW).problem).toContain(why);
});

test.each(["local", "utc"])("in %s time, a field's own text reads back, also as summer time ends", (zone) => {
  showZone(zone);
  const seconds = fc
    .integer({ min: -7200, max: 7200 })
    .map((offset) => Date.parse("2026-10-25T01:00Z") + offset * 1000);
  fc.assert(
    fc.property(seconds, (time) => readTime(typedText(time), NOW).time === time),
    { seed: 17 },
  );
});

test("in UTC, times are typed and shown in UTC", () => {
  showZone("utc");
  expect(readTime("tuesday 02:00", NOW)).toEqual(at("2026-12-22T02:00Z"));
  expect(formatPeriod("2026-12-22T02:00Z", "2026-12-22T03:00Z", NOW)).toBe("Tue 22 Dec, 02:00 to 03:00 UTC");
  expect(formatMoment("2026-12-22T23:30:05Z", NOW)).toBe("22 Dec, 23:30:05");
});
