import { expect, test } from "vitest";
import { MINUTE } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";

test("circuits that fall with their port are counted under it, not listed", async () => {
  const { server, network, clock, pollAll } = await startWatchedNetwork({ nodes: ["TORONTO"] });
  network.fail("TORONTO-WINNIPEG");
  clock.advance(MINUTE);
  await pollAll();

  const [failed] = (await server.get("/atm-interfaces?health=down")).items;
  const riding = await server.get(`/circuits?under=${failed.name}&health=down`);
  const { trouble } = await server.get("/overview?limit=100");
  expect(riding.total).toBeGreaterThan(0);
  expect(trouble.items[0]).toMatchObject({ kind: "trunk", farEnd: "WINNIPEG", health: "down" });
  expect(trouble.items.find(({ name }) => failed.dependsOn.includes(name)).affected).toBeGreaterThan(riding.total);
  expect(trouble.items.filter(({ name }) => `${name} `.startsWith(`${failed.name} `))).toEqual([]);
});

test("the busiest trunks and fullest pools come in order, and never from old data", async () => {
  const { server, ids, pollAll } = await startWatchedNetwork({ nodes: ["TORONTO", "REGINA"] });
  await pollAll();
  const { busiestTrunks, fullestPools } = await server.get("/overview?limit=3");
  const highest = async (path, key) =>
    (await server.get(path)).items
      .map((item) => item[key])
      .sort((a, b) => b - a)
      .slice(0, 3);
  expect(busiestTrunks.items.map((trunk) => trunk.utilizationPercent)).toEqual(
    await highest("/trunks", "utilizationPercent"),
  );
  expect(fullestPools.items.map((pool) => pool.usedPercent)).toEqual(await highest("/cac-pools", "usedPercent"));

  await server.call("PATCH", `/switches/${ids.TORONTO}`, { paused: true });
  expect((await server.get("/overview")).busiestTrunks.items.map((trunk) => trunk.switchName)).toEqual([
    "REGINA",
    "REGINA",
  ]);
});

test("a trunk that is down at both ends is one fault, told by the end in LOS", async () => {
  const { server, pollAll } = await startWatchedNetwork({ nodes: ["WINNIPEG", "EDMONTON"] });
  await pollAll();
  const [end, ...others] = (await server.get("/trunks?health=down")).items;
  expect(others).toHaveLength(1);
  const trunks = (await server.get("/overview?limit=100")).trouble.items.filter(({ kind }) => kind === "trunk");
  expect(trunks).toMatchObject([{ switchName: "WINNIPEG", farEnd: "EDMONTON" }]);
  expect(trunks[0].reasons[0]).toContain(`${end.port} (LOS)`);
});

test("a port on which nothing runs needs no attention", async () => {
  const { server, pollAll } = await startWatchedNetwork({ nodes: ["WINNIPEG"] });
  await pollAll();
  const down = (await server.get("/ports?health=down")).items;
  const { trouble } = await server.get("/overview?limit=100");
  expect(down.map(({ inUse }) => inUse).sort()).toEqual([false, true]);
  expect(trouble.items.filter(({ kind, health }) => kind === "port" && health === "down")).toMatchObject([
    { name: down.find(({ inUse }) => inUse).name },
  ]);
});
