import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { createNetwork, startNetwork } from "@trunkwatch/simulator";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { newId } from "../../platform/runtime/ids.ts";
import { ensureDatabase, freePort, startPostgres } from "../../testing/postgres.ts";
import { launchServer } from "../../testing/process.ts";
import { ADMIN_TOKEN, SECRET_KEY } from "../../testing/server.ts";

const SOON = { timeout: 30_000, interval: 200 };
const LONG = { timeout: 300_000 };
const TRUNK = "TORONTO-OTTAWA";

let cluster: Awaited<ReturnType<typeof startPostgres>>;
beforeAll(async () => {
  cluster = await startPostgres();
  return cluster.remove;
});

async function startReceiver() {
  const messages = [];
  const receiver = createServer(async (request, response) => {
    messages.push(await json(request));
    response.end();
  }).listen(0, "127.0.0.1");
  await once(receiver, "listening");
  onTestFinished(() => void receiver.close());
  return { messages, url: `http://127.0.0.1:${receiver.address().port}/` };
}

/** Two servers that start together on an empty database, and three switches added through the first. */
async function startPair({ delayMs = 0, pollSeconds = 5 } = {}) {
  const env = {
    TRUNKWATCH_DATABASE_URL: await ensureDatabase(cluster.url, `test${newId()}`),
    TRUNKWATCH_SECRET_KEY: SECRET_KEY,
  };
  const trapPort = await freePort();
  const [first, second] = await Promise.all([
    launchServer([], env),
    launchServer(["--trap-port", String(trapPort)], env),
  ]);
  const network = createNetwork({ switches: 3, happenings: false });
  const running = await startNetwork(network, { delayMs });
  onTestFinished(running.close);
  const ids = [];
  for (const { port } of running.nodes.filter((node) => node.listed)) {
    ids.push(
      (
        await first.call("POST", "/switches", {
          host: "127.0.0.1",
          port,
          community: "public",
          pollSeconds,
          timeoutMs: 5000,
        })
      ).id,
    );
  }
  await expect.poll(async () => (await second.get("/switches?reachability=reachable")).total, SOON).toBe(3);
  return { first, second, network, running, ids, trapPort };
}

function listen(server) {
  const stream = { text: "" };
  fetch(`${server.url}/api/v1/stream`, { headers: { authorization: `Bearer ${ADMIN_TOKEN}` } })
    .then(async ({ body }) => {
      for await (const chunk of body.pipeThrough(new TextDecoderStream())) stream.text += chunk;
    })
    .catch(() => undefined);
  return stream;
}

async function expectAllPolledAfter(server, time) {
  const oldest = async () =>
    Math.min(...(await server.get("/switches")).items.map(({ lastAnswerAt }) => Date.parse(lastAnswerAt)));
  await expect.poll(oldest, SOON).toBeGreaterThan(time);
}

const trunkAlerts = async (server) =>
  (await server.get("/alerts?state=firing")).items.filter(({ component }) => /^Trk\/\d+$/.test(component));

test(
  "any server answers, takes a trap and tells its browsers, and no switch is read by two at once",
  LONG,
  async () => {
    const { first, second, network, running, ids, trapPort } = await startPair({ delayMs: 3, pollSeconds: 3600 });
    const names = (await second.get("/alert-rules")).items.map(({ name }) => name);
    expect(names).toEqual([...new Set(names)]);

    const requests = [first, second].flatMap((server) => [
      server.call("POST", `/switches/${ids[0]}/poll`),
      server.get(`/switches/${ids[0]}/component?name=Shelf`),
    ]);
    expect(await Promise.all(requests)).toMatchObject([
      { status: "ok" },
      { name: "Shelf" },
      { status: "ok" },
      { name: "Shelf" },
    ]);
    expect(running.nodes[0].agent.counters.mostInFlight).toBe(1);

    const stream = listen(first);
    await expect.poll(() => stream.text, SOON).toContain("event: status");
    running.sendTrapsTo({ host: "127.0.0.1", port: trapPort });
    network.fail(TRUNK);
    await expect.poll(async () => (await first.get("/trunks?health=down")).total, SOON).toBe(2);
    await expect.poll(() => stream.text, SOON).toMatch(/event: change\n.*"events"/);
  },
);

test.each(["SIGKILL", "SIGSTOP"])(
  "after %s to a server in mid-poll the other carries on, with rates and alerts",
  LONG,
  async (signal) => {
    const { first, second, network, running, ids } = await startPair({ delayMs: 5 });
    const receiver = await startReceiver();
    await first.call("POST", "/channels", { name: "Pager", destination: { type: "webhook", url: receiver.url } });
    network.fail(TRUNK);
    await expect.poll(() => receiver.messages.length, { ...SOON, timeout: 120_000 }).toBe(1);
    await expectAllPolledAfter(second, Date.now());
    const firing = (await trunkAlerts(second)).map(({ id }) => id).sort();
    expect(firing).toHaveLength(2);

    const { counters } = running.nodes[0].agent;
    const asked = counters.requests;
    for (const id of ids) first.call("POST", `/switches/${id}/poll`).catch(() => undefined);
    await expect.poll(() => counters.requests, { ...SOON, interval: 5 }).toBeGreaterThan(asked + 10);
    first.child.kill(signal);
    await expectAllPolledAfter(second, Date.now());

    const interfaces = (await second.get("/atm-interfaces?health=up")).items;
    expect(interfaces.length).toBeGreaterThan(0);
    expect(interfaces.filter((item) => item.stale || item.txCellsPerSecond === null)).toEqual([]);
    expect((await trunkAlerts(second)).map(({ id }) => id).sort()).toEqual(firing);

    network.restore(TRUNK);
    await expect.poll(() => receiver.messages.at(-1).status, { ...SOON, timeout: 200_000 }).toBe("resolved");
    expect(receiver.messages.map(({ status }) => status)).toEqual(["firing", "resolved"]);
  },
);

test("when PostgreSQL restarts the servers say so, blame no switch, and recover", LONG, async () => {
  const { first, second, ids } = await startPair({ delayMs: 20 });
  const streams = [first, second].map(listen);
  await expect.poll(() => streams.every(({ text }) => text.includes("event: status")), SOON).toBe(true);
  const cutShort = first.call("POST", `/switches/${ids[0]}/poll`).catch((error) => error.message);
  await first.get("/status");
  cluster.stop("immediate");
  try {
    expect(await cutShort).toContain("503");
    await expect
      .poll(() => streams.every(({ text }) => text.includes("The database cannot be reached")), SOON)
      .toBe(true);
    expect((await second.get("/trunks")).total).toBeGreaterThan(0);
  } finally {
    cluster.start();
  }

  const restartedAt = Date.now();
  for (const server of [first, second]) {
    await expectAllPolledAfter(server, restartedAt);
    await expect.poll(async () => (await server.get("/status")).warnings, SOON).toEqual([]);
  }
  expect((await first.get("/events?kind=switch")).items).toEqual([]);
  await first.call("PATCH", `/switches/${ids[0]}`, { name: "Renamed" });
  await expect.poll(async () => (await second.get(`/switches/${ids[0]}`)).name, SOON).toBe("Renamed");
  expect(await first.kill("SIGTERM")).toMatchObject({ code: 0, stderr: "" });
});
