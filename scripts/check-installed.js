// Runs an installed `trunkwatch` under the Node that runs this script: the demo, then a server that polls simulated switches.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const [command, major] = process.argv.slice(2);
const POLL_FOR_MS = 20_000;
const TOKEN = "package-check-admin-token";
const scratch = mkdtempSync(join(tmpdir(), "trunkwatch-package-"));
const env = { ...process.env, TRUNKWATCH_ADMIN_TOKEN: TOKEN, TRUNKWATCH_DATA: join(scratch, "data"), TMPDIR: scratch };
const children = [];

async function until(what, attempt) {
  for (let tries = 0; tries < 600; tries++) {
    const result = await attempt();
    if (result) return result;
    await sleep(500);
  }
  assert.fail(`Gave up waiting for ${what}`);
}

function start(...args) {
  const child = spawn(process.execPath, [command, ...args], { env, stdio: ["ignore", "pipe", "inherit"] });
  children.push(child);
  const closed = once(child, "close");
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  return {
    url: () =>
      until("its URL", () => {
        assert.deepEqual([child.exitCode, child.signalCode], [null, null], `${args[0]} ended:\n${output}`);
        return /http:\/\/[\d.:]+/.exec(output)?.[0];
      }),
    async stop() {
      child.kill();
      assert.deepEqual(await closed, [0, null], `${args[0]} did not end cleanly:\n${output}`);
    },
  };
}

async function get(url) {
  const reply = await fetch(url, { headers: { authorization: `Bearer ${TOKEN}` } });
  assert.equal(reply.status, 200, url);
  return reply.text();
}

async function checkDemo() {
  const demo = start("demo", "--port", "0", "--no-history");
  const url = await demo.url();
  const page = await get(url);
  assert.match(page, /<div id="root"/);
  assert.match(await get(url + /\/assets\/app-[^"]*\.js/.exec(page)[0]), /import/);
  assert.match(await get(`${url}/api/docs/static/swagger-ui-bundle.js`), /SwaggerUIBundle/);
  assert.match(await get(`${url}/api/v1/topology`), /Trk\//);
  await demo.stop();
}

async function checkPolling() {
  const list = join(scratch, "switches.csv");
  const simulator = start("simulate", "--switches", "3", "--base-port", "0", "--csv", list);
  await until("the switch list", () => existsSync(list));
  execFileSync(process.execPath, [command, "import", list], { env, stdio: "pipe" });
  const server = start("serve", "--port", "0", "--trap-port", "0");
  const url = await server.url();
  const { items } = JSON.parse(await get(`${url}/api/v1/switches`));
  const statuses = [];
  for (const end = Date.now() + POLL_FOR_MS; Date.now() < end; await sleep(1000)) {
    const { id } = items[statuses.length % items.length];
    const headers = { authorization: `Bearer ${TOKEN}` };
    statuses.push(
      (await (await fetch(`${url}/api/v1/switches/${id}/poll`, { method: "POST", headers })).json()).status,
    );
  }
  assert.deepEqual([...new Set(statuses)], ["ok"]);
  assert.match(await get(`${url}/metrics`), /trunkwatch_trunk_health/);
  await Promise.all([server.stop(), simulator.stop()]);
  return statuses.length;
}

try {
  assert.equal(process.versions.node.split(".")[0], major);
  await checkDemo();
  console.log(`Node ${process.versions.node}: the demo runs, and ${await checkPolling()} polls succeeded.`);
} finally {
  for (const child of children) child.kill("SIGKILL");
  rmSync(scratch, { recursive: true, force: true });
}
