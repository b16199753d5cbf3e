import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { expect, test } from "vitest";
import { startWatchedNetwork } from "../../testing/network.ts";
import { freePort } from "../../testing/postgres.ts";
import { ON_POSTGRES, startTestServer } from "../../testing/server.ts";

const MARK = "hush-hush";

test("no secret of a switch or channel is in any reply, export, log line, audit entry or file", async () => {
  const { running } = await startWatchedNetwork({ nodes: [] });
  let seen = "";
  const log = pino({ level: "debug" }, { write: (line) => (seen += line) });
  const server = await startTestServer({ logLevel: "debug" }, { log });
  async function call(method, path, body) {
    const reply = await server.call(method, path, body);
    seen += JSON.stringify(reply);
    return reply;
  }

  const address = { host: "127.0.0.1", port: running.node("REGINA").port, timeoutMs: 100, retries: 0 };
  const user = { name: "u", authProtocol: "sha", authKey: `${MARK}-1`, privProtocol: "aes", privKey: `${MARK}-2` };
  const { id } = await call("POST", "/switches", { ...address, community: `${MARK}-3`, trapCommunity: `${MARK}-4` });
  await call("POST", `/switches/${id}/poll`);
  await call("PATCH", `/switches/${id}`, { version: "3", user });
  await call("POST", `/switches/${id}/poll`);
  await call("POST", `/switches/${id}/test`, {});
  const port = await freePort();
  const webhook = {
    type: "webhook",
    url: `http://127.0.0.1:${port}/${MARK}?k=${MARK}`,
    authorization: `Bearer ${MARK}`,
  };
  const mail = {
    type: "email",
    host: "127.0.0.1",
    port,
    user: "u",
    password: MARK,
    from: "a@example.net",
    to: ["b@example.net"],
  };
  const channel = await call("POST", "/channels", { name: "Hook", destination: webhook });
  await call("POST", "/channels", { name: "Mail", destination: mail });
  await call("PUT", `/channels/${channel.id}`, { name: "Hook", destination: webhook });

  const paths = Object.entries((await server.get("/openapi.json")).paths).filter(([, methods]) => methods.get);
  for (const [path] of paths.filter(([path]) => !path.endsWith("/stream"))) {
    seen += (await server.request("GET", `/../..${path.replace("{id}", id)}`)).body;
  }
  expect(seen).toContain("user auth key set");
  expect(seen).toContain("destination url set");
  const { db } = server.services;
  for (const table of ["switches", "channels"])
    seen += JSON.stringify(await db.selectFrom(table).selectAll().execute());
  const { dataDir } = server.settings;
  for (const file of readdirSync(dataDir)) seen += readFileSync(join(dataDir, file), "latin1");
  expect(seen.match(new RegExp(`.{0,80}${MARK}.{0,80}`))).toBeNull();
  if (!ON_POSTGRES) expect(statSync(join(dataDir, "secret.key")).mode & 0o777).toBe(0o600);
});

test("a stored credential is never sent to a new address", async () => {
  const server = await startTestServer();
  const port = await freePort();
  const id = await server.addSwitch(port);
  for (const [method, path] of [
    ["PATCH", `/switches/${id}`],
    ["POST", `/switches/${id}/test`],
  ]) {
    for (const change of [{ host: "127.0.0.2" }, { port: port - 1 }]) {
      expect((await server.request(method, path, change)).json().errors).toMatchObject([{ field: "community" }]);
    }
  }
  expect((await server.call("PATCH", `/switches/${id}`, { host: "127.0.0.2", community: "public" })).host).toBe(
    "127.0.0.2",
  );
});
