import fc from "fast-check";
import { expect, test } from "vitest";
import { HOUR, MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import { chartOf } from "./chart.ts";
import { summarizeHour } from "./hourly.ts";

/** Each poll is a value, the time until the next, and the interval that was set. */
function blockOf(polls) {
  return {
    times: polls.map((_, at) => polls.slice(0, at).reduce((time, [, lasts]) => time + lasts, 0)),
    steps: polls.map(([, lasts, step]) => step ?? lasts),
    readings: new Map([["Trk/1", new Map([["load", polls.map(([value]) => value)]])]]),
  };
}
const times = (count, poll) => Array.from({ length: count }, () => poll);
const seriesOf = (polls, widthMs) => chartOf(blockOf(polls), "Trk/1", [{ id: "load", key: "load" }], widthMs).series[0];
const hourly = (polls) => summarizeHour(blockOf(polls), 0).readings.get("Trk/1").get("load");

test("five hours at 27 and one at 0 average 22.5, however often each was polled", () => {
  expect(seriesOf([...times(60, [27, 5 * MINUTE]), ...times(360, [0, 10 * SECOND])], MINUTE).mean).toBe(22.5);
  expect(seriesOf([...times(5, [27, HOUR]), ...times(60, [0, MINUTE])], MINUTE).mean).toBe(22.5);
});

test("an hour's figure weighs time, when the interval changes or someone polls by hand", () => {
  expect(hourly([...times(10, [60, 5 * MINUTE]), ...times(60, [0, 10 * SECOND])])).toEqual([50]);
  expect(hourly([...times(30, [0, 2 * SECOND, MINUTE]), ...times(59, [60, MINUTE])])).toEqual([59]);
});

test("neither an unknown value nor a silence counts", () => {
  expect(
    seriesOf(
      [
        [10, HOUR, MINUTE],
        [null, MINUTE],
        [20, MINUTE],
      ],
      MINUTE,
    ).mean,
  ).toBe(15);
  expect(seriesOf([[null, MINUTE]], MINUTE).mean).toBeNull();
});

test("the mean is that of the line read second by second, at any zoom", () => {
  const polls = fc.array(fc.tuple(fc.nat(100), fc.integer({ min: 1, max: 300 })), { minLength: 1 });
  fc.assert(
    fc.property(polls, fc.integer({ min: SECOND, max: HOUR }), (inSeconds, widthMs) => {
      const line = inSeconds.flatMap(([value, seconds]) => times(seconds, value));
      const { mean } = seriesOf(
        inSeconds.map(([value, seconds]) => [value, seconds * SECOND]),
        widthMs,
      );
      expect(mean).toBeCloseTo(line.reduce((sum, value) => sum + value) / line.length, 2);
    }),
    { seed: 13 },
  );
});
