import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { expect, test } from "vitest";
import { shared } from "../../testing/lifetime.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { startTestServer } from "../../testing/server.ts";

const SWITCH = { host: "127.0.0.1", port: 9, community: "s3cret-community", timeoutMs: 100, retries: 0 };

test("a switch can be added while it is unreachable, but not twice", async () => {
  const server = await startTestServer();
  expect(await server.call("POST", "/switches", SWITCH)).toMatchObject({
    name: "127.0.0.1",
    version: "auto",
    pollSeconds: 60,
    reachability: "pending",
  });
  expect((await server.request("POST", "/switches", SWITCH)).statusCode).toBe(409);
  const other = await server.call("POST", "/switches", { ...SWITCH, community: "another" });
  expect((await server.request("PATCH", `/switches/${other.id}`, { community: SWITCH.community })).statusCode).toBe(
    409,
  );
  expect((await server.get("/switches")).total).toBe(2);
});

const emptyServer = shared(() => startTestServer());

test.each([
  [{ host: "10.0.0.1:161" }, "host"],
  [{ host: "10.0.0.256" }, "host"],
  [{ port: 70_000 }, "port"],
  [{ pollSeconds: 4 }, "pollSeconds"],
  [{ community: undefined }, "community"],
  [{ name: "two\nlines" }, "name"],
  [{ version: "3" }, "user"],
  [{ version: "3", user: { name: "noc", privProtocol: "aes", privKey: "12345678" } }, "user.authProtocol"],
])("%j is refused beside its field", async (change, field) => {
  const reply = await emptyServer().request("POST", "/switches", { ...SWITCH, ...change });
  expect(reply.headers["content-type"]).toContain("application/problem+json");
  expect(reply.json()).toMatchObject({ status: 400, errors: [{ field }] });
});

test("an edit keeps what it leaves out, and a new address needs the credentials again", async () => {
  const server = await startTestServer();
  const { id } = await server.call("POST", "/switches", { ...SWITCH, name: "Lab", tags: ["west"] });
  expect(await server.call("PATCH", `/switches/${id}`, { paused: true })).toMatchObject({
    name: "Lab",
    tags: ["west"],
    port: 9,
    reachability: "paused",
  });

  for (const [method, path] of [
    ["PATCH", `/switches/${id}`],
    ["POST", `/switches/${id}/test`],
  ]) {
    expect((await server.request(method, path, { host: "127.0.0.2" })).json().errors).toMatchObject([
      { field: "community" },
    ]);
  }
  expect(await server.call("PATCH", `/switches/${id}`, { host: "127.0.0.2", community: "again" })).toMatchObject({
    host: "127.0.0.2",
  });
});

test("credentials are in no reply, log or file", async () => {
  const lines = [];
  const server = await startTestServer(
    { logLevel: "debug" },
    { log: pino({ level: "debug" }, { write: (line) => lines.push(line) }) },
  );
  const user = {
    name: "noc",
    authProtocol: "sha",
    authKey: "s3cret-auth",
    privProtocol: "aes",
    privKey: "s3cret-priv",
  };
  const replies = [];
  for (const input of [
    { ...SWITCH, trapCommunity: "s3cret-trap" },
    { ...SWITCH, version: "3", user },
  ]) {
    const added = await server.call("POST", "/switches", input);
    replies.push(added, await server.poll(added.id), await server.call("POST", "/switches/test", input));
    replies.push(
      (await server.request("POST", "/switches", input)).body,
      (await server.request("POST", "/switches", `{"community": s3cret}`, { "content-type": "application/json" })).body,
    );
  }
  replies.push(await server.get("/switches"), server.services.network.all());

  const { dataDir } = server.settings;
  const files = readdirSync(dataDir).map((file) => readFileSync(join(dataDir, file), "latin1"));
  expect(lines.length).toBeGreaterThan(0);
  expect(
    JSON.stringify([replies, lines, files, await server.services.db.selectFrom("switches").selectAll().execute()]),
  ).not.toContain("s3cret");
});

test("the connection test says what it found, or what to check", async () => {
  const { server, running } = await startWatchedNetwork({ nodes: [] });
  const input = { host: "127.0.0.1", port: running.node("REGINA").port, community: "public" };
  expect(await server.call("POST", "/switches/test", input)).toMatchObject({
    status: "passport",
    nodeName: "REGINA",
    model: "Passport 50",
    counts: { trunk: 2 },
  });

  const refused = await server.call("POST", "/switches/test", {
    ...input,
    community: "wrong",
    timeoutMs: 100,
    retries: 0,
  });
  expect(refused.status).toBe("unreachable");
  expect(refused.advice.join()).toContain("community");
});

test("removing a switch removes all that was stored of it", async () => {
  const { server, ids, pollAll } = await startWatchedNetwork({ nodes: ["REGINA"] });
  await pollAll();
  await server.call("PUT", "/labels", { switchId: ids.REGINA, component: "Trk/1", label: "Prairie" });
  await server.call("DELETE", `/switches/${ids.REGINA}`);

  expect((await server.request("GET", `/switches/${ids.REGINA}`)).statusCode).toBe(404);
  expect((await server.get("/trunks")).total).toBe(0);
  for (const table of ["snapshots", "history_blocks", "polls", "labels"]) {
    expect(await server.services.db.selectFrom(table).selectAll().execute()).toEqual([]);
  }
});

test("many switches are tagged, paused, resumed and removed at once, and the audit log names them", async () => {
  const server = await startTestServer();
  const add = (port, name, more) => server.addSwitch(port, { name, ...more });
  const ids = [await add(1, "A", { tags: ["old"], paused: true }), await add(2, "B"), await add(3, "C")].slice(0, 2);
  const change = async (action, more) => (await server.call("POST", `/switches/${action}`, { ids, ...more })).changed;
  const listed = async (field) => (await server.get("/switches?sort=name")).items.map((item) => item[field]);

  expect(await change("tag", { add: ["east"], remove: ["old"] })).toBe(2);
  expect(await change("tag", { add: ["east"] })).toBe(0);
  expect(await listed("tags")).toEqual([["east"], ["east"], []]);
  expect(await change("pause")).toBe(1);
  expect(await listed("paused")).toEqual([true, true, false]);
  expect(await change("resume")).toBe(2);
  expect(await listed("paused")).toEqual([false, false, false]);
  expect(await change("remove")).toBe(2);
  expect(await listed("name")).toEqual(["C"]);
  expect((await server.get("/audit-log?q=add: east")).items.at(-1)).toMatchObject({
    subject: "A, B",
    details: "add: east; remove: old",
  });
  expect((await server.get("/audit-log")).items[0]).toMatchObject({ subject: "A, B", details: "changed: 2" });
});

test("a change of many switches that one of them cannot take changes none", async () => {
  const server = await startTestServer();
  const tags = Array.from({ length: 32 }, (_, at) => `tag ${at}`);
  const ids = [await server.addSwitch(1, { name: "A" }), await server.addSwitch(2, { name: "Full", tags })];
  expect((await server.request("POST", "/switches/tag", { ids, add: ["east"] })).json().detail).toBe(
    "Full: A switch has at most 32 tags. No switch was changed",
  );
  expect((await server.request("POST", "/switches/remove", { ids: [...ids, "gone"] })).statusCode).toBe(404);
  await server.services.network.load({ inherit: false });
  expect((await server.get("/switches?sort=name")).items).toMatchObject([{ tags: [] }, { tags }]);
});
