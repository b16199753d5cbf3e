import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { MINUTE } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";

test("the inventory lists every fitted card, finds one by its serial number, and agrees with its summary", async () => {
  const { server, network, clock, ids, pollAll } = await startWatchedNetwork({ nodes: ["TORONTO", "EDMONTON"] });
  await pollAll();
  const { items } = await server.get("/inventory");
  const fitted = (await server.get("/cards?filter=empty=false")).items;
  const isFabric = ({ name }) => name.includes("FabricCard");
  expect(items.filter((item) => !isFabric(item))).toHaveLength(fitted.length);
  expect(items.filter(isFabric).map(({ switchName }) => switchName)).toEqual(["TORONTO", "TORONTO"]);

  const card = items.find(({ switchId, name }) => switchId === ids.TORONTO && name === "Shelf Card/2");
  expect((await server.get(`/inventory?q=${card.serialNumber.toLowerCase()}`)).items).toEqual([card]);
  const csv = parse((await server.request("GET", "/inventory.csv")).body, { bom: true, columns: true });
  expect(csv.map((row) => row["Serial number"])).toEqual(items.map(({ serialNumber }) => serialNumber));

  network.fail("TORONTO", { component: card.name });
  clock.advance(MINUTE);
  await pollAll();
  expect((await server.get("/inventory?role=outOfService")).items).toMatchObject([{ name: card.name }]);
  const { cardTypes, software } = await server.get("/inventory/summary");
  for (const { cardType, counts } of cardTypes)
    for (const [role, count] of Object.entries(counts))
      expect((await server.get(`/inventory?cardType=${cardType}&role=${role}`)).total).toBe(count);
  expect(software.length).toBeGreaterThan(0);
  for (const { name, switches } of software) {
    const running = (await server.get(`/inventory?software=${name}`)).items;
    expect(new Set(running.map(({ switchId }) => switchId)).size).toBe(switches);
  }
});
