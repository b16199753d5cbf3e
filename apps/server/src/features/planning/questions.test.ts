import { expect, onTestFinished, test } from "vitest";
import { shared } from "../../testing/lifetime.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { startTestServer } from "../../testing/server.ts";

const EAST = ["QUEBEC", "HALIFAX", "STJOHNS"];
const ids = (nodes) => nodes.map(({ nodeId }) => nodeId);

const east = shared(async () => {
  const watched = await startWatchedNetwork({ nodes: EAST });
  await watched.pollAll();
  return watched;
});

test("finds and refuses paths over polled trunks, and says how old they are", async () => {
  const { server, clock } = east();
  const readAt = new Date(clock.now()).toISOString();
  const asked = { from: "EM/quebec", to: "STJOHNS", txBps: 64_000, rxBps: 64_000 };
  expect(await server.call("POST", "/paths", asked)).toMatchObject({
    found: true,
    cost: 50 + 80,
    hops: [{ to: { nodeId: "HALIFAX" }, stale: false }, { to: { nodeId: "STJOHNS" } }],
    basis: { estimate: true, oldestReadAt: readAt, staleReadings: 0, unreadSwitches: 0 },
  });
  expect(await server.call("POST", "/paths", { ...asked, rxBps: 10e6 })).toMatchObject({
    found: false,
    blockers: [
      {
        constraint: "rxBps",
        trunks: expect.arrayContaining([expect.objectContaining({ reason: expect.stringMatching(/^STJOHNS/) })]),
      },
    ],
  });

  clock.advance(3_600_000);
  onTestFinished(() => clock.advance(-3_600_000));
  const { basis, hops } = await server.call("POST", "/paths", asked);
  expect(basis).toMatchObject({ oldestReadAt: readAt, staleReadings: (await server.get("/trunks")).total });
  expect(hops.map(({ stale }) => stale)).toEqual([true, true]);
});

test("fails a trunk named by either end, and lists the single points", async () => {
  const { server } = east();
  const { items } = await server.get("/planning/single-points");
  const spur = items.find(({ type, cutOff }) => type === "trunk" && ids(cutOff).join() === "STJOHNS");
  expect(spur.circuits).toBe((await server.get(`/circuits?switchId=${spur.cutOff[0].switchId}`)).total);
  for (const { nodeId, name } of [spur.trunks[0].from, spur.trunks[0].to]) {
    expect(await server.call("POST", "/planning/failure", { links: [`${nodeId}:${name}`] })).toMatchObject({
      cutOff: [{ nodeId: "STJOHNS" }],
      displaced: [{ verdict: "noRoute" }],
    });
  }
  const { cutOff } = await server.call("POST", "/planning/failure", { nodes: ["halifax"] });
  expect(ids(cutOff)).toEqual(["STJOHNS"]);
});

test("takes what a pool has left, and not a cell more", async () => {
  const { server } = east();
  const [pool] = (await server.get("/cac-pools?filter=serviceCategories=cbr&filter=available>=100")).items;
  const ask = (rate) =>
    server.call("POST", "/planning/fit", {
      switchId: pool.switchId,
      owner: pool.owner,
      serviceCategory: "cbr",
      rate,
      unit: "cells/s",
    });
  expect(await ask(pool.available)).toMatchObject({ fits: true, count: 1, poolName: pool.name });
  expect(await ask(pool.available + 1)).toMatchObject({ fits: false, count: 0 });
});

test("refuses a bad question, and names the cause", async () => {
  const server = await startTestServer();
  const switchId = await server.addSwitch(9, { paused: true });
  const refusals = [
    ["/paths", { from: "NOWHERE", to: "B" }, 'from: There is no node "NOWHERE"'],
    ["/paths", { from: "A", to: "B", setupPriority: 5 }, "setupPriority"],
    ["/paths", { from: "A", to: "B", maxDelay: 5 }, "maxDelay"],
    ["/planning/failure", {}, "at least one"],
    ["/planning/failure", { links: ["A:Trk/1"] }, 'There is no trunk "A:Trk/1"'],
    ["/planning/failure", { nodes: Array(21).fill("A") }, "20"],
    ["/planning/fit", { switchId: "gone", owner: "AtmIf/1", rate: 1, unit: "bit/s" }, "no such switch"],
    ["/planning/fit", { switchId, owner: "AtmIf/1", rate: 1, unit: "bit/s" }, "owner: AtmIf/1 has no CAC pools"],
    ["/planning/usage?idleCellsPerSecond=101", undefined, "100"],
    ["/planning/usage?idleCellsPerSecond=1.25", undefined, "two significant digits"],
    ["/planning/forecasts?trendDays=5", undefined, "trendDays"],
  ];
  for (const [path, body, message] of refusals) {
    const reply = await server.request(body ? "POST" : "GET", path, body);
    expect([reply.statusCode, reply.json().detail]).toEqual([400, expect.stringContaining(message)]);
  }
  expect((await server.get("/planning/single-points")).basis).toMatchObject({ oldestReadAt: null, unreadSwitches: 1 });
});
