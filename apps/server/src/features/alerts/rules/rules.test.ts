import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BUSY_RULE, deleteAllRules, startAlertingServer } from "../testing/alerting-server.ts";
import { DOWN, LOCKED, UP } from "../testing/nodes.ts";

describe("rules", () => {
  it("refuses nonsense, and names the field", async () => {
    const { server, rules, alpha } = await startAlertingServer({ rules: [BUSY_RULE] });
    const state = { metric: "trunk.health", comparison: "==", threshold: "down", clearThreshold: null };
    const narrow = { overrides: rules[0].id, scope: { switchIds: [alpha.id] } };
    for (const [field, change] of [
      ["clearThreshold", { clearThreshold: 85 }],
      ["clearThreshold", { comparison: "<" }],
      ["clearThreshold", { comparison: "==" }],
      ["threshold", { threshold: "high" }],
      ["threshold", { threshold: -5, clearThreshold: null }],
      ["threshold", { ...state, threshold: "broken" }],
      ["comparison", { ...state, comparison: ">" }],
      ["metric", { metric: "trunk.colour" }],
      ["forSeconds", { forSeconds: -1 }],
      ["name", { name: " " }],
      ["runbookUrl", { runbookUrl: "javascript:alert(1)" }],
      ["scope", { scope: { switchIds: ["none"] } }],
      ["scope", { overrides: rules[0].id }],
      ["overrides", { ...narrow, ...state }],
      ["overrides", { ...narrow, overrides: "none" }],
    ]) {
      const reply = await server.request("POST", "/alert-rules", { ...BUSY_RULE, ...change });
      expect([change, reply.statusCode, reply.json().errors?.[0].field]).toEqual([change, 400, field]);
    }
    const patched = await server.request("PATCH", `/alert-rules/${rules[0].id}`, { threshold: 60 });
    expect(patched.json().errors).toEqual([
      { field: "clearThreshold", message: "It fires above 60, so it must clear at 60 or less" },
    ]);
    expect((await server.get("/alert-rules")).items).toEqual(rules);
  });

  it("lets the narrowest of a rule and its overrides watch each component", async () => {
    const alerting = await startAlertingServer({ names: ["ALPHA", "BRAVO"], rules: [BUSY_RULE] });
    const [[alpha, bravo], [wide]] = [alerting.nodes, alerting.rules];
    for (const node of alerting.nodes)
      for (const name of ["Trk/1", "Trk/10"]) node.set(name, { ...UP, Utilization: 90 });
    const firing = async () =>
      (await alerting.alerts("state=firing")).map((a) => `${a.name} ${a.switchName} ${a.component}`).sort();
    await alerting.tick();
    const lax = await alerting.addRule({
      ...BUSY_RULE,
      name: "Lax",
      threshold: 95,
      overrides: wide.id,
      scope: { switchIds: [alpha.id] },
    });
    const components = [{ switchId: alpha.id, name: "trk/1" }];
    await alerting.addRule({ ...BUSY_RULE, name: "Strict", overrides: lax.id, scope: { components } });
    await alerting.tick();
    expect(await firing()).toEqual(["Busy BRAVO Trk/1", "Busy BRAVO Trk/10", "Strict ALPHA Trk/1"]);
    const inForce = async ({ id }, name) =>
      (await alerting.server.get(`/alert-rules?switchId=${id}&component=${name}`)).items.map((rule) => rule.name);
    expect([await inForce(alpha, "Trk/1"), await inForce(alpha, "Trk/10"), await inForce(bravo, "Trk/1")]).toEqual([
      ["Strict"],
      ["Lax"],
      ["Busy"],
    ]);

    await alerting.server.call("DELETE", `/alert-rules/${lax.id}`);
    await alerting.tick();
    expect(await firing()).toEqual([
      "Busy ALPHA Trk/10",
      "Busy BRAVO Trk/1",
      "Busy BRAVO Trk/10",
      "Strict ALPHA Trk/1",
    ]);
  });

  it("follows tags, and does not widen when the only switch in its scope is removed", async () => {
    const alerting = await startAlertingServer({
      names: ["ALPHA", "BRAVO"],
      rules: [{ ...BUSY_RULE, scope: { tags: ["core"] } }],
    });
    const [alpha, bravo] = alerting.nodes;
    await alerting.addRule({ ...BUSY_RULE, name: "Bravo's", scope: { switchIds: [bravo.id] } });
    await alerting.server.call("DELETE", `/switches/${alerting.nodes.pop().id}`);
    await alerting.play(90);
    expect(await alerting.alerts()).toEqual([]);
    await alerting.server.call("PATCH", `/switches/${alpha.id}`, { tags: ["core"] });
    await alerting.tick();
    expect(await alerting.alerts()).toMatchObject([{ name: "Busy" }]);
  });

  it("gives an install of the first release the line, shelf and service defaults once", async () => {
    const alerting = await startAlertingServer({ rules: [] });
    await alerting.server.services.db.deleteFrom("settings").where("name", "=", "default-alert-rules-2").execute();
    await alerting.crash();
    const gained = (await alerting.server.get("/alert-rules")).items;
    const names = gained.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(["Port down", "Hardware failure", "Service down"]));
    expect(names).not.toContain("Trunk down");
    await alerting.server.call("DELETE", `/alert-rules/${gained[0].id}`);
    await alerting.crash();
    expect((await alerting.server.get("/alert-rules")).items).toEqual(gained.slice(1));
  });

  it("installs the defaults once", async () => {
    const alerting = await startAlertingServer();
    expect((await alerting.server.get("/alert-rules")).items.map(({ name }) => name)).toContain("Switch unreachable");
    await deleteAllRules(alerting.server);
    await alerting.crash();
    expect((await alerting.server.get("/alert-rules")).total).toBe(0);
  });
});

describe("export and import", () => {
  it("reads a file as Windows saves it, and says when it guessed the encoding", async () => {
    const { server } = await startAlertingServer({ rules: [] });
    const text = JSON.stringify(
      { format: "trunkwatch-rules/1", rules: [{ ...BUSY_RULE, name: "Très chargé" }] },
      null,
      2,
    );
    const send = async (bytes, type = "application/json") =>
      (await server.request("POST", "/alert-rules/import?dryRun=true", bytes, { "content-type": type })).json();
    const report = { created: ["Très chargé"], updated: [], unchanged: [] };
    expect(await send(Buffer.from(text, "latin1"))).toEqual({ ...report, warning: expect.stringContaining("1252") });
    expect(await send(Buffer.from(`\ufeff${text}`, "utf16le"), "application/octet-stream")).toEqual(report);
    expect(await send(Buffer.from(`\ufeff${text}`))).toEqual(report);
    expect((await send(Buffer.from(text.replace('/1",', '/1"')))).detail).toContain("on line 3");
  });

  it("carries scopes and overrides to another installation, and adds nothing the second time", async () => {
    const [here, there] = [await startAlertingServer({ rules: [BUSY_RULE] }), await startAlertingServer({ rules: [] })];
    await here.addRule({
      ...BUSY_RULE,
      name: "Lax",
      overrides: here.rules[0].id,
      scope: { switchIds: [here.alpha.id] },
    });
    await here.tick();
    const file = await here.server.get("/alert-rules/export");

    const early = await there.server.request("POST", "/alert-rules/import", file);
    expect(early.json().detail).toContain("There is no switch named ALPHA here");
    await there.tick();
    expect((await there.server.call("POST", "/alert-rules/import?dryRun=true", file)).created).toHaveLength(2);
    expect((await there.server.get("/alert-rules")).total).toBe(0);

    await there.server.call("POST", "/alert-rules/import", file);
    const [busy, lax] = (await there.server.get("/alert-rules")).items;
    expect(lax).toMatchObject({ overrides: busy.id, scope: { switchIds: [there.alpha.id] } });
    file.rules.find(({ name }) => name === "Lax").threshold = 99;
    expect(await there.server.call("POST", "/alert-rules/import", file)).toEqual({
      created: [],
      updated: ["Lax"],
      unchanged: ["Busy"],
    });
  });

  it("takes its own export after a switch in a scope was removed", async () => {
    const { server, addRule, alpha } = await startAlertingServer({ rules: [] });
    await addRule({ ...BUSY_RULE, scope: { switchIds: [alpha.id] } });
    await server.call("DELETE", `/switches/${alpha.id}`);
    const file = await server.get("/alert-rules/export");
    expect((await server.call("POST", "/alert-rules/import", file)).unchanged).toEqual(["Busy"]);
  });
});

describe("the preview", () => {
  const preview = (alerting, rule) => alerting.server.call("POST", "/alert-rules/preview", { rule });

  it("says what would fire now, and how often it would have", async () => {
    const alerting = await startAlertingServer({ rules: [] });
    await alerting.play(79, 81, 79, 81, 10, ...Array(11).fill(10), 95);
    const { components, now, history } = await preview(alerting, BUSY_RULE);
    expect(components).toBe(1);
    expect(now).toMatchObject({ total: 1, items: [{ component: "Trk/10", value: "95%" }] });
    expect(history).toMatchObject({
      alerts: 2,
      firingSeconds: 180,
      replayed: 1,
      samples: 17,
      noisiest: [{ alerts: 2 }],
    });
    expect(history.extreme.slice(0, 5)).toEqual([79, 81, 79, 81, 10]);
    expect(history.firing.slice(0, 5)).toEqual([0, 1, 1, 1, 0]);
    expect(await alerting.alerts()).toEqual([]);
  });

  it("draws evenly spaced samples as one line, and a break in them as a gap", async () => {
    const alerting = await startAlertingServer({ rules: [] });
    for (const minutes of [1, 2, 2, 2, 4]) await alerting.tick(minutes * 60);
    const { extreme } = (await preview(alerting, BUSY_RULE)).history;
    expect(extreme.map((value) => (value === null ? " " : "-")).join("")).toBe("- -----   -");
  });

  it("agrees with what the same rules did, before and after the history is packed", async () => {
    const rules = [
      BUSY_RULE,
      { ...BUSY_RULE, name: "Slow", forSeconds: 240 },
      { name: "Down", metric: "trunk.health", comparison: "!=", threshold: "up", severity: "major" },
    ];
    const alerting = await startAlertingServer({ rules });
    const steps = fc.tuple(
      fc.constantFrom(10, 10, 75, 90, 90, undefined, UP, UP, UP, DOWN, LOCKED),
      fc.constantFrom(1, 1, 12),
    );
    for (const [step, minutes] of fc.sample(steps, { seed: 5, numRuns: 120 })) {
      alerting.clock.advance((minutes - 1) * 60_000);
      await alerting.play(step);
    }
    for (const packed of [false, true]) {
      if (packed) await alerting.server.runJob("history");
      for (const [at, rule] of rules.entries()) {
        const { total } = await alerting.server.get(
          `/alerts?ruleId=${alerting.rules[at].id}&state=firing&state=resolved`,
        );
        expect(total).toBeGreaterThan(1);
        expect((await preview(alerting, rule)).history.alerts).toBe(total);
      }
    }
  });

  it("stops at its limit, and says how far it came", async () => {
    const alerting = await startAlertingServer({ rules: [] });
    await alerting.server.call("PATCH", `/switches/${alerting.alpha.id}`, { pollSeconds: 5 });
    for (let number = 100; number < 200; number++) alerting.alpha.set(`Trk/${number}`, { ...UP, Utilization: 90 });
    await alerting.tick();
    await alerting.tick(6 * 86_400);
    const { components, now, history } = await alerting.server.call("POST", "/alert-rules/preview", {
      rule: BUSY_RULE,
      hours: 168,
    });
    expect([components, now.total, history.replayed]).toEqual([101, 100, 19]);
  });
});
