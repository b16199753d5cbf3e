import { expect, test } from "vitest";
import { shared } from "../../testing/lifetime.ts";
import { startWatchedNetwork } from "../../testing/network.ts";

/** The demo network, with the nodes that its broken television circuit crosses polled over UDP. */
async function watchDemo(nodes = ["TORONTO", "WINNIPEG", "CALGARY", "VANCOUVER"]) {
  const watched = await startWatchedNetwork({ nodes });
  await watched.pollAll();
  return watched;
}

const demo = shared(watchDemo);

const path = (switchId, name) => `/circuits/trace?${new URLSearchParams({ switchId, name })}`;

test("traces a troubled circuit to the switch that refused it", async () => {
  const { server, clock, ids } = demo();
  const { items } = await server.get(`/circuits?switchId=${ids.TORONTO}&health=troubled`);
  const { name } = items.find(({ type }) => type === "vcc");

  const { hops, start, broken, ends } = await server.get(path(ids.TORONTO, name.toUpperCase()));
  expect(hops.map(({ nodeName }) => nodeName)).toEqual(Object.keys(ids).flatMap((node) => [node, node]));
  expect(hops[start]).toMatchObject({ name, switchId: ids.TORONTO, kind: "circuit", stale: false });
  expect(hops[broken]).toMatchObject({
    nodeName: "WINNIPEG",
    health: "down",
    reasons: ["Rejected by CAC"],
  });
  expect(ends[1].explanation).toContain("VANCOUVER");

  clock.advance(3_600_000);
  expect((await server.get(path(ids.TORONTO, name))).hops.map(({ stale }) => stale)).not.toContain(false);
  clock.advance(-3_600_000);
});

test("traces a trunk's connection to the end where the link failed", async () => {
  const { server, clock, network, ids } = await watchDemo(["TORONTO", "WINNIPEG"]);
  const [near, far] = network.trunks.find(({ id }) => id === "TORONTO-WINNIPEG").ends;
  network.fail("TORONTO-WINNIPEG");
  clock.advance(60_000);
  for (const { node } of [near, far]) await server.poll(ids[node]);
  const { items } = await server.get(`/trunks?switchId=${ids[near.node]}&name=${near.trunk}`);

  const { hops, broken } = await server.get(path(ids[near.node], items[0].atmConnection));
  expect([hops[0], hops.at(-1)]).toMatchObject([{ name: far.trunk, nodeName: far.node }, { name: near.trunk }]);
  expect(hops[broken]).toMatchObject({ kind: "circuit", failedCarrier: { kind: "atmInterface", health: "down" } });
});

test("says what it cannot find", async () => {
  const { server, ids } = demo();
  const problems = await Promise.all(
    [path(ids.TORONTO, "AtmIf/1 Vcc/9.9"), path("gone", "AtmIf/1 Vcc/9.9"), path(ids.TORONTO, "")].map(async (url) =>
      (await server.request("GET", url)).json(),
    ),
  );
  expect(problems).toMatchObject([
    { status: 404, detail: "TORONTO has no circuit AtmIf/1 Vcc/9.9" },
    { status: 404, detail: "There is no such switch" },
    { status: 400, errors: [{ field: "name" }] },
  ]);
});
