import { createSocket } from "node:dgram";
import { existsSync } from "node:fs";
import { encodeTrap, sendTrap } from "@trunkwatch/simulator/agent";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { startWatchedNetwork } from "../../../testing/network.ts";
import { startTestServer } from "../../../testing/server.ts";
import { addWebhook, dispatch, startAlertingServer } from "../testing/alerting-server.ts";
import { alarmTrap, DOWN, UP } from "../testing/nodes.ts";
import { boundTrapPort } from "./index.ts";

const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });
const CLEAR = { activeListStatus: "clear" };
const NOT_POLLED = { componentName: "EM/ALPHA FS" };

async function startTrapServer(options = { rules: [] }) {
  const alerting = await startAlertingServer(options);
  await alerting.tick();
  const socket = createSocket("udp4");
  onTestFinished(() => socket.close());
  const fire = (datagram) =>
    new Promise((done) => socket.send(datagram, boundTrapPort(alerting.server.services), "127.0.0.1", done));
  async function counts() {
    const { accepted, dropped } = await alerting.server.get("/traps");
    return { accepted, ...Object.fromEntries(dropped.map(({ reason, count }) => [reason, count])) };
  }
  const total = async () => Object.values(await counts()).reduce((sum, count) => sum + count);
  /** Resolves once the datagram has been dealt with. */
  async function deliver(datagram) {
    const before = await total();
    await fire(datagram);
    await until(async () => expect(await total()).toBe(before + 1));
  }
  const polls = async () => (await alerting.server.get(`/switches/${alerting.alpha.id}/polls`)).total;
  const trap = (values, envelope) => deliver(encodeTrap(alarmTrap(values, envelope)));
  return Object.assign(alerting, { fire, deliver, trap, counts, total, polls });
}

describe("traps", () => {
  it("show set, clear and message, and a repeat is no new alarm", async () => {
    const alerting = await startTrapServer();
    await alerting.trap(NOT_POLLED);
    await alerting.trap({ ...NOT_POLLED, severity: "major" }, { family: "carrier", version: "2c" });
    expect(await alerting.alerts()).toMatchObject([
      {
        source: "trap",
        ruleId: null,
        state: "firing",
        severity: "major",
        name: "Loss of signal",
        alarm: { status: "set", cause: "lossOfSignal", faultCode: "70050100", comment: "The line is cut.", repeats: 1 },
      },
    ]);
    await alerting.trap({ ...NOT_POLLED, ...CLEAR });
    await alerting.trap({ ...NOT_POLLED, ...CLEAR });
    expect(await alerting.alerts()).toMatchObject([
      { state: "resolved", severity: "major", resolution: "clearedBySwitch", alarm: { status: "clear" } },
    ]);

    const message = {
      ...NOT_POLLED,
      activeListStatus: "message",
      severity: "indeterminate",
      commentData: "Provisioning saved",
    };
    await alerting.trap(message);
    await alerting.trap(message);
    expect(await alerting.alerts("q=provisioning")).toMatchObject([
      { state: "resolved", resolution: "message", severity: "warning", alarm: { repeats: 1 } },
    ]);
  });

  it("are taken only from a switch's address, with its community and its name", async () => {
    const alerting = await startTrapServer({ names: ["ALPHA", "BRAVO"], rules: [] });
    const [alpha, bravo] = alerting.nodes;
    await alerting.trap({ componentName: "EM/bravo FS" });
    await alerting.trap({ componentName: "EM/CHARLIE FS" });
    await alerting.trap(NOT_POLLED, { community: "guess" });
    await alerting.deliver(Buffer.from("not a trap"));
    await alerting.deliver(encodeTrap({ ...alarmTrap(), generic: 0, varbinds: [] }));
    await alerting.server.call("PATCH", `/switches/${alpha.id}`, { trapCommunity: "traps" });
    await alerting.trap(NOT_POLLED);
    await alerting.trap(NOT_POLLED, { community: "traps" });
    expect((await alerting.alerts()).map(({ switchId }) => switchId).sort()).toEqual([alpha.id, bravo.id].sort());
    for (const { id } of alerting.nodes) await alerting.server.call("DELETE", `/switches/${id}`);
    await alerting.trap(NOT_POLLED);
    expect(await alerting.counts()).toEqual({
      accepted: 2,
      unknownNode: 1,
      wrongCommunity: 2,
      malformed: 1,
      notAlarm: 1,
      unknownAddress: 1,
    });
    expect(await alerting.alerts("state=firing")).toEqual([]);
  });

  it("are taken from a switch that was added by host name", async () => {
    const alerting = await startTrapServer();
    await alerting.server.call("PATCH", `/switches/${alerting.alpha.id}`, {
      host: "localhost",
      community: "public",
      paused: true,
    });
    await alerting.trap(NOT_POLLED);
    expect(await alerting.counts()).toEqual({ accepted: 1 });
  });

  it("set off a reread, and make one incident with what it finds", async () => {
    const alerting = await startTrapServer({});
    const hook = await addWebhook(alerting.server);
    alerting.clock.advance(5000);
    alerting.alpha.set("Trk/10", DOWN);
    await alerting.trap();
    await until(async () => {
      await dispatch(alerting.server);
      expect(hook.titles()).toEqual(["[CRITICAL] Trunk down: ALPHA Trk/10"]);
    });
    expect(await alerting.alerts("grouped=true")).toMatchObject([
      { source: "rule", symptomCount: 1, incidentSeverity: "critical" },
    ]);
  });

  it("leave it to a poll to clear a state alarm whose clear was lost, but no other", async () => {
    const alerting = await startTrapServer();
    alerting.alpha.set("Trk/10", DOWN);
    alerting.alpha.set("Trk/11", UP);
    await alerting.trap();
    await alerting.trap({ componentName: "EM/ALPHA TRK/11", alarmType: "qualityOfService" });
    await alerting.tick();
    expect(await alerting.alerts("state=firing")).toHaveLength(2);
    await alerting.play(UP);
    expect(await alerting.alerts()).toMatchObject([
      { component: "Trk/11", state: "firing" },
      { component: "Trk/10", state: "resolved", resolution: "clearedByPoll" },
    ]);

    const [{ id }] = await alerting.alerts();
    await alerting.server.call("POST", "/alerts/clear", { ids: [id], comment: "Checked on the console" });
    expect(await alerting.server.get(`/alerts/${id}`)).toMatchObject({
      state: "resolved",
      resolution: "clearedByHand",
    });
  });

  it("are believed over the reread that they set off, but not over a later poll", async () => {
    const alerting = await startTrapServer();
    await alerting.trap();
    await until(async () => expect(await alerting.polls()).toBe(2));
    expect(await alerting.alerts()).toMatchObject([{ state: "firing" }]);
    await alerting.tick();
    expect(await alerting.alerts()).toMatchObject([{ resolution: "clearedByPoll" }]);
  });

  it("make one alert of an alarm that flaps, which ends once it has settled", async () => {
    const alerting = await startTrapServer();
    for (let round = 0; round < 4; round++)
      for (const values of [{}, CLEAR]) await alerting.trap({ ...NOT_POLLED, ...values });
    expect(await alerting.alerts()).toMatchObject([{ state: "firing", flapping: true }]);
    await alerting.tick(600);
    expect(await alerting.alerts()).toMatchObject([{ state: "resolved" }]);
  });

  it("count a set as a new firing once a poll has stood in for a flapping alarm's clear", async () => {
    const alerting = await startTrapServer();
    for (const values of [{}, CLEAR, {}, CLEAR, {}]) await alerting.trap(values);
    await alerting.tick();
    await alerting.tick();
    await alerting.trap();
    expect(await alerting.alerts()).toMatchObject([{ state: "firing", firings: 4, alarm: { repeats: 0 } }]);
  });

  it("from before a restart of the switch are void", async () => {
    const { clock, network, server, pollAll } = await startWatchedNetwork({ nodes: ["OTTAWA"] });
    await pollAll();
    await sendTrap(
      { host: "127.0.0.1", port: boundTrapPort(server.services) },
      alarmTrap({ componentName: "EM/OTTAWA FS" }),
    );
    await until(async () => expect((await server.get("/alerts?source=trap")).total).toBe(1));
    network.reboot("OTTAWA");
    clock.advance(600_000);
    await pollAll();
    expect((await server.get("/alerts?source=trap")).items).toMatchObject([{ resolution: "clearedByRestart" }]);
  });

  // Elsewhere the system does not say what its socket buffer dropped.
  it.skipIf(!existsSync("/proc/net/udp"))(
    "are all accounted for in a burst of 10,000, which sets off few reads",
    async () => {
      const alerting = await startTrapServer();
      const burst = Array.from({ length: 10_000 }, (_, at) =>
        encodeTrap(alarmTrap({ ...NOT_POLLED, ntpIndex: String(70_000_000 + at) })),
      );
      const began = performance.now();
      await Promise.all(
        burst.map((datagram, at) => alerting.fire(at % 10 === 0 ? datagram.subarray(0, 50) : datagram)),
      );
      await until(async () => expect(await alerting.total()).toBe(10_000));
      const { accepted } = await alerting.counts();
      expect(accepted).toBeGreaterThan(100);
      expect((await alerting.server.get("/alerts?limit=0")).total).toBe(accepted);
      await dispatch(alerting.server);
      expect(await alerting.alerts("grouped=true")).toMatchObject([{ symptomCount: accepted - 1 }]);
      expect(await alerting.polls()).toBeLessThanOrEqual(2 + (performance.now() - began) / 1000);
    },
  );

  it("cannot share a port", async () => {
    const { services } = await startTestServer();
    await expect(startTestServer({ trapPort: boundTrapPort(services) })).rejects.toThrow(
      "it is in use. Choose another with --trap-port.",
    );
  });
});
