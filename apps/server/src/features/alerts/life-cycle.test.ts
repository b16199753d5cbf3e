import { describe, expect, it } from "vitest";
import { addWebhook, BUSY_RULE, deleteAllRules, startAlertingServer } from "./testing/alerting-server.ts";
import { DOWN, LOCKED, UP } from "./testing/nodes.ts";

describe("the life cycle", () => {
  it("makes one alert of 79, 81, 79, 81 against 80, and clears it at 72", async () => {
    const alerting = await startAlertingServer({ rules: [BUSY_RULE] });
    const hook = await addWebhook(alerting.server);
    await alerting.play(79, 81, 79, 81);
    expect(await alerting.alerts()).toMatchObject([
      {
        source: "rule",
        ruleId: alerting.rules[0].id,
        switchId: alerting.alpha.id,
        component: "Trk/10",
        state: "firing",
        value: 81,
        startedAt: "2026-03-02T12:02:00.000Z",
      },
    ]);
    await alerting.play(73, 72);
    expect(await alerting.alerts()).toMatchObject([
      { state: "resolved", resolution: "recovered", resolvedAt: "2026-03-02T12:06:00.000Z" },
    ]);
    expect(hook.titles()).toEqual(["[MAJOR] Busy: ALPHA Trk/10", "[RESOLVED] Busy: ALPHA Trk/10"]);
  });

  it("leaves nothing of a pending alert that never fires", async () => {
    const alerting = await startAlertingServer({ rules: [{ ...BUSY_RULE, forSeconds: 120 }] });
    await alerting.play(90, 90);
    expect(await alerting.alerts()).toMatchObject([{ state: "pending" }]);
    await alerting.play(50);
    expect(await alerting.alerts()).toEqual([]);
  });

  it("makes one alert of a flapping trunk, and says so", async () => {
    const alerting = await startAlertingServer();
    const hook = await addWebhook(alerting.server);
    for (let round = 0; round < 8; round++) await alerting.play(DOWN, UP);
    expect(await alerting.alerts()).toMatchObject([
      { name: "Trunk down", state: "firing", flapping: true, firings: 8 },
    ]);
    expect(hook.bodies.map(({ status }) => status)).toEqual(["firing", "resolved", "firing"]);
    await alerting.tick(600);
    expect(await alerting.alerts()).toMatchObject([{ state: "resolved", flapping: true }]);
    expect(hook.bodies.map(({ status }) => status)).toEqual(["firing", "resolved", "firing", "resolved"]);
  });

  it("keeps an alert, marked stale, while its value is missing, its switch silent or its polling paused", async () => {
    const alerting = await startAlertingServer({ rules: [BUSY_RULE] });
    const expectStale = async (stale) =>
      expect(await alerting.alerts()).toMatchObject([{ state: "firing", stale, value: 90 }]);
    await alerting.play(90, undefined);
    await expectStale(true);
    await alerting.play(90);
    await expectStale(false);
    alerting.alpha.agent.setSilent(true);
    await alerting.play(10);
    await expectStale(true);
    alerting.alpha.agent.setSilent(false);
    await alerting.play(90);
    await alerting.server.call("PATCH", `/switches/${alerting.alpha.id}`, { paused: true });
    await expectStale(true);
  });

  it("keeps state, acknowledgement and pending time through a crash, and tells nobody again", async () => {
    const alerting = await startAlertingServer({
      rules: [BUSY_RULE, { ...BUSY_RULE, name: "Slow", severity: "minor", forSeconds: 180 }],
    });
    const hook = await addWebhook(alerting.server);
    await alerting.play(90, 90);
    const [firing, pending] = await alerting.alerts();
    await alerting.server.call("POST", "/alerts/acknowledge", { ids: [firing.id], comment: "On it" });
    await alerting.crash();
    await alerting.tick();
    expect(await alerting.alerts()).toMatchObject([
      { id: firing.id, state: "firing", acknowledged: true, acknowledgement: { comment: "On it" } },
      { id: pending.id, state: "pending", startedAt: pending.startedAt },
    ]);
    expect(hook.titles()).toEqual(["[MAJOR] Busy: ALPHA Trk/10"]);
    await alerting.tick();
    expect(await alerting.alerts("state=firing")).toHaveLength(2);
  });

  it("raises no down alert for a locked component or what rides on it", async () => {
    const alerting = await startAlertingServer({
      rules: ["trunk", "circuit"].map((kind) => ({
        name: kind,
        metric: `${kind}.health`,
        comparison: "!=",
        threshold: "up",
        severity: "major",
      })),
    });
    alerting.alpha.set("AtmIf/31", LOCKED);
    alerting.alpha.set("AtmIf/31 Vcc/0.32", DOWN);
    await alerting.play(LOCKED);
    expect(await alerting.alerts()).toEqual([]);
    await alerting.play(DOWN, LOCKED);
    expect(await alerting.alerts()).toMatchObject([{ component: "Trk/10", state: "resolved", resolution: "locked" }]);
  });

  it("resolves when its rule, component or switch no longer supports it, says why, and sends the recovery", async () => {
    const alerting = await startAlertingServer({ rules: [] });
    const { server, alpha } = alerting;
    const hook = await addWebhook(server);
    const edit = (patch) => (rule) => server.call("PATCH", `/alert-rules/${rule.id}`, patch);
    async function removeTrunk() {
      alpha.remove("Trk/10");
      await alerting.tick();
    }
    for (const [resolution, act] of [
      ["ruleChanged", edit({ enabled: false })],
      ["ruleChanged", edit({ threshold: 95 })],
      ["ruleChanged", edit({ metric: "card.cpuPercent" })],
      ["ruleChanged", edit({ scope: { tags: ["core"] } })],
      ["ruleDeleted", (rule) => server.call("DELETE", `/alert-rules/${rule.id}`)],
      ["componentRemoved", removeTrunk],
      ["switchRemoved", () => server.call("DELETE", `/switches/${alpha.id}`)],
    ]) {
      await deleteAllRules(server);
      const rule = await alerting.addRule(BUSY_RULE);
      await alerting.play({ ...UP, Utilization: 90 });
      await act(rule);
      expect(await alerting.alerts(`ruleId=${rule.id}`)).toMatchObject([
        { state: "resolved", resolution, switchName: "ALPHA" },
      ]);
      await alerting.tick(10, []);
      expect(hook.bodies.splice(0).map(({ status }) => status)).toEqual(["firing", "resolved"]);
    }
  });

  it("keeps its identity when its rule is renamed or made graver", async () => {
    const alerting = await startAlertingServer({ rules: [BUSY_RULE] });
    await alerting.play(90);
    const [{ id }] = await alerting.alerts();
    await alerting.server.call("PATCH", `/alert-rules/${alerting.rules[0].id}`, {
      name: "Full",
      severity: "critical",
      threshold: 85,
    });
    expect(await alerting.alerts()).toMatchObject([
      { id, name: "Full", severity: "critical", state: "firing", threshold: 85 },
    ]);
    expect((await alerting.server.get("/alerts/summary")).firing).toMatchObject({ critical: 1, major: 0 });
    await alerting.server.call("PATCH", `/alert-rules/${alerting.rules[0].id}`, { severity: "minor" });
    await alerting.tick();
    expect(await alerting.alerts("grouped=true&severity=minor")).toMatchObject([{ id }]);
  });
});

describe("the console", () => {
  it("acknowledges in bulk, and keeps a timeline", async () => {
    const alerting = await startAlertingServer({ rules: [BUSY_RULE] });
    alerting.alpha.set("Trk/11", { ...UP, Utilization: 99 });
    await alerting.play(90);
    const ids = (await alerting.alerts()).map(({ id }) => id);
    expect(await alerting.server.call("POST", "/alerts/acknowledge", { ids, comment: "Ticket 42" })).toEqual({
      changed: 2,
    });
    expect(await alerting.server.get("/alerts/summary")).toMatchObject({
      firing: { major: 2 },
      unattended: { major: 0 },
    });
    await alerting.server.call("POST", "/alerts/acknowledge", { ids: [ids[1]], comment: "Équipe prévenue" });
    expect(await alerting.alerts(`q=${encodeURIComponent("Équipe")}`)).toMatchObject([{ id: ids[1] }]);
    await alerting.server.call("POST", "/alerts/unacknowledge", { ids: [ids[0]] });
    expect(await alerting.alerts("acknowledged=false")).toMatchObject([{ id: ids[0] }]);
    expect((await alerting.server.get(`/alerts/${ids[0]}/events`)).items).toMatchObject([
      { type: "unacknowledged" },
      { type: "acknowledged", message: "Ticket 42", actor: expect.any(String) },
      { type: "fired" },
    ]);
    expect((await alerting.server.request("POST", "/alerts/clear", { ids })).statusCode).toBe(409);
    expect((await alerting.server.request("POST", "/alerts/acknowledge", { ids: ["none"] })).statusCode).toBe(404);
  });

  it("shows labels, and finds past alerts by word, label, component and time", async () => {
    const alerting = await startAlertingServer({ rules: [BUSY_RULE] });
    alerting.alpha.set("Trk/1", { ...UP, Utilization: 99 });
    await alerting.server.call("PUT", "/labels", {
      switchId: alerting.alpha.id,
      component: "trk/10",
      label: "Église 100%_sure",
    });
    await alerting.play(90, 10, 10);
    const found = async (query) => (await alerting.alerts(query)).map(({ component }) => component);
    expect(await alerting.alerts("state=resolved")).toMatchObject([{ label: "Église 100%_sure" }]);
    expect(await found(`q=${encodeURIComponent("église alpha")}`)).toEqual(["Trk/10"]);
    expect(await found("q=BUSY")).toEqual(["Trk/1", "Trk/10"]);
    expect(await found("q=b_sy")).toEqual([]);
    expect(await found("component=TRK/1")).toEqual(["Trk/1"]);
    expect(await found("from=2026-03-02T12:02:30Z")).toEqual(["Trk/1"]);
    expect(await found("to=2026-03-02T12:00:30Z")).toEqual([]);
    expect(await found("tag=core")).toEqual([]);
  });

  it("forgets resolved alerts with the hourly history", async () => {
    const alerting = await startAlertingServer({ rules: [BUSY_RULE], settings: { hourlyHistoryDays: 10 } });
    alerting.alpha.set("Trk/1", { ...UP, Utilization: 99 });
    await alerting.play(90, 10);
    alerting.clock.advance(11 * 86_400_000);
    await alerting.server.runJob("retention");
    expect(await alerting.alerts()).toMatchObject([{ component: "Trk/1" }]);
  });
});
