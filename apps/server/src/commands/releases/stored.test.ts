import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { loadChannels } from "../../features/alerts/notify/channels.ts";
import { MINUTE } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { ADMIN_TOKEN, fakeClock, ON_POSTGRES, scratchLocation, startTestServer } from "../../testing/server.ts";
import { restore } from "../backup/restore.ts";
import { copyOfReleasedData, released } from "./testing/release.ts";

const { now, token, rows, replies } = released("stored");

/** On SQLite the folder is opened as it is. On PostgreSQL it is restored, as someone who moves there would do. */
async function releasedLocation() {
  const dataDir = copyOfReleasedData();
  if (!ON_POSTGRES) return { dataDir };
  const location = { ...(await scratchLocation()), secretKey: readFileSync(join(dataDir, "secret.key"), "utf8") };
  await restore(location, join(dataDir, "trunkwatch.db"));
  return location;
}

/** Sentences may be reworded. Only SQLite knows that what it stored dates from before the start. */
const MAY_DIFFER = new Set(["summary", "condition", "metricLabel", ...(ON_POSTGRES ? ["stale", "staleCount"] : [])]);
const essence = (reply) => JSON.parse(JSON.stringify(reply, (key, value) => (MAY_DIFFER.has(key) ? undefined : value)));

test("a data folder of the first release opens whole", async () => {
  const server = await startTestServer(await releasedLocation(), { clock: fakeClock(now) });
  const { db, network, vault } = server.services;

  for (const [table, count] of Object.entries(rows)) {
    const counted = await sql`select count(*) as total from ${sql.table(table)}`.execute(db);
    expect(counted.rows[0].total, table).toBeGreaterThanOrEqual(count);
  }
  for (const [path, promised] of Object.entries(replies)) {
    const reply = await server.get(path);
    if (path === "/alert-rules") {
      // Later releases add defaults, but do not bring back the one that was deleted.
      expect(reply.items.map(({ name }) => name)).not.toContain("Trunk restaging");
      reply.items = promised.items.map(({ id }) => reply.items.find((rule) => rule.id === id));
      reply.total = reply.items.length;
    }
    expect.soft(essence(reply), path).toMatchObject(essence(promised));
  }

  expect(network.all().map(({ record }) => record.credentials.reveal().community)).toEqual(Array(3).fill("public"));
  expect(JSON.stringify((await loadChannels(db, vault)).map(({ destination }) => destination.reveal()))).toContain(
    "Bearer example",
  );
  expect((await server.request("GET", "/trunks", undefined, { authorization: `Bearer ${token}` })).statusCode).toBe(
    200,
  );
  await server.call("POST", "/auth/sign-in", { name: "night-shift", password: "first release operator" });
});

test("every page's data can be had from it before the first poll", async () => {
  const server = await startTestServer(await releasedLocation(), { clock: fakeClock(now) });
  const { paths } = (await server.app.inject({ url: "/api/v1/openapi.json" })).json();
  const lists = Object.keys(paths).filter((path) => paths[path].get && !/\{|stream|openapi/.test(path));
  expect(lists.length).toBeGreaterThan(50);
  for (const url of lists) {
    const { statusCode } = await server.app.inject({ url, headers: { authorization: `Bearer ${ADMIN_TOKEN}` } });
    expect.soft(statusCode, url).toBeLessThan(500);
  }
});

test("polling carries on from it, with every released Prometheus series and label", async () => {
  const clock = fakeClock(now);
  const { running } = await startWatchedNetwork({ nodes: [], clock });
  const server = await startTestServer(await releasedLocation(), { clock });
  const switches = (await server.get("/switches")).items.filter(({ nodeName }) => nodeName);
  for (const { id, nodeName } of switches)
    await server.call("PATCH", `/switches/${id}`, { port: running.node(nodeName).port, community: "public" });
  for (let round = 0; round < 3; round++) {
    clock.advance(MINUTE);
    for (const { id } of switches) expect(await server.poll(id)).toMatchObject({ status: "ok" });
    await server.runJob("incidents");
  }
  expect((await server.get("/status")).warnings).toEqual([]);

  const { body } = await server.app.inject({ url: "/metrics", headers: { authorization: `Bearer ${ADMIN_TOKEN}` } });
  const lines = body.split("\n");
  for (const [name, labels] of Object.entries(released("surface").series)) {
    const series = lines.filter((line) => line.startsWith(`${name}{`) || line.startsWith(`${name} `)).join("\n");
    expect.soft(series, name).not.toBe("");
    for (const label of labels) expect.soft(series, name).toContain(`${label}="`);
  }
});
