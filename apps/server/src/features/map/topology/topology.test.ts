import { gunzipSync } from "node:zlib";
import { topologySchema } from "@trunkwatch/api/topology";
import { expect, test } from "vitest";
import { startWatchedNetwork } from "../../../testing/network.ts";
import { ADMIN_TOKEN, fakeClock, startTestServer } from "../../../testing/server.ts";

const CORE = ["TORONTO", "MONTREAL", "OTTAWA"];

async function watch(nodes?: string[]) {
  const watched = await startWatchedNetwork({ nodes, switches: { timeoutMs: 1000 } });
  await watched.pollAll();
  return watched;
}

const places = ({ nodes }) => Object.fromEntries(nodes.map(({ id, x, y }) => [id, { x, y }]));
const joining = ({ links }, a, b, type = "trunk") =>
  links.filter((link) => link.type === type && [a, b].every((id) => link.ends.some(({ nodeId }) => nodeId === id)));

test("finds the simulated network's cabling over SNMP", async () => {
  const { server, network } = await watch();
  const topology = await server.get("/topology");
  expect(topology).toStrictEqual(topologySchema.parse(topology));
  expect(await server.get("/topology/view")).toStrictEqual(topology);
  const trunks = topology.links.filter(({ type }) => type === "trunk");
  expect(trunks.map(({ ends }) => ends.map((end) => `${end.nodeId} ${end.name}`).sort()).sort()).toEqual(
    network.trunks.map(({ ends }) => ends.map((end) => `${end.node} ${end.trunk}`).sort()).sort(),
  );
  expect(topology.nodes.filter(({ switchId }) => !switchId)).toMatchObject([{ id: "CHICAGO", reachability: null }]);
  expect(joining(topology, "WINNIPEG", "EDMONTON")).toMatchObject([{ health: "down" }]);
  expect(trunks.filter(({ disagreements }) => disagreements.length > 0)).toEqual(
    joining(topology, "CALGARY", "REGINA"),
  );
  const bothRead = { ends: [{ health: "up" }, { health: "up" }] };
  expect(joining(topology, "TORONTO", "MONTREAL", "pnni")).toMatchObject([bothRead, bothRead]);

  const west = await server.get("/topology?tag=west");
  expect(west.nodes.filter(({ inScope }) => !inScope).map(({ id }) => id)).toEqual(["OTTAWA", "TORONTO"]);
  expect(joining(west, "TORONTO", "OTTAWA")).toEqual([]);
  expect(places(topology)).toMatchObject(places(west));
  expect(west.tags).toContain("east");
});

test("a cut trunk stays where it was, and old readings give no load", async () => {
  const { server, network, clock, pollAll } = await watch(CORE);
  const before = await server.get("/topology");
  network.fail("TORONTO-OTTAWA");
  clock.advance(60_000);
  await pollAll();
  const after = await server.get("/topology");
  expect(after.links.map(({ id }) => id)).toEqual(before.links.map(({ id }) => id));
  expect(joining(after, "TORONTO", "OTTAWA")).toMatchObject([{ health: "down", stale: false, sinceKnown: true }]);
  expect(places(after)).toEqual(places(before));

  clock.advance(3_600_000);
  const old = { stale: true, ends: [{ utilizationPercent: null }, { utilizationPercent: null }] };
  expect((await server.get("/topology")).links).toMatchObject(before.links.map(() => old));
});

test("places survive a new switch and a restart, and dragged ones a fresh layout", async () => {
  const { server, running } = await watch(CORE);
  await server.get("/topology");
  await server.call("PUT", "/topology/positions", { nodeId: "OTTAWA", x: -700, y: 31 });
  const before = places(await server.get("/topology"));
  expect(before.OTTAWA).toEqual({ x: -700, y: 31 });

  await server.poll(await server.addSwitch(running.node("WINNIPEG").port));
  const grown = places(await server.get("/topology"));
  expect(grown).toMatchObject({ ...before, CALGARY: {} });

  await server.close();
  const restarted = await startTestServer({ dataDir: server.settings.dataDir });
  expect(places(await restarted.get("/topology"))).toEqual(grown);

  await restarted.call("DELETE", "/topology/positions");
  const afresh = places(await restarted.get("/topology"));
  expect(afresh).not.toEqual(grown);
  expect(afresh.OTTAWA).toEqual(before.OTTAWA);
  await restarted.call("DELETE", "/topology/positions?pinned=true");
  expect(places(await restarted.get("/topology")).OTTAWA).not.toEqual(before.OTTAWA);
});

test("an empty network has an empty map, and bad positions are refused", async () => {
  const server = await startTestServer();
  expect(await server.get("/topology")).toEqual({ nodes: [], links: [], tags: [] });
  const put = async (body) => (await server.request("PUT", "/topology/positions", body)).json();
  expect(await put({ nodeId: "NOWHERE", x: 0, y: 0 })).toMatchObject({ status: 404 });
  expect(await put({ nodeId: "A", x: 1e12, y: 0 })).toMatchObject({ status: 400, errors: [{ field: "x" }] });
});

test("in a large network viewers share a reply for 3 s, unless a node is moved", async () => {
  const clock = fakeClock();
  const server = await startTestServer({}, { clock });
  const ids = [];
  for (let port = 1; port <= 101; port++) ids.push(await server.addSwitch(port, { name: `N${port}`, paused: true }));
  const first = await server.get("/topology");
  await server.services.db.deleteFrom("switches").where("id", "=", ids[100]).execute();
  await server.services.network.refresh(ids[100]);
  clock.advance(2999);
  expect(await server.get("/topology")).toEqual(first);
  clock.advance(1);
  expect((await server.get("/topology")).nodes).toHaveLength(100);

  await server.addSwitch(102, { paused: true });
  await server.get("/topology");
  await server.call("PUT", "/topology/positions", { nodeId: "N1", x: 7, y: 8 });
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}`, "accept-encoding": "gzip" };
  const { rawPayload } = await server.app.inject({ url: "/api/v1/topology", headers });
  expect(places(JSON.parse(gunzipSync(rawPayload))).N1).toEqual({ x: 7, y: 8 });

  // A switch that joins so large a network is wired in by a later request.
  await server.addSwitch(103, { paused: true });
  const count = async () => {
    clock.advance(3000);
    return (await server.get("/topology")).nodes.length;
  };
  expect(await count()).toBeLessThan(102);
  await expect.poll(count).toBe(102);
});
