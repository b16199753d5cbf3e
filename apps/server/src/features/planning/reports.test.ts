import { advanceUse, NO_USE } from "@trunkwatch/passport/planning";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { insertBlock, LEVELS } from "../../network/history/store.ts";
import { DAY, floorTo, HOUR, MINUTE } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { ON_POSTGRES, startTestServer } from "../../testing/server.ts";
import { saveUse } from "./usage-store.ts";

async function watch(...nodes) {
  const watched = await startWatchedNetwork({ nodes });
  await watched.pollAll();
  return { ...watched, switchId: watched.ids[nodes[0]] };
}

const csvAt = async (server, path) => parse((await server.request("GET", path)).body, { bom: true, columns: true });

test("polls tell a circuit that carries only OAM cells from one in use, across a restart", async () => {
  const { server, clock, pollAll } = await watch("EDMONTON", "CALGARY");
  const before = await server.get("/planning/usage");
  expect(before.summary.unmeasured.circuits).toBe(before.total);
  for (let read = 0; read < 3; read++) {
    clock.advance(5 * MINUTE);
    await pollAll();
  }
  const quiet = await server.get("/planning/usage?verdict=undecided");
  expect(quiet.items).toContainEqual(
    expect.objectContaining({ idleSeconds: 900, lastTrafficAt: null, bookedBps: 4107 * 424 }),
  );
  expect(quiet.summary).toMatchObject({
    idle: { circuits: 0 },
    inUse: { circuits: expect.toSatisfy((count) => count > quiet.total) },
  });
  expect((await server.get("/planning/usage?verdict=undecided&idleCellsPerSecond=0")).total).toBeLessThan(quiet.total);

  await server.close();
  const again = await startTestServer({ dataDir: server.settings.dataDir }, { clock });
  const { summary, items } = await again.get("/planning/usage?verdict=idle&idleDays=0.01");
  expect(summary.idle).toEqual(quiet.summary.undecided);
  // On PostgreSQL another server may have gone on polling, so a restart makes nothing stale.
  expect([...new Set(items.map(({ stale }) => stale))]).toEqual([!ON_POSTGRES]);
});

test("adds up what idle circuits book, a virtual path's channels only once", async () => {
  const { server, clock, switchId } = await watch("MONTREAL");
  const circuits = (await server.get("/circuits?limit=1000")).items;
  const silent = circuits.map((circuit) => ({ ...circuit, txBps: 0, rxBps: 0 }));
  const begun = advanceUse(NO_USE, silent, clock.now() - 40 * DAY, DAY);
  await saveUse(server.services.db, switchId, advanceUse(begun, silent, clock.now(), 40 * DAY));

  const path = circuits.find(({ type, bookedBps }) => type === "vpt" && bookedBps > 0);
  const { summary, total } = await server.get(`/planning/usage?under=${path.name}`);
  expect(total).toBeGreaterThan(1);
  expect(summary.idle).toEqual({ circuits: total, bookedBps: path.bookedBps });

  await server.call("PUT", "/labels", { switchId, component: path.name, label: "=SUM(A1)", note: null });
  const rows = await csvAt(server, "/planning/usage.csv");
  expect(rows).toHaveLength(circuits.length);
  expect(rows.find(({ Name }) => Name === path.name)).toMatchObject({
    Label: "'=SUM(A1)",
    "Estimated use": "idle",
    "Seen idle (days)": "40",
  });

  await server.call("DELETE", `/switches/${switchId}`);
  expect(await server.services.db.selectFrom("circuit_use").selectAll().execute()).toEqual([]);
});

/** Whole days before today, as hourly figures. `valueAt` takes the days ago and the hour. */
async function storeDays({ server, clock, switchId }, kind, name, key, valueAt) {
  for (let ago = 31; ago > 0; ago--) {
    const start = floorTo(clock.now(), DAY) - ago * DAY;
    const hours = [...Array(24).keys()];
    await insertBlock(server.services.db, { switchId, kind }, LEVELS.hoursOfDay, start, {
      times: hours.map((hour) => start + hour * HOUR),
      steps: hours.map(() => HOUR),
      readings: new Map([[name, new Map([[key, hours.map((hour) => valueAt(ago, hour))]])]]),
    });
  }
}

test("gives a date and a percentile from history, and none without it", async () => {
  const watched = await watch("HALIFAX");
  const { server, clock } = watched;
  const [trunk] = (await server.get("/trunks?health=up")).items;
  const [pool] = (await server.get("/cac-pools?filter=usedPercent>=10&filter=usedPercent<=90")).items;
  const fresh = await server.get("/planning/forecasts");
  for (const { outlook, fullAt, currentPercent } of fresh.items) {
    expect([outlook, fullAt]).toEqual([currentPercent >= 100 ? "full" : "tooLittleHistory", null]);
  }

  // The busy hour gains a point a day. The second busiest is the 95th percentile of 24.
  await storeDays(watched, "trunk", trunk.name, "txUtilizationPercent", (ago, hour) =>
    hour === 19 ? 81 - ago : hour === 18 ? 33 : 10,
  );
  await storeDays(watched, "cacPool", pool.name, "usedPercent", (ago) => pool.usedPercent - ago / 10);
  clock.advance(15 * MINUTE + 1);
  const { items, pendingSwitches } = await server.get("/planning/forecasts");
  expect(pendingSwitches).toBe(0);
  const filling = items.find(({ outlook }) => outlook !== "full");
  expect(filling).toMatchObject({
    name: trunk.name,
    measure: "transmit",
    outlook: "filling",
    perDay: 1,
    p95Percent: 33,
    p95Resolution: "hour",
  });
  expect((Date.parse(filling.fullAt) - clock.now()) / DAY).toBeCloseTo(20);

  const [booked] = (await server.get(`/planning/forecasts?name=${pool.name}&fullPercent=${pool.usedPercent + 1}`))
    .items;
  expect((Date.parse(booked.fullAt) - clock.now()) / DAY).toBeCloseTo(10, 1);

  const oneTrunk = `name=${trunk.name}&measure=transmit`;
  const periodEnd = new Date(floorTo(clock.now(), DAY) - 21 * DAY).toISOString();
  expect(
    (await server.get(`/planning/forecasts?${oneTrunk}&periodDays=20&periodEnd=${periodEnd}`)).items,
  ).toMatchObject([{ p95Percent: 33, p95CoveragePercent: 50 }]);
  expect((await server.get(`/planning/forecasts?${oneTrunk}&periodDays=1`)).items).toMatchObject([
    { p95Percent: trunk.txUtilizationPercent, p95Resolution: "poll" },
  ]);
  expect(await csvAt(server, `/planning/forecasts.csv?${oneTrunk}`)).toMatchObject([
    { "Estimated full (UTC)": filling.fullAt.slice(0, 10) },
  ]);
});

test("lists each direction of a trunk once", async () => {
  const { server, ids } = await watch("HALIFAX", "STJOHNS");
  const toHalifax = async (query) =>
    (await server.get(`/planning/forecasts?${query}`)).items
      .filter(({ remoteNode }) => remoteNode === "HALIFAX")
      .map(({ measure }) => measure)
      .sort();
  expect(await toHalifax("")).toEqual(["reserved", "transmit"]);
  expect(await toHalifax(`switchId=${ids.STJOHNS}`)).toEqual(["receive", "reserved", "transmit"]);
});
