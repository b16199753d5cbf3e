import { expect, test } from "vitest";
import { DAY, HOUR, isoTime, MINUTE } from "../../platform/runtime/clock.ts";
import { fakeClock, startTestServer } from "../../testing/server.ts";
import { appendPoll } from "./store.ts";

const METRIC = "trunk.utilizationPercent";

async function setUp(settings = {}) {
  const clock = fakeClock("2026-03-02T00:00:00Z");
  const server = await startTestServer(settings, { clock });
  const switchId = await server.addSwitch(9);
  const start = clock.now();

  /** One poll for each value; undefined is a poll that never happened. */
  async function record(values, stepMs = MINUTE) {
    for (const value of values) {
      const trunk = [
        { name: "Trk/1", health: "up", utilizationPercent: value === "stale" ? 99 : value, stale: value === "stale" },
      ];
      if (value !== undefined) await appendPoll(server.services.db, switchId, { trunk }, clock.now(), () => stepMs);
      clock.advance(stepMs);
    }
  }

  async function chart(from = start, points = 5000) {
    const history = await server.get(
      `/history?switchId=${switchId}&name=Trk/1&metric=${METRIC}&from=${isoTime(from)}&points=${points}`,
    );
    return { ...history, ...history.series[0] };
  }

  return { server, clock, switchId, start, record, chart };
}

test("unknown, stale and missed polls are gaps, never zero", async () => {
  const { record, chart } = await setUp();
  await record([10, null, 12, "stale", 14, undefined, undefined, undefined, 0]);
  expect((await chart()).avg).toEqual([10, null, 12, null, 14, null, 0]);
});

test("packing keeps every poll", async () => {
  const { server, record, chart } = await setUp();
  const values = Array.from({ length: 200 }, (_, minute) => ((minute * 37) % 101) + 0.25);
  await record(values);
  await server.runJob("history");

  expect((await chart()).avg).toEqual(values);
  const loose = await server.services.db
    .selectFrom("history_blocks")
    .select("start_at")
    .where("level", "=", 0)
    .execute();
  expect(loose).toHaveLength(20);
});

test("thinning keeps a one-minute peak", async () => {
  const { record, chart, start } = await setUp();
  await record(Array.from({ length: 100 }, (_, minute) => (minute === 33 ? 95 : 5)));
  const { max, min, avg } = await chart(start, 10);
  expect(max).toEqual([5, 5, 5, 95, 5, 5, 5, 5, 5, 5]);
  expect(min[3]).toBe(5);
  expect(avg[3]).toBe(14);
});

test("hourly figures outlive the polls, and expire in their turn", async () => {
  const { server, clock, record, chart } = await setUp({ historyDays: 1, hourlyHistoryDays: 10 });
  await record([10, 20, 60, 7, 7, 7], 20 * MINUTE);
  clock.advance(3 * DAY);
  await server.runJob("history");
  await server.runJob("retention");

  expect(await server.services.db.selectFrom("history_blocks").select("level").execute()).toEqual([{ level: 3 }]);
  expect(await chart()).toMatchObject({ resolution: "hour", avg: [30, 7], min: [10, 7], max: [60, 7] });

  clock.advance(9 * DAY);
  await server.runJob("retention");
  expect((await chart()).avg).toEqual([]);
});

test("polls from a clock that stepped back join the hour that was already packed", async () => {
  const { server, clock, record, chart, start } = await setUp();
  await record([10, 20, undefined, undefined, undefined, undefined], 20 * MINUTE);
  await server.runJob("history");
  clock.advance(-80 * MINUTE);
  await record([60], 20 * MINUTE);
  clock.advance(2 * HOUR);
  await server.runJob("history");

  expect((await chart()).avg).toEqual([10, 20, 60]);
  expect(await chart(start, 10)).toMatchObject({ resolution: "hour", avg: [30], max: [60] });
});

test.each([
  ["metric=trunk.nothing&from=2026-03-01T00:00:00Z", 'There is no metric "trunk.nothing"'],
  [`metric=${METRIC}&metric=cacPool.usedPercent&from=2026-03-01T00:00:00Z`, "one kind"],
  [`metric=${METRIC}&from=2027-01-01T00:00:00Z`, "must begin before it ends"],
])("%s is refused", async (query, cause) => {
  const { server, switchId } = await setUp();
  const reply = await server.request("GET", `/history?switchId=${switchId}&name=Trk/1&${query}`);
  expect(reply.statusCode).toBe(400);
  expect(reply.json().detail).toContain(cause);
});
