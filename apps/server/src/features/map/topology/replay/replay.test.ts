import { expect, test } from "vitest";
import { startWatchedNetwork } from "../../../../testing/network.ts";

const MINUTE = 60_000;

test("a past map has the states and load of its moment, and none where nothing was polled", async () => {
  const { server, network, clock, ids, pollAll } = await startWatchedNetwork({
    nodes: ["IQALUIT", "REGINA"],
    switches: { pollSeconds: 600, timeoutMs: 2000 },
  });
  const trunkOf = ({ links }) => links.find(({ ends }) => ends[0].nodeId === "IQALUIT");
  const viewAt = (at) => `/topology/view?at=${new Date(at).toISOString()}`;
  async function step() {
    clock.advance(10 * MINUTE);
    await pollAll();
    return { at: clock.now(), live: trunkOf(await server.get("/topology/view")) };
  }
  await step();
  const before = await step();
  network.fail("OTTAWA-IQALUIT");
  const during = await step();
  network.restore("OTTAWA-IQALUIT");
  const after = await step();
  // The samples keep the interval that they were taken at.
  await server.call("PATCH", `/switches/${ids.IQALUIT}`, { pollSeconds: 5 });
  clock.advance(120 * MINUTE);
  await pollAll();

  const [{ utilizationPercent, cost }] = before.live.ends;
  expect(utilizationPercent).toBeGreaterThan(0);
  expect(trunkOf(await server.get(viewAt(before.at + 9 * MINUTE)))).toMatchObject({
    health: "up",
    stale: false,
    ends: [{ utilizationPercent: expect.closeTo(utilizationPercent, 1), cost }, {}],
  });
  expect(trunkOf(await server.get(viewAt(during.at + MINUTE)))).toMatchObject({
    health: "down",
    since: new Date(during.at).toISOString(),
    ends: [{ reasons: [expect.stringContaining(during.live.ends[0].reasons[0])] }, {}],
  });
  const unwatched = await server.get(viewAt(after.at + 60 * MINUTE));
  expect(unwatched.nodes.map(({ health }) => health)).toEqual(unwatched.nodes.map(() => "unknown"));
  expect(trunkOf(unwatched)).toMatchObject({ stale: true, ends: [{ utilizationPercent: null }, {}] });

  for (const [at, message] of [
    [clock.now() + 5 * MINUTE, "in the future"],
    [0, "History is kept for"],
  ]) {
    const reply = await server.request("GET", viewAt(at));
    expect([reply.statusCode, reply.json().detail]).toEqual([400, expect.stringContaining(message)]);
  }
});
