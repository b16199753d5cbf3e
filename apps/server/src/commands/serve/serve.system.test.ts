import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createNetwork, startNetwork } from "@trunkwatch/simulator";
import { expect, onTestFinished, test } from "vitest";
import { openSqliteFile } from "../../platform/db/sqlite-driver.ts";
import { freePort } from "../../testing/postgres.ts";
import { launch, launchServer } from "../../testing/process.ts";
import { SECRET_KEY, scratchFolder } from "../../testing/server.ts";

async function expectOneLine(args, env, cause) {
  const { code, stderr } = await launch(
    ["serve", "--port", "0", "--trap-port", "0", "--data", scratchFolder(), ...args],
    env,
  ).exited;
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toMatch(cause);
  expect(code).toBe(1);
  return stderr;
}

test("nothing that was acknowledged is lost to kill -9, again and again", { timeout: 300_000 }, async () => {
  const running = await startNetwork(createNetwork({ switches: 1 }));
  onTestFinished(running.close);
  const data = scratchFolder();
  const labels = [];
  let switchId: string;
  let lastPoll: { at: string };

  for (let round = 0; round <= 8; round++) {
    const server = await launchServer(["--data", data]);
    switchId ??= (
      await server.call("POST", "/switches", { host: "127.0.0.1", port: running.nodes[0].port, community: "public" })
    ).id;
    for (const component of labels)
      expect((await server.get(`/labels?component=${component}`)).total, component).toBe(1);
    if (lastPoll) expect((await server.get(`/switches/${switchId}/polls`)).items).toContainEqual(lastPoll);

    const untilKilled = async (write) => {
      for (let count = 0; count < 200; count++) await write(count);
    };
    lastPoll = await server.call("POST", `/switches/${switchId}/poll`);
    labels.length = 0;
    const writing = Promise.allSettled([
      untilKilled(async (count) => {
        const component = `Trk/${round * 1000 + count}`;
        await server.call("PUT", "/labels", { switchId, component, label: "kept" });
        labels.push(component);
      }),
      untilKilled(async () => {
        lastPoll = await server.call("POST", `/switches/${switchId}/poll`);
      }),
    ]);
    await expect.poll(() => labels.length, { timeout: 30_000, interval: 5 }).toBeGreaterThan(0);
    await sleep(round * 37);
    await server.kill();
    await writing;
  }
  expect(openSqliteFile(join(data, "trunkwatch.db")).prepare("pragma integrity_check").get().integrity_check).toBe(
    "ok",
  );
});

test("SIGTERM ends the server cleanly, even in the middle of a poll", async () => {
  const data = scratchFolder();
  const server = await launchServer(["--data", data]);
  await server.call("POST", "/switches", {
    host: "127.0.0.1",
    port: await freePort(),
    community: "public",
    timeoutMs: 60_000,
    retries: 20,
  });
  await sleep(300);
  expect(await server.kill("SIGTERM")).toMatchObject({ code: 0, stderr: "" });
  // SQLite removes its log when the last connection closes in good order.
  expect(existsSync(join(data, "trunkwatch.db-wal"))).toBe(false);
});

test("the backup and restore commands work beside a running server", async () => {
  const [data, elsewhere] = [scratchFolder(), scratchFolder()];
  const env = { TRUNKWATCH_SECRET_KEY: SECRET_KEY };
  const server = await launchServer(["--data", data], env);
  await server.call("POST", "/switches", { host: "127.0.0.1", port: 9, community: "public", name: "Kept" });
  const file = join(scratchFolder(), "backup.db");
  expect(await launch(["backup", file], { TRUNKWATCH_DATA: data }).exited).toMatchObject({ code: 0 });
  expect(await launch(["restore", file, "--data", elsewhere], env).exited).toMatchObject({ code: 0 });
  expect((await (await launchServer(["--data", elsewhere], env)).get("/switches")).items).toMatchObject([
    { name: "Kept" },
  ]);
});

test("a busy folder or port, another key and a newer database each give one line", async () => {
  const data = scratchFolder();
  const server = await launchServer(["--data", data]);
  await expectOneLine(["--data", data], {}, "Another Trunkwatch server is using");
  await expectOneLine(["--port", String(server.port)], {}, `port ${server.port}: it is in use`);
  await server.kill("SIGTERM");

  await expectOneLine(["--data", data], { TRUNKWATCH_SECRET_KEY: SECRET_KEY }, "is not the key");
  const file = openSqliteFile(join(data, "trunkwatch.db"));
  file.exec("insert into kysely_migration values ('9999-future', '2099-01-01')");
  file.close();
  await expectOneLine(["--data", data], {}, "newer release");
});

test.each([
  [["--port", "http"], {}, "--port"],
  [[], { TRUNKWATCH_HISTORY_DAYS: "-1" }, "TRUNKWATCH_HISTORY_DAYS"],
  [["--data", "/dev/null/data"], {}, "Cannot open the database"],
  [["--tls-cert", "missing.pem"], {}, "--tls-key"],
  [["--trust-proxy", "the proxy"], {}, "--trust-proxy"],
  [["--mibs", "/dev/null/mibs"], {}, "/dev/null/mibs"],
  [[], { TRUNKWATCH_SECRET_KEY: "abc" }, "64 hex digits"],
  [[], { TRUNKWATCH_ADMIN_TOKEN: "short" }, "at least 16"],
  [[], { TRUNKWATCH_DATABASE_URL: "postgres://127.0.0.1:9/x" }, "TRUNKWATCH_SECRET_KEY"],
  [[], { TRUNKWATCH_DATABASE_URL: "mysql://127.0.0.1:9/x", TRUNKWATCH_SECRET_KEY: SECRET_KEY }, "postgres://"],
  [
    [],
    { TRUNKWATCH_DATABASE_URL: "postgres://noc:hunter2@127.0.0.1:9/x", TRUNKWATCH_SECRET_KEY: SECRET_KEY },
    "ECONNREFUSED",
  ],
])("%j with %j gives one line", async (args, env, cause) => {
  expect(await expectOneLine(args, env, cause)).not.toContain("hunter2");
});
