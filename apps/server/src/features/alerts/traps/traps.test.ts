import { existsSync } from "node:fs";
import { encodeTrap, sendTrap } from "@trunkwatch/simulator/agent";
import { describe, expect, it } from "vitest";
import { startWatchedNetwork } from "../../../testing/network.ts";
import { startTestServer } from "../../../testing/server.ts";
import { addWebhook, dispatch } from "../testing/alerting-server.ts";
import { alarmTrap, DOWN, UP } from "../testing/nodes.ts";
import { boundTrapPort } from "./index.ts";
import { CLEAR, NOT_POLLED, startTrapServer, until } from "./testing/trap-server.ts";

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
        name: "Loss of signal (LOS)",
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
    await alerting.deliver(encodeTrap({ ...alarmTrap(), generic: 4, varbinds: [] }));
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
      await Promise.all(burst.map((datagram, at) => alerting.fire(at % 5 === 0 ? datagram : datagram.subarray(0, -1))));
      await until(async () => expect(await alerting.total()).toBe(10_000));
      const { accepted } = await alerting.counts();
      expect(accepted).toBeGreaterThan(20);
      expect((await alerting.server.get("/alerts?limit=0")).total).toBe(accepted);
      await dispatch(alerting.server);
      expect(await alerting.alerts("grouped=true")).toMatchObject([{ symptomCount: accepted - 1 }]);
      expect(await alerting.polls()).toBeLessThanOrEqual(2 + (performance.now() - began) / 1000);
    },
  );

  it("attach to the port, group or shelf of the part that they name, and clear one by one", async () => {
    const alerting = await startTrapServer();
    const components = [
      "Lp/3 Sonet/0",
      "Lp/3 Sonet/0 Path/0",
      "Lp/4 E1/0",
      "Lp/4 E1/0 Chan/1",
      "Lp/4 E1/0 Chan/2",
      "Lp/4 Ima/0",
      "Shelf",
    ];
    for (const component of components) alerting.alpha.set(component, component === "Shelf" ? {} : DOWN);
    await alerting.tick();
    const on = (name, more) =>
      alerting.trap({ componentName: `EM/ALPHA ${name.toUpperCase()}`, commentData: "Bad", ...more });
    for (const name of ["Lp/3 Sonet/0", "Lp/3 Sonet/0 Path/0", "Lp/4 E1/0 Chan/1", "Lp/4 Ima/0 Lk/1", "Shelf Bus/x"])
      await on(name);
    const firing = async () =>
      (await alerting.alerts("state=firing"))
        .map(({ kind, component, summary }) => `${kind} | ${component} | ${summary}`)
        .sort();
    const all = [
      "imaGroup | Lp/4 Ima/0 | Lp/4 Ima/0 Lk/1: Bad",
      "null | Lp/4 E1/0 Chan/1 | Bad",
      "port | Lp/3 Sonet/0 | Bad",
      "port | Lp/3 Sonet/0 | Lp/3 Sonet/0 Path/0: Bad",
      "shelf | Shelf | Shelf Bus/x: Bad",
    ];
    expect(await firing()).toEqual(all);
    await on("Lp/3 Sonet/0 Path/0", CLEAR);
    expect(await firing()).toEqual(all.toSpliced(3, 1));

    for (const component of components.slice(0, 2)) alerting.alpha.set(component, UP);
    await until(async () => {
      await alerting.tick();
      expect(await firing()).toEqual(all.toSpliced(2, 2));
    });
  });

  it("cannot share a port", async () => {
    const { services } = await startTestServer();
    await expect(startTestServer({ trapPort: boundTrapPort(services) })).rejects.toThrow(
      "it is in use. Choose another with --trap-port.",
    );
  });
});
