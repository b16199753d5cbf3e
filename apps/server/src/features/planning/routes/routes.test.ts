import { expect, test } from "vitest";
import { startWatchedNetwork } from "../../../testing/network.ts";

const NODES = ["TORONTO", "MONTREAL", "OTTAWA", "HALIFAX", "STJOHNS"];

test("the matrix agrees with /paths, and a failed trunk is one event and a step in each route's history", async () => {
  const { server, network, clock, pollAll } = await startWatchedNetwork({
    nodes: NODES,
    switches: { timeoutMs: 2000 },
  });
  async function step() {
    clock.advance(60_000);
    await pollAll();
    await server.runJob("route-changes");
  }
  const events = async () =>
    (await server.get("/events?limit=1000")).items.filter(({ type, kind }) => type === "route" && kind === "trunk");
  async function cell(from, to, query = "") {
    const { sources, cells } = await server.get(`/route-matrix?${query}`);
    const [row, column] = [from, to].map((id) => sources.findIndex(({ nodeId }) => nodeId === id));
    return cells[row][column];
  }

  await step();
  expect(await events()).toEqual([]);
  for (const routing of ["pors", "pnni"]) {
    const { cost, hops } = await server.call("POST", "/paths", { from: "OTTAWA", to: "TORONTO", routing });
    expect(await cell("OTTAWA", "TORONTO", `routing=${routing}`)).toMatchObject({
      cost,
      hops: 1,
      availableBps: hops[0].txRoomBps,
    });
    expect(hops[0].txRoomBps).toBeGreaterThan(0);
    expect(await cell("OTTAWA", "TORONTO", `routing=${routing}&rateBps=4000000000`)).toBeNull();
  }
  expect(await cell("OTTAWA", "TORONTO", "routing=pnni&serviceCategory=ubr&rateBps=4000000000")).toMatchObject({
    hops: 1,
  });
  const east = await server.get("/route-matrix?tag=east&toOffset=1");
  expect(east.sources.map(({ nodeId }) => nodeId)).toEqual(
    (await server.get("/switches?tag=east&sort=name")).items.map(({ name }) => name),
  );
  expect(east.destinations).toEqual(east.sources.slice(1));

  network.fail("TORONTO-OTTAWA");
  await step();
  network.fail("HALIFAX-STJOHNS");
  await step();
  await step();
  expect(await cell("OTTAWA", "STJOHNS")).toBeNull();
  expect((await events()).map(({ message }) => message)).toEqual([
    expect.stringMatching(
      /^PORS: \d+ routes lost \(.*STJOHNS.* more\)\. Cause: HALIFAX Trk\/\d+ – STJOHNS Trk\/\d+ out of service$/,
    ),
    expect.stringMatching(/^PORS: \d+ routes changed .*Cause: OTTAWA Trk\/\d+ – TORONTO Trk\/\d+ out of service$/),
  ]);
  expect((await server.get("/route-matrix/history?from=ottawa&to=TORONTO")).items).toMatchObject([
    {
      before: { nodes: ["OTTAWA", "TORONTO"] },
      after: { nodes: ["OTTAWA", "MONTREAL", "TORONTO"] },
      cause: { type: "down", ends: [{ nodeId: "OTTAWA" }, { nodeId: "TORONTO" }] },
    },
  ]);

  const refusals = [
    ["/route-matrix?routing=pnni&minimize=delay", undefined, "admin weight only"],
    ["/route-matrix/history?from=OTTAWA&to=NOWHERE", undefined, 'no node "NOWHERE"'],
    ["/paths", { from: "OTTAWA", to: "TORONTO", routing: "pnni", maxCost: 5 }, "only to PORS"],
  ];
  for (const [path, body, message] of refusals) {
    const reply = await server.request(body ? "POST" : "GET", path, body);
    expect([reply.statusCode, reply.json().detail]).toEqual([400, expect.stringContaining(message)]);
  }
});
