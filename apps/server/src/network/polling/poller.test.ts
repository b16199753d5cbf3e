import { expect, test } from "vitest";
import { DAY, isoTime, MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { fakeClock, ON_POSTGRES, startTestServer } from "../../testing/server.ts";

const IMPATIENT = { timeoutMs: 100, retries: 0 };

test("a failed trunk shows at both ends, with an event and the time it began", async () => {
  const { server, network, clock, pollAll } = await startWatchedNetwork({ nodes: ["TORONTO", "OTTAWA"] });
  await pollAll();
  expect((await server.get("/events")).total).toBe(0);

  network.fail("TORONTO-OTTAWA");
  clock.advance(MINUTE);
  await pollAll();
  const failedAt = isoTime(clock.now());
  clock.advance(MINUTE);
  await pollAll();

  const { items } = await server.get("/trunks?health=down");
  expect(items).toMatchObject([
    { switchName: "OTTAWA", remoteNode: "TORONTO", since: failedAt, sinceKnown: true, stale: false },
    { switchName: "TORONTO", remoteNode: "OTTAWA", since: failedAt, sinceKnown: true, stale: false },
  ]);
  const events = await server.get("/events?kind=trunk");
  expect(events.items.filter((event) => event.to === "down")).toMatchObject([
    { at: failedAt, from: "up" },
    { at: failedAt, from: "up" },
  ]);
});

test("a silent switch keeps its readings, stale, and leaves a gap in history", async () => {
  const { server, running, clock, ids } = await startWatchedNetwork({ nodes: ["OTTAWA"] });
  const from = isoTime(clock.now());
  await server.poll(ids.OTTAWA);
  const before = await server.get("/trunks");

  clock.advance(MINUTE);
  running.node("OTTAWA").agent.setSilent(true);
  await server.call("PATCH", `/switches/${ids.OTTAWA}`, IMPATIENT);
  expect(await server.poll(ids.OTTAWA)).toMatchObject({ status: "unreachable", values: 0 });
  expect((await server.get("/trunks")).items).toEqual(before.items.map((trunk) => ({ ...trunk, stale: true })));
  expect(await server.get(`/switches/${ids.OTTAWA}`)).toMatchObject({
    nodeName: "OTTAWA",
    health: "down",
    reachabilitySince: isoTime(clock.now()),
  });
  expect((await server.get("/overview")).trouble.items).toMatchObject([{ kind: "switch", switchName: "OTTAWA" }]);

  clock.advance(MINUTE);
  running.node("OTTAWA").agent.setSilent(false);
  await server.call("PATCH", `/switches/${ids.OTTAWA}`, { timeoutMs: 5000 });
  await server.poll(ids.OTTAWA);
  const history = await server.get(
    `/history?switchId=${ids.OTTAWA}&name=${before.items[0].name}&metric=trunk.utilizationPercent&from=${from}`,
  );
  expect(history.series[0].avg).toEqual([expect.any(Number), null, expect.any(Number)]);
});

// With a shared database the other servers keep the state fresh.
test.skipIf(ON_POSTGRES)("after a restart the last state is there at once, stale, and rates carry on", async () => {
  const { server, clock, ids } = await startWatchedNetwork({ nodes: ["OTTAWA"] });
  await server.poll(ids.OTTAWA);
  const before = await server.get("/atm-interfaces");
  expect(before.items[0]).toMatchObject({ stale: false, txCellsPerSecond: null });
  await server.close();

  const restarted = await startTestServer(server.settings, { clock });
  expect((await restarted.get("/atm-interfaces")).items).toEqual(
    before.items.map((item) => ({ ...item, stale: true })),
  );

  clock.advance(10 * SECOND);
  await restarted.services.poller.pollIfDue(ids.OTTAWA);
  const [busiest] = (await restarted.get("/atm-interfaces?sort=txCellsPerSecond&order=desc")).items;
  expect(busiest.stale).toBe(false);
  expect(busiest.txCellsPerSecond).toBeGreaterThan(1000);
  expect((await restarted.get("/circuits?stale=true")).total).toBe(0);
});

test("readings go stale by age when no poll comes", async () => {
  const { server, clock, pollAll } = await startWatchedNetwork({ nodes: ["REGINA"] });
  await pollAll();
  clock.advance(2 * MINUTE);
  expect((await server.get("/trunks?stale=true")).total).toBe(0);
  clock.advance(MINUTE);
  expect((await server.get("/trunks?stale=false")).total).toBe(0);
});

test("state is read once in each interval and circuits at every fifth", async () => {
  const { server, clock, ids } = await startWatchedNetwork({ nodes: ["REGINA"] });
  await server.poll(ids.REGINA);
  for (let elapsed = 0; elapsed < 10 * MINUTE; elapsed += 10 * SECOND) {
    clock.advance(10 * SECOND);
    await server.services.poller.pollIfDue(ids.REGINA);
  }
  const scheduled = (await server.get(`/switches/${ids.REGINA}/polls`)).items.slice(0, -1);
  expect(scheduled).toHaveLength(10);
  expect(scheduled.filter((poll) => poll.tiers.includes("bulk"))).toHaveLength(2);
  expect(Math.max(...scheduled.map((poll) => poll.lateMs))).toBeLessThan(10 * SECOND);
});

test("a paused switch is left alone", async () => {
  const { server, running, ids } = await startWatchedNetwork({ nodes: ["REGINA"], switches: { paused: true } });
  await server.services.poller.pollIfDue(ids.REGINA);
  expect(running.node("REGINA").agent.counters.requests).toBe(0);
});

test("polls asked for at once take turns, with one request in flight", async () => {
  const { server, running, ids } = await startWatchedNetwork({ nodes: ["REGINA"], agents: { delayMs: 2 } });
  const results = await Promise.all([1, 2, 3].map(() => server.poll(ids.REGINA)));
  expect(results.map((result) => result.status)).toEqual(["ok", "ok", "ok"]);
  expect(running.node("REGINA").agent.counters.mostInFlight).toBe(1);
});

test("a dead switch delays no other", async () => {
  const { server, running, ids } = await startWatchedNetwork({
    nodes: ["IQALUIT", "REGINA"],
    switches: { timeoutMs: 60_000 },
  });
  running.node("IQALUIT").agent.setSilent(true);
  server.startWork();
  await expect
    .poll(async () => (await server.get(`/switches/${ids.REGINA}`)).reachability, { timeout: 30_000 })
    .toBe("reachable");
  expect((await server.get(`/switches/${ids.IQALUIT}`)).reachability).toBe("pending");
});

test("auto settles on v1 for a v1-only node, and remembers", async () => {
  const { server, ids } = await startWatchedNetwork({ nodes: ["STJOHNS"], switches: { timeoutMs: 1000, retries: 1 } });
  expect(await server.poll(ids.STJOHNS)).toMatchObject({ status: "ok", version: "1" });
  expect(await server.poll(ids.STJOHNS)).toMatchObject({ status: "ok", version: "1", timeouts: 0 });
});

test("a reboot is an event", async () => {
  const { server, network, clock, pollAll } = await startWatchedNetwork({ nodes: ["REGINA"] });
  await pollAll();
  network.reboot("REGINA");
  clock.advance(MINUTE);
  await pollAll();
  expect((await server.get("/events?kind=switch")).items).toMatchObject([{ type: "reboot", switchName: "REGINA" }]);
});

test("the server's clock jumping years ahead is no reboot", async () => {
  const switchClock = fakeClock();
  const { server, clock, pollAll } = await startWatchedNetwork({
    nodes: ["REGINA"],
    network: { now: switchClock.now },
  });
  await pollAll();
  switchClock.advance(MINUTE);
  clock.advance(3 * 365 * DAY);
  await pollAll();
  expect((await server.get("/events?kind=switch")).items).toEqual([]);
});

test("another node at the address is refused until it is accepted", async () => {
  const { server, running, ids } = await startWatchedNetwork({ nodes: ["REGINA"] });
  await server.poll(ids.REGINA);
  running.node("REGINA").agent.setView(running.node("IQALUIT").view);

  expect(await server.poll(ids.REGINA)).toMatchObject({ status: "unreachable", problems: [{ code: "otherNode" }] });
  expect((await server.get("/trunks")).items.map((trunk) => trunk.remoteNode).sort()).toEqual(["CALGARY", "WINNIPEG"]);

  expect(await server.call("POST", `/switches/${ids.REGINA}/accept-node`)).toMatchObject({ status: "ok" });
  expect((await server.get("/trunks")).items).toMatchObject([{ nodeName: "IQALUIT", remoteNode: "OTTAWA" }]);
});

test("polling that has stopped is reported, with its time", async () => {
  const { server, clock, pollAll } = await startWatchedNetwork({ nodes: ["REGINA"] });
  await pollAll();
  expect((await server.get("/status")).pollingStalledSince).toBeNull();
  const polledAt = clock.now();
  clock.advance(2 * MINUTE);
  server.services.poller.lastProgress -= 2 * MINUTE;
  expect(Date.parse((await server.get("/status")).pollingStalledSince) - polledAt).toBeLessThan(30 * SECOND);
});
