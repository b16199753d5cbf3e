import { expect, test } from "vitest";
import { startWatchedNetwork } from "../../../testing/network.ts";

async function watch(nodes: string[]) {
  const watched = await startWatchedNetwork({ nodes, switches: { timeoutMs: 2000 } });
  await watched.pollAll();
  function named(customer: string) {
    const { node, component } = watched.network.customerConnections().find((one) => one.customer === customer);
    return { switchId: watched.ids[node], name: component };
  }
  return { ...watched, named };
}

test("what-if foretells what each PORS connection does when its trunk really fails", async () => {
  const { server, network, clock, pollAll, named } = await watch(["OTTAWA", "MONTREAL", "TORONTO", "QUEBEC"]);
  const [{ node, trunk }] = network.trunks.find(({ id }) => id === "OTTAWA-MONTREAL").ends;
  const { connections } = await server.call("POST", "/planning/failure", { links: [`${node}:${trunk}`] });
  expect(connections).toMatchObject({ down: 1, rerouted: connections.total - 1 });
  expect(connections.items[0]).toMatchObject({ ...named("Borealis Grid teleprotection"), outcome: "overLimit" });
  expect(connections.items).toContainEqual(
    expect.objectContaining({ ...named("Kestrel Bank voice"), outcome: "reroutes", extraCost: 26 }),
  );

  network.fail("OTTAWA-MONTREAL");
  clock.advance(60_000);
  await pollAll();
  const trunksOf = (route) => route?.trunks.map(({ linkId }) => linkId);
  for (const { switchId, name, after } of connections.items) {
    const { path } = await server.get(`/pors-connections/best-route?${new URLSearchParams({ switchId, name })}`);
    expect([name, trunksOf(path)]).toEqual([name, trunksOf(after)]);
  }
});

test("a connection left on a detour is listed once, with its extra cost", async () => {
  const { server, ids, named } = await watch(["CALGARY", "VANCOUVER", "EDMONTON"]);
  const detoured = named("Chinook Freight dispatch");
  const listed = { ...detoured, remoteNodeId: "VANCOUVER", extraCost: 65, manualPath: false };
  expect((await server.get("/pors-connections/off-route")).items).toMatchObject([listed]);
  expect((await server.get(`/pors-connections/off-route?switchId=${ids.VANCOUVER}`)).items).toMatchObject([listed]);
  expect((await server.get(`/pors-connections/off-route?switchId=${ids.EDMONTON}`)).total).toBe(0);
  expect(await server.get(`/pors-connections/best-route?${new URLSearchParams(detoured)}`)).toMatchObject({
    offBestRoute: true,
    path: { hops: 2, cost: 90 },
    best: { hops: 1, cost: 25 },
  });
  const missing = await server.request("GET", `/pors-connections/best-route?switchId=${ids.CALGARY}&name=Vs/9999`);
  expect([missing.statusCode, missing.json().detail]).toEqual([404, "CALGARY has no PORS connection Vs/9999"]);
});
