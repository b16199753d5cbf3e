import { copyFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { HOUR, isoTime, MINUTE } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { ON_POSTGRES, SECRET_KEY, scratchFolder, scratchLocation, startTestServer } from "../../testing/server.ts";
import { backUp } from "./backup.ts";
import { resetKey } from "./reset-key.ts";
import { restore } from "./restore.ts";

const CHANNEL = { name: "Pager", destination: { type: "webhook", url: "http://127.0.0.1:9/hook" } };

/** A server with history at several levels, alerts with causes, a label and a channel; and its backup. */
async function backedUp(settings = {}) {
  const watched = await startWatchedNetwork({
    nodes: ["OTTAWA", "WINNIPEG"],
    settings: { secretKey: SECRET_KEY, ...settings },
  });
  const { server, network, clock, ids, pollAll } = watched;
  const from = isoTime(clock.now());
  await pollAll();
  network.fail("OTTAWA-WINNIPEG");
  for (const wait of [2 * HOUR, 5 * MINUTE]) {
    clock.advance(wait);
    await pollAll();
    for (const job of server.features.flatMap((feature) => feature.jobs ?? [])) await server.runJob(job.name);
  }
  await server.call("POST", "/channels", CHANNEL);
  const [{ name }] = (await server.get(`/trunks?switchId=${ids.OTTAWA}&health=up`)).items;
  await server.call("PUT", "/labels", { switchId: ids.OTTAWA, component: name, label: "Façade" });

  const file = join(scratchFolder(), "backup.db");
  await backUp(server.settings, file);
  const history = `/history?switchId=${ids.OTTAWA}&name=${name}&metric=trunk.utilizationPercent&from=${from}`;
  return { ...watched, file, history };
}

async function contents({ services: { db } }) {
  const tables = (await db.introspection.getTables()).map(({ name }) => name).sort();
  const rowsOf = async (table) =>
    (await db.selectFrom(table).selectAll().execute()).map((row) => JSON.stringify(row)).sort();
  return Object.fromEntries(await Promise.all(tables.map(async (table) => [table, await rowsOf(table)])));
}

const SQLITE = { databaseUrl: undefined };
const DIRECTIONS = [
  ["the same database", {}, {}],
  ...(ON_POSTGRES
    ? [
        ["SQLite into PostgreSQL", SQLITE, {}],
        ["PostgreSQL into SQLite", {}, SQLITE],
      ]
    : []),
];

test.each(DIRECTIONS)("a running server's backup brings every row back: %s", async (_name, source, target) => {
  const { server, file, history, clock, ids } = await backedUp(source);
  const location = { ...(await scratchLocation()), secretKey: SECRET_KEY, ...target };
  await restore(location, file);
  const restored = await startTestServer(location, { clock });

  const before = await contents(server);
  expect(before.alerts.some((row) => JSON.parse(row).cause_id)).toBe(true);
  expect(await contents(restored)).toEqual(before);
  expect((await restored.get(history)).series[0].avg.filter((value) => value !== null)).toHaveLength(3);
  expect(await restored.poll(ids.OTTAWA)).toMatchObject({ status: "ok" });
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test("a restore that cannot work says why and changes nothing", async () => {
  const { server, file, clock } = await backedUp();
  const location = server.settings;
  await expect(backUp(location, file)).rejects.toThrow("is already there");
  await expect(restore(location, file, { force: true })).rejects.toThrow(/server is using/);
  await server.call("POST", "/switches", { host: "127.0.0.1", port: 9, community: "added-later" });
  await server.close();

  const [cut, text] = ["cut.db", "text.db"].map((name) => join(scratchFolder(), name));
  writeFileSync(cut, readFileSync(file).subarray(0, 100_000));
  writeFileSync(text, "name,host\n".repeat(100));
  await expect(restore(location, file)).rejects.toThrow("--force");
  await expect(restore(location, cut, { force: true })).rejects.toThrow(/Cannot restore .*(damaged|malformed)/);
  await expect(restore(location, text, { force: true })).rejects.toThrow("not a database");
  await expect(restore({ ...location, secretKey: "cd".repeat(32) }, file, { force: true })).rejects.toThrow(
    "is not the key",
  );

  const untouched = await startTestServer(location, { clock });
  expect((await untouched.get("/switches")).total).toBe(3);
  await untouched.close();

  await restore(location, file, { force: true });
  expect((await (await startTestServer(location, { clock })).get("/switches")).total).toBe(2);
});

test.skipIf(ON_POSTGRES)("a restore asks for the key file, and keeps the database that it replaces", async () => {
  const server = await startTestServer();
  const keyFile = join(server.settings.dataDir, "secret.key");
  expect(statSync(keyFile).mode & 0o777).toBe(0o600);
  const file = join(scratchFolder(), "backup.db");
  await backUp(server.settings, file);

  const dataDir = scratchFolder();
  await expect(restore({ dataDir }, file)).rejects.toThrow(/key .* is missing/);
  copyFileSync(keyFile, join(dataDir, "secret.key"));
  await restore({ dataDir }, file);
  await restore({ dataDir }, file, { force: true });
  expect(readdirSync(dataDir).filter((name) => name.includes("replaced"))).toHaveLength(1);

  rmSync(join(dataDir, "secret.key"));
  await expect(startTestServer({ dataDir })).rejects.toThrow("reset-key");
});

test("after a lost key, history stays and polling resumes with the credentials entered again", async () => {
  const { server, history, clock, ids } = await backedUp();
  const before = await server.get(history);
  const settings = { ...server.settings, secretKey: "cd".repeat(32) };
  await expect(resetKey(settings)).rejects.toThrow(/server is using/);
  await server.close();
  expect(await resetKey(settings)).toEqual({ switches: 2, channels: 1 });

  const reset = await startTestServer(settings, { clock });
  expect(await reset.get(history)).toEqual(before);
  expect((await reset.request("PATCH", `/switches/${ids.OTTAWA}`, { paused: false })).json().errors).toMatchObject([
    { field: "community" },
  ]);
  await reset.call("PATCH", `/switches/${ids.OTTAWA}`, { paused: false, community: "public" });
  expect(await reset.poll(ids.OTTAWA)).toMatchObject({ status: "ok" });
});
