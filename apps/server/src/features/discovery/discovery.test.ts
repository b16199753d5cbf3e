import { SYSTEM } from "@trunkwatch/mib";
import { createNetwork } from "@trunkwatch/simulator";
import { sortedView, startAgent } from "@trunkwatch/simulator/agent";
import { expect, onTestFinished, test, vi } from "vitest";
import { DAY } from "../../platform/runtime/clock.ts";
import { fakeClock, ON_POSTGRES, startTestServer } from "../../testing/server.ts";
import { hostsByPattern } from "./neighbours.ts";

const deviceView = (sysObjectId: string, description: string) =>
  sortedView([
    { oid: SYSTEM.sysDescr, value: { type: "octets", value: Buffer.from(description) } },
    { oid: SYSTEM.sysObjectID, value: { type: "oid", value: sysObjectId } },
  ]);

/** Agents on one port of 127.0.9.x, and a server whose resolver knows only `names`. */
async function setUp(names = {}, settings = {}) {
  const clock = fakeClock();
  const network = createNetwork({ happenings: false, now: clock.now });
  const server = await startTestServer(settings, { clock });
  const lookups: string[] = [];
  server.services.agents.hostNames.lookup = async (name) => {
    lookups.push(name);
    if (!names[name]) throw Object.assign(new Error(name), { code: "ENOTFOUND" });
    return [{ address: names[name], family: 4 }];
  };
  const first = await startAgent({ view: network.node("TORONTO").view, host: "127.0.9.1", community: "s3cret-a" });
  onTestFinished(first.close);
  const { port } = first;

  async function serve(octet: number, node, options = {}) {
    const view = typeof node === "string" ? network.node(node).view : node;
    const agent = await startAgent({ view, host: `127.0.9.${octet}`, port, community: "s3cret-a", ...options });
    onTestFinished(agent.close);
    return agent;
  }
  const input = (more) => ({ port, communities: ["s3cret-a"], timeoutMs: 250, retries: 1, ...more });
  const start = async (more) => (await server.call("POST", "/discoveries", input(more))).id;
  async function discover(more) {
    const id = await start(more);
    await expect.poll(async () => (await server.get(`/discoveries/${id}`)).done, { timeout: 60_000 }).toBe(true);
    return server.get(`/discoveries/${id}`);
  }
  const pollToronto = async () =>
    server.poll(await server.addSwitch(port, { host: "127.0.9.1", community: "s3cret-a" }));
  return { server, clock, first, lookups, serve, input, start, discover, pollToronto };
}

test("tells new, known and other devices apart, and adds the new ones with their own communities", async () => {
  const { server, serve, discover, pollToronto } = await setUp();
  await pollToronto();
  const agents = [
    await serve(2, "TORONTO"),
    await serve(3, "MONTREAL"),
    await serve(4, "MONTREAL"),
    await serve(5, "STJOHNS", { community: "s3cret-b", versions: ["1"] }),
    await serve(6, deviceView("1.3.6.1.4.1.9.1.1", "Some router")),
    await serve(7, deviceView("1.3.6.1.4.1.562.36.1.2", "Passport")),
    await serve(8, "REGINA", { community: "unguessed" }),
  ];
  const found = await discover({ addresses: ["127.0.9.0/28"], communities: ["s3cret-a", "s3cret-b"] });
  expect(found).toMatchObject({ status: "finished", total: 16, scanned: 16, failures: [] });
  expect(found.items).toMatchObject([
    { host: "127.0.9.1", nodeName: "TORONTO", status: "known", switchId: expect.any(String) },
    { host: "127.0.9.2", nodeName: "TORONTO", status: "known" },
    { host: "127.0.9.3", nodeName: "MONTREAL", status: "new", isNeighbour: true },
    { host: "127.0.9.4", nodeName: "MONTREAL", status: "duplicate", duplicateOf: "127.0.9.3" },
    { host: "127.0.9.5", nodeName: "STJOHNS", status: "new", isNeighbour: false, version: "1", communityNumber: 2 },
    { host: "127.0.9.6", nodeName: null, status: "notPassport", description: "Some router" },
    { host: "127.0.9.7", nodeName: null, status: "viewTooNarrow" },
  ]);
  expect(agents.map(({ counters }) => counters.sets)).toEqual(agents.map(() => 0));
  expect((await server.get("/switches")).total).toBe(1);

  const add = (more) => server.request("POST", "/switches/discovered", { discoveryId: found.id, ...more });
  expect((await add({ hosts: ["127.0.9.3", "127.0.9.6"] })).json().detail).toContain("no Passport at 127.0.9.6");
  expect((await add({ hosts: ["127.0.9.5"], tags: ["east"] })).json().hosts).toEqual(["127.0.9.5"]);
  expect((await add()).json().hosts).toEqual(["127.0.9.3"]);
  expect((await add()).json().added).toBe(0);
  const [{ id }] = (await server.get("/switches?tag=east")).items;
  expect((await server.poll(id)).status).toBe("ok");
  const after = await server.get(`/discoveries/${found.id}`);
  expect(after.items.filter(({ status }) => status === "known")).toHaveLength(5);

  const audit = (await server.get("/audit-log")).items;
  expect(audit.map(({ action, details }) => `${action}: ${details}`)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^Start a discovery: .*127\.0\.9\.0\/28/),
      "Add discovered switches: hosts: 127.0.9.5; tags: east",
    ]),
  );
  const stored = await server.services.db.selectFrom("discoveries").selectAll().execute();
  expect(JSON.stringify([after, audit, stored, await server.get("/discoveries")])).not.toContain("s3cret");
});

test("tries unpolled neighbours through a name pattern, and says why a name led nowhere", async () => {
  const names = { "montreal.mgmt.test": "127.0.9.3", "ottawa.mgmt.test": "127.0.9.4" };
  const { server, serve, input, discover, pollToronto, lookups } = await setUp(names);
  const namePattern = "{node}.mgmt.test";
  expect((await server.request("POST", "/discoveries", input({ namePattern }))).body).toContain(
    "no unpolled neighbour",
  );
  await pollToronto();
  await serve(3, "MONTREAL");
  const neighbours = (await server.get("/neighbours")).items;
  expect(neighbours).toContainEqual({ nodeName: "MONTREAL", seenFrom: ["TORONTO"] });

  const { id, items, failures } = await discover({ namePattern, addresses: ["127.0.9.3"] });
  expect(lookups).toEqual(neighbours.map(({ nodeName }) => `${nodeName.toLowerCase()}.mgmt.test`));
  expect(items).toMatchObject([{ host: "montreal.mgmt.test", status: "new" }, { status: "duplicate" }]);
  expect(failures).toContainEqual({ host: "ottawa.mgmt.test", reason: "No SNMP answer from 127.0.9.4." });
  expect(failures).toContainEqual({ host: "winnipeg.mgmt.test", reason: "DNS lookup failed (ENOTFOUND)." });

  await server.call("POST", "/switches/discovered", { discoveryId: id });
  await server.poll((await server.get("/switches?q=montreal.mgmt")).items[0].id);
  expect((await server.get("/neighbours")).items.map(({ nodeName }) => nodeName)).not.toContain("MONTREAL");
});

test("a neighbour's name cannot lead out of the pattern", () => {
  const neighbours = ["A.ELSEWHERE.TEST", "127.0.9.1", "2130706433", "$&", "EAST_1"].map((nodeName) => ({ nodeName }));
  expect(hostsByPattern("{node}", neighbours)).toEqual(["east_1"]);
});

test("reports a node that replies from another address", async () => {
  const { first, discover } = await setUp();
  first.setFaults({ "other-address": true });
  expect((await discover({ addresses: ["127.0.9.1"], retries: 0 })).failures).toMatchObject([
    { host: "127.0.9.1", reason: expect.stringContaining("another address") },
  ]);
});

test("keeps to its rate, runs alone, and keeps what it found when it is cancelled", async () => {
  const { server, serve, input, start } = await setUp();
  const last = await serve(200, "MONTREAL");
  const id = await start({ addresses: ["127.0.9.1-200"], probesPerSecond: 1 });
  await expect.poll(async () => (await server.get(`/discoveries/${id}`)).items, { timeout: 60_000 }).toHaveLength(1);
  expect((await server.request("POST", "/discoveries", input({ addresses: ["127.0.9.1"] }))).statusCode).toBe(409);

  expect(await server.call("POST", `/discoveries/${id}/cancel`)).toMatchObject({ status: "cancelled", done: true });
  await server.services.locks.run(`discovery:${id}`, async () => undefined);
  expect(await server.get(`/discoveries/${id}`)).toMatchObject({
    status: "cancelled",
    items: [{ nodeName: "TORONTO" }],
  });
  expect(last.counters.requests).toBe(0);
  await start({ addresses: ["127.0.9.1"] });
});

test.runIf(ON_POSTGRES)("another server shows a running discovery, and can cancel it", async () => {
  const { server, start } = await setUp();
  const other = await startTestServer({ dataDir: server.settings.dataDir });
  const id = await start({ addresses: ["127.0.9.1-200"], probesPerSecond: 1 });
  expect((await other.get(`/discoveries/${id}`)).status).toBe("running");
  await other.call("POST", `/discoveries/${id}/cancel`);
  await other.services.locks.run(`discovery:${id}`, async () => undefined);
  expect(await server.get(`/discoveries/${id}`)).toSatisfy(({ scanned, done }) => done && scanned < 200);
});

test("a discovery does not outlive its server, and is forgotten after a day", async () => {
  const { server, clock, start } = await setUp();
  const id = await start({ addresses: ["127.0.9.1-200"], probesPerSecond: 1 });
  await server.close();
  const restarted = await startTestServer({ dataDir: server.settings.dataDir }, { clock });
  expect(await restarted.get(`/discoveries/${id}`)).toMatchObject({ status: "interrupted", done: true });
  // As a crash leaves it.
  await restarted.services.db.updateTable("discoveries").set({ status: "running" }).execute();
  expect((await restarted.get("/discoveries")).items).toMatchObject([{ status: "interrupted" }]);

  for (const feature of restarted.features) await feature.expire?.(clock.now() + DAY + 1, restarted.services.stopping);
  expect((await restarted.request("GET", `/discoveries/${id}`)).statusCode).toBe(404);
});

test("refuses bad input, and in the demo whatever is not simulated, before anything is sent", async () => {
  const { server, first, input, lookups } = await setUp({}, { simulated: true });
  const tryOut = vi.spyOn(server.services.agents, "tryOut");
  for (const [more, cause] of [
    [{ addresses: [] }, "Give addresses"],
    [{ addresses: ["127.0.0.0/8"] }, "16,777,216 addresses"],
    [{ addresses: ["127.0.9.1"], communities: [] }, "at least one"],
    [{ addresses: ["127.0.9.1"], probesPerSecond: 501 }, "1 to 500"],
    [{ namePattern: "mgmt.test" }, "{node}"],
    [{ addresses: ["127.0.9.1", "127.1.0.1"] }, "The demo scans only"],
    [{ addresses: ["toronto.test"] }, "The demo scans only"],
  ]) {
    const reply = await server.request("POST", "/discoveries", input(more));
    expect([reply.statusCode, reply.json().detail]).toEqual([400, expect.stringContaining(cause)]);
  }
  expect([tryOut.mock.calls, lookups, first.counters.requests]).toEqual([[], [], 0]);
});
