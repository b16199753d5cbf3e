import { openReader } from "@trunkwatch/snmp";
import { expect, test } from "vitest";
import { MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { startTestServer } from "../../testing/server.ts";

const warningsOf = async (server) => (await server.get("/status")).warnings;

test("a bug in one poll step costs no other step, logs its stack, and is shown until that switch polls cleanly", async () => {
  const { server, network, clock, ids, pollAll } = await startWatchedNetwork({ nodes: ["REGINA", "IQALUIT"] });
  await pollAll();
  const { poller, log } = server.services;
  const logged = [];
  log.error = (fields) => logged.push(fields);
  let brokenFor = ids.REGINA;
  poller.steps.unshift(async (_transaction, { after }) => {
    if (after.id === brokenFor) throw new TypeError("x is not a function");
    return [];
  });

  network.fail("WINNIPEG-REGINA");
  clock.advance(MINUTE);
  await pollAll();
  expect(await warningsOf(server)).toMatchObject([{ code: "pollError", message: expect.stringContaining("REGINA") }]);
  expect(logged[0].err.stack).toContain("failures.test.ts");
  expect((await server.get(`/events?switchId=${ids.REGINA}&kind=trunk`)).total).toBeGreaterThan(0);

  brokenFor = undefined;
  await server.poll(ids.REGINA);
  expect(await warningsOf(server)).toEqual([]);
});

test("a poll that throws is tried again after 2, 4, 8 and 16 seconds", async () => {
  const { running, clock } = await startWatchedNetwork({ nodes: [] });
  const attempts = [];
  function throwingReader() {
    attempts.push(clock.now());
    throw new RangeError("Invalid array length");
  }
  const server = await startTestServer({}, { clock, openReader: throwingReader });
  const id = await server.addSwitch(running.node("REGINA").port);
  for (let second = 0; second < 40; second++) {
    await server.services.poller.pollIfDue(id).catch(() => undefined);
    clock.advance(SECOND);
  }
  expect(attempts.map((at) => (at - attempts[0]) / SECOND)).toEqual([0, 2, 6, 14, 30]);
  expect(await warningsOf(server)).toMatchObject([{ code: "pollError" }]);
});

test("a poll whose lock is lost stops asking, stores nothing and blames no switch", async () => {
  const { running, clock } = await startWatchedNetwork({ nodes: [] });
  const { agent, port } = running.node("REGINA");
  const lock = new AbortController();
  function losingReader(target, options) {
    function gate(request) {
      if (agent.counters.requests === 3) lock.abort(new Error("lost"));
      return options.gate(request);
    }
    return openReader(target, { ...options, gate });
  }
  const server = await startTestServer({}, { clock, openReader: losingReader });
  const id = await server.addSwitch(port);
  server.services.locks.tryRun = (_name, work) => work(lock.signal);

  await expect(server.services.poller.pollIfDue(id)).rejects.toThrow("lost");
  expect(agent.counters.requests).toBe(3);
  expect((await server.get(`/switches/${id}`)).reachability).toBe("pending");
});

test("while DNS fails the last good address is polled, after a restart too", async () => {
  const { server, running, clock } = await startWatchedNetwork({ nodes: [] });
  const id = await server.addSwitch(running.node("REGINA").port, { host: "regina.invalid" });
  const failing = () => Promise.reject(Object.assign(new Error("getaddrinfo"), { code: "EAI_AGAIN" }));
  const { hostNames } = server.services.agents;
  hostNames.lookup = failing;
  expect(await server.poll(id)).toMatchObject({ status: "unreachable", problems: [{ code: "unknownHost" }] });

  hostNames.lookup = async () => [{ address: "127.0.0.1", family: 4 }];
  expect(await server.poll(id)).toMatchObject({ status: "ok", problems: [] });
  await server.close();

  const restarted = await startTestServer(server.settings, { clock });
  restarted.services.agents.hostNames.lookup = failing;
  expect(await restarted.poll(id)).toMatchObject({
    status: "ok",
    problems: [{ code: "lastGoodAddress", message: expect.stringMatching(/EAI_AGAIN.*127\.0\.0\.1/) }],
  });
});
