import { describe, expect, it, vi } from "vitest";
import { addWebhook, dispatch, headsOf, QUICK, startAlertingServer } from "../testing/alerting-server.ts";
import { DOWN, joinByTrunk, UP } from "../testing/nodes.ts";

const edit = (alerting, node, patch) => alerting.server.call("PATCH", `/switches/${node.id}`, patch);
const acknowledge = (alerting, { id }) => alerting.server.call("POST", "/alerts/acknowledge", { ids: [id] });

/** The server's lookups are answered here. No resolver is asked. */
function fakeDns({ server }) {
  const dns = { failing: false };
  server.services.agents.hostNames.lookup = async () => {
    if (dns.failing) throw Object.assign(new Error("getaddrinfo"), { code: "EAI_AGAIN" });
    return [{ address: "127.0.0.1", family: 4 }];
  };
  return dns;
}

describe("the server's own faults", () => {
  it("makes one incident of all switches going silent, and leaves out of it one that stays dead", async () => {
    const alerting = await startAlertingServer({ names: Array.from({ length: 24 }, (_, at) => `N${at}`) });
    const { nodes, server, clock } = alerting;
    const hook = await addWebhook(server);
    const pollAll = (some) => Promise.all(some.map(({ id }) => server.poll(id)));
    await pollAll(nodes);
    for (const node of nodes) {
      node.agent.setSilent(true);
      await edit(alerting, node, { timeoutMs: 100, retries: 0 });
    }
    for (const some of [nodes.slice(0, 1), nodes.slice(1, 12), nodes.slice(12)]) {
      clock.advance(20_000);
      await pollAll(some);
      await dispatch(server);
    }
    expect(await headsOf(alerting)).toEqual(["No switch answers Trunkwatch server +24"]);
    expect(hook.bodies).toMatchObject([
      { severity: "critical", alerts: [{ summary: expect.stringContaining("own link") }] },
    ]);

    for (const node of nodes.slice(1)) {
      node.agent.setSilent(false);
      await edit(alerting, node, QUICK);
    }
    await alerting.tick(600, nodes.slice(1, 2));
    await alerting.tick(50, nodes.slice(2));
    expect(hook.bodies.map(({ status }) => status)).toEqual(["firing", "resolved"]);
    await alerting.tick(120, nodes.slice(0, 2));
    expect(await headsOf(alerting)).toEqual(["Switch unreachable N0 +0"]);
    expect(hook.bodies).toHaveLength(3);
  });

  it("polls the last good address while DNS fails, and says so once", async () => {
    const alerting = await startAlertingServer({ names: ["ALPHA", "BRAVO", "CHARLIE"] });
    const dns = fakeDns(alerting);
    const [alpha, bravo, charlie] = alerting.nodes;
    const rename = (node) => edit(alerting, node, { host: `${node.name}.test`, community: "public" });
    for (const node of [alpha, bravo]) await rename(node);
    const hook = await addWebhook(alerting.server);
    await alerting.tick();

    dns.failing = true;
    await edit(alerting, alpha, { tags: ["core"] });
    await alerting.tick();
    expect(hook.bodies).toEqual([]);
    await alerting.tick(120);
    expect(await alerting.server.poll(alpha.id)).toMatchObject({
      status: "ok",
      problems: [{ code: "lastGoodAddress" }],
    });
    expect(hook.bodies).toMatchObject([{ severity: "minor", alerts: [{ name: "DNS lookup failing" }] }]);

    await acknowledge(alerting, (await alerting.alerts())[0]);
    await rename(charlie);
    await alerting.tick();
    expect(await alerting.alerts("grouped=true")).toMatchObject([
      { name: "DNS lookup failing", severity: "critical", symptomCount: 1, acknowledged: false },
    ]);
    dns.failing = false;
    await alerting.tick();
    expect(await headsOf(alerting)).toEqual([]);
  });
});

it("names both names of a renamed node, and keeps its open alerts and their ages once that is accepted", async () => {
  const alerting = await startAlertingServer();
  const { alpha, server } = alerting;
  await alerting.play(UP, DOWN);
  const [trunkDown] = await alerting.alerts();
  const [{ since }] = (await server.get("/trunks")).items;
  alpha.set("Mod", { NodeName: "OMEGA" });
  await alerting.tick();
  expect((await alerting.alerts("state=firing&grouped=true"))[0]).toMatchObject({
    name: "Node name changed",
    summary: expect.stringContaining("ALPHA now answers as OMEGA"),
    symptomCount: 0,
  });

  await server.call("POST", `/switches/${alpha.id}/accept-node`);
  expect(await alerting.alerts("state=firing")).toMatchObject([{ id: trunkDown.id, switchName: "OMEGA" }]);
  expect((await server.get("/trunks")).items).toMatchObject([{ since, sinceKnown: true }]);
});

it("warns of a node that is added twice, shows it as a problem, and notifies once", async () => {
  const alerting = await startAlertingServer();
  const { alpha, server, nodes, clock } = alerting;
  fakeDns(alerting);
  const hook = await addWebhook(server);
  await alerting.tick();
  const again = { host: "alpha.test", port: alpha.agent.port, community: "public", ...QUICK };
  expect(await server.call("POST", "/switches/test", again)).toMatchObject({ duplicateOf: { id: alpha.id } });
  expect(await server.call("POST", `/switches/${alpha.id}/test`, {})).toMatchObject({ duplicateOf: null });

  clock.advance(1000);
  nodes.push(await server.call("POST", "/switches", again));
  await alerting.play(DOWN);
  expect((await server.get("/switch-status?health=troubled")).items).toMatchObject([
    { switchId: nodes[1].id, reasons: [expect.stringContaining("already polled as ALPHA")] },
  ]);
  expect(await headsOf(alerting)).toEqual(["Trunk down ALPHA +1"]);
  expect(hook.bodies).toMatchObject([{ alerts: [{ name: "Trunk down" }] }]);
});

it("keeps a paused switch quiet, but not the far end that is still polled", async () => {
  const alerting = await startAlertingServer({ names: ["ALPHA", "BRAVO"] });
  const [alpha, bravo] = alerting.nodes;
  joinByTrunk(alpha, "Trk/10", bravo, "Trk/20");
  const hook = await addWebhook(alerting.server, { reminderMinutes: 30 });
  await alerting.tick();
  alpha.set("Trk/10", DOWN);
  await alerting.tick();
  bravo.set("Trk/20", DOWN);
  await alerting.tick();

  await edit(alerting, alpha, { paused: true });
  await alerting.tick(1, [bravo]);
  expect(await alerting.alerts("grouped=true")).toMatchObject([{ switchName: "BRAVO", muted: false }]);
  await edit(alerting, bravo, { paused: true });
  await alerting.tick(3600, []);
  expect(await alerting.alerts("grouped=true")).toMatchObject([{ mutedBy: "Its switch is paused" }]);
  expect(hook.bodies).toHaveLength(1);
  for (const node of [alpha, bravo]) await edit(alerting, node, { paused: false });
  await alerting.tick(1);
  expect(hook.bodies).toHaveLength(2);
});

describe("an acknowledgement", () => {
  const notUp = { name: "Not up", metric: "trunk.health", comparison: "!=", threshold: "up", severity: "minor" };
  const busy = {
    name: "Busy",
    metric: "trunk.utilizationPercent",
    comparison: ">",
    threshold: 80,
    severity: "critical",
  };

  it("is undone by an outage, by a graver rule and by a graver symptom, but not by better news", async () => {
    const alerting = await startAlertingServer({ rules: [notUp, busy] });
    const setSeverity = (severity) =>
      alerting.server.call("PATCH", `/alert-rules/${alerting.rules[0].id}`, { severity });
    await alerting.play({ AdminState: "shuttingDown" });
    const [alert] = await alerting.alerts();
    for (const [change, acknowledged] of [
      [() => alerting.play(DOWN), false],
      [() => setSeverity("major"), false],
      [() => setSeverity("minor"), true],
      [() => alerting.play(95), false],
      [() => alerting.play(10), true],
    ]) {
      await acknowledge(alerting, alert);
      await change();
      await dispatch(alerting.server);
      expect(await alerting.alerts("state=firing&grouped=true")).toMatchObject([{ id: alert.id, acknowledged }]);
    }
    const events = (await alerting.server.get(`/alerts/${alert.id}/events`)).items;
    expect(events.filter(({ type }) => type === "escalated")).toHaveLength(3);
  });

  it("passes to a deeper cause that is no graver, which can then be unacknowledged", async () => {
    const alerting = await startAlertingServer();
    alerting.alpha.set("Trk/10 Atm", { AtmConnection: "AtmIf/31 Vcc/0.32" });
    await alerting.play(DOWN);
    await acknowledge(alerting, (await alerting.alerts())[0]);
    alerting.alpha.set("AtmIf/31", DOWN);
    await alerting.tick();
    const [head] = await alerting.alerts("grouped=true");
    expect(head).toMatchObject({ name: "ATM interface down", acknowledged: true });
    await alerting.server.call("POST", "/alerts/unacknowledge", { ids: [head.id] });
    await alerting.tick();
    expect(await alerting.alerts("grouped=true")).toMatchObject([{ id: head.id, acknowledged: false }]);
  });
});

describe("a bug in polling", () => {
  it("costs no alert, is logged with its stack, and is warned of until that switch polls cleanly", async () => {
    const alerting = await startAlertingServer({ names: ["ALPHA", "BRAVO"] });
    const { poller, log, warnings } = alerting.server.services;
    const logged = vi.spyOn(log, "error");
    const bug = new TypeError("x is undefined");
    poller.steps.unshift(async (_, { after }) => (after.id === alerting.alpha.id ? Promise.reject(bug) : []));
    await alerting.play(DOWN);
    expect(await headsOf(alerting)).toEqual(["Trunk down ALPHA +0"]);
    expect(warnings.list()).toMatchObject([
      { code: "pollError", message: expect.stringMatching(/ALPHA.*x is undefined/) },
    ]);
    expect(logged.mock.calls[0][0].err).toBe(bug);
    poller.steps.shift();
    await alerting.tick();
    expect(warnings.list()).toEqual([]);
  });

  it("backs off from a poll that throws", async () => {
    const { server, alpha, clock } = await startAlertingServer();
    const visit = vi.spyOn(server.services.agents, "visit").mockRejectedValue(new TypeError("bug"));
    for (let second = 0; second < 120; second++) {
      await server.services.poller.pollIfDue(alpha.id).catch(() => undefined);
      clock.advance(1000);
    }
    // At 0, 2, 6, 14, 30 and 62 s.
    expect(visit).toHaveBeenCalledTimes(6);
  });
});
