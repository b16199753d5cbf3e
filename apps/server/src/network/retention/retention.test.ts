import { randomBytes } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DAY, HOUR, MINUTE } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { fakeClock, ON_POSTGRES, startTestServer } from "../../testing/server.ts";
import { advanceRetentionTime } from "./retention-time.ts";

const YEAR = 365 * DAY;

/** `advance` is time that passes; `error` is how wrong the wall clock is. */
function settableClock(start) {
  const real = fakeClock(start);
  const clock = { error: 0, advance: real.advance, steady: real.now, now: () => real.now() + clock.error };
  return clock;
}

test("a clock years ahead deletes nothing, running or at a restart, and real age still does", async () => {
  const watched = await startWatchedNetwork({ nodes: ["OTTAWA"] });
  await watched.pollAll();
  watched.network.fail("TORONTO-OTTAWA");
  watched.clock.advance(MINUTE);
  await watched.pollAll();
  watched.clock.advance(2 * DAY);
  await watched.pollAll();
  await watched.server.runJob("history");
  const { dataDir } = watched.server.settings;
  await watched.server.close();

  const clock = settableClock(new Date(watched.clock.now()).toISOString());
  clock.error = 3 * YEAR;
  const server = await startTestServer({ dataDir }, { clock });
  const stored = async () => ({
    events: (await server.get("/events")).total,
    packed: (
      await server.services.db.selectFrom("history_blocks").select("level").where("level", "in", [1, 3]).execute()
    ).length,
  });
  const warnings = async () => (await server.get("/status")).warnings.map(({ code }) => code);
  const before = await stored();
  expect(Math.min(before.events, before.packed)).toBeGreaterThan(0);

  for (const error of [3 * YEAR, 0, -50 * YEAR, 0, 3 * YEAR, 3 * YEAR]) {
    clock.error = error;
    clock.advance(HOUR / 4);
    await server.runJob("retention");
    expect(await stored()).toEqual(before);
    expect(await warnings()).toEqual(error === 0 ? [] : ["clock"]);
  }

  clock.error = 0;
  await server.runJob("retention");
  clock.advance(3 * YEAR);
  await server.runJob("retention");
  expect(await stored()).toEqual({ events: 0, packed: 0 });
});

test("whatever the clock says for a week, retention time gains no more than the steps that it tolerates", () => {
  const wrongBy = fc.constantFrom(0, 14 * HOUR, -14 * HOUR, 3 * YEAR, -50 * YEAR);
  const steps = fc.array(fc.record({ ran: fc.integer({ min: 0, max: 3 * HOUR }), error: wrongBy }), { maxLength: 50 });
  fc.assert(
    fc.property(steps, (timeline) => {
      let real = 0;
      let state = { time: 0, clockAt: 0, disagreedMs: 0 };
      for (const { ran, error } of timeline) {
        real += ran;
        state = advanceRetentionTime(state, real + error, ran);
        expect(state.time).toBeLessThanOrEqual(real);
      }
    }),
    { seed: 5 },
  );
});

test("after a month switched off, retention catches up", () => {
  let [now, state] = [30 * DAY, { time: 0, clockAt: 0, disagreedMs: 0 }];
  for (let hour = 0; hour < 38 * 24; hour++) {
    now += HOUR;
    state = advanceRetentionTime(state, now, HOUR);
  }
  expect(state).toEqual({ time: now, clockAt: now, disagreedMs: 0 });
});

test.skipIf(ON_POSTGRES)("the file shrinks after a switch is removed", async () => {
  const server = await startTestServer();
  const id = await server.addSwitch(9, { paused: true });
  const block = {
    switch_id: id,
    kind: "trunk",
    level: 1,
    hash_from: 0,
    hash_to: 1,
    samples: 1,
    data: randomBytes(100_000),
  };
  const blocks = Array.from({ length: 100 }, (_, hour) => ({ ...block, start_at: Date.now() - hour * HOUR }));
  await server.services.db.insertInto("history_blocks").values(blocks).execute();
  const size = () => statSync(join(server.settings.dataDir, "trunkwatch.db")).size;
  expect(size()).toBeGreaterThan(10_000_000);

  await server.call("DELETE", `/switches/${id}`);
  await server.runJob("retention");
  expect(size()).toBeLessThan(1_000_000);
});
