import { sql } from "kysely";
import { expect, test } from "vitest";
import { operation } from "../../../platform/http/api.ts";
import { startWatchedNetwork } from "../../../testing/network.ts";
import { fakeClock, startTestServer } from "../../../testing/server.ts";
import { browserAt, PASSWORD, signedIn } from "../testing/people.ts";
import { insertEntry } from "./store.ts";

const RULE = {
  name: "Busy",
  metric: "trunk.utilizationPercent",
  comparison: ">",
  threshold: 80,
  forSeconds: 0,
  severity: "major",
};

/** Oldest first. */
async function linesOf(server) {
  const { items } = await server.get("/audit-log");
  return items
    .reverse()
    .map(({ actor, action, subject, details }) => [actor, action, subject, details].filter(Boolean).join(" | "));
}

test("a change says who, when, from where and what, and keeps the name of what is gone", async () => {
  const server = await startTestServer({}, { clock: fakeClock("2026-03-02T12:00:00Z") });
  await server.call("POST", "/users", { name: "noc", role: "admin", password: PASSWORD });
  const user = browserAt(server, "127.0.0.9");
  await user.signIn("noc", "wrong");
  await user.signIn(PASSWORD, "noc");
  await user.signIn("noc");
  const { id } = (
    await user.send("POST", "/switches", { host: "127.0.0.1", port: 9, community: "c1", name: "Regina" })
  ).json();
  await user.send("PATCH", `/switches/${id}`, { pollSeconds: 30, paused: true, retries: 2, community: "c2" });
  await user.send("PUT", "/labels", { switchId: id, component: "Trk/10", label: "To the coast" });
  await user.send("DELETE", `/switches/${id}`);
  await user.send("PUT", "/auth/password", { currentPassword: PASSWORD, password: "another long one" });
  await user.send("POST", "/auth/sign-out");

  expect(await linesOf(server)).toEqual([
    "admin token | Add a user | noc | role: admin",
    "noc | Sign-in refused | wrong password",
    "unknown user | Sign-in refused",
    "noc | Sign in",
    "noc | Add a switch | Regina | host: 127.0.0.1; port: 9",
    "noc | Change, pause or resume a switch | Regina | community set; poll seconds: 60 → 30; paused: no → yes",
    "noc | Set or remove a component's label and note | Regina Trk/10 | label: To the coast",
    "noc | Remove a switch and its history | Regina",
    "noc | Change own password",
    "noc | Sign out",
  ]);
  expect((await server.get("/audit-log?q=remove+history")).items).toMatchObject([
    { at: "2026-03-02T12:00:00.000Z", address: "127.0.0.9", request: `DELETE /api/v1/switches/${id}` },
  ]);
});

test("rules and alerts are named, and questions, trials and refusals are left out", async () => {
  const { server, ids, clock, pollAll } = await startWatchedNetwork({ nodes: ["REGINA"] });
  const rule = await server.call("POST", "/alert-rules", RULE);
  await server.call("PATCH", `/alert-rules/${rule.id}`, { threshold: 0, comparison: ">=" });
  await pollAll();
  clock.advance(60_000);
  await pollAll();
  const [alert] = (await server.get(`/alerts?state=firing&ruleId=${rule.id}`)).items;
  await server.call("POST", "/alerts/acknowledge", { ids: [alert.id] });
  const file = await server.get("/alert-rules/export");
  await server.call("POST", "/alert-rules/import", file);

  await server.call("POST", "/alert-rules/import?dryRun=true", file);
  await server.call("POST", "/alert-rules/preview", { rule: RULE });
  await server.call("POST", `/switches/${ids.REGINA}/test`, {});
  await server.call("POST", "/planning/failure", { nodes: ["REGINA"] });
  await server.request("POST", "/alert-rules", {});
  await server.request("DELETE", "/walls/none");
  await browserAt(server).send("POST", "/auth/sign-out");

  expect((await linesOf(server)).slice(1)).toEqual([
    expect.stringMatching(/Add an alert rule \| Busy \| .*threshold: 80/),
    expect.stringMatching(/\| Busy \| .*threshold: 80 → 0/),
    `admin token | Acknowledge alerts | REGINA ${alert.component}: Busy | changed: 1`,
    expect.stringMatching(/\| created: 0; updated: 0; unchanged: \d+$/),
  ]);
});

test("a new route is audited without asking, and its secrets are not", async () => {
  const routes = (api) =>
    void api.post("/kettles", operation("operator", "Add a kettle", {}), () => ({
      name: "Blue",
      litres: 2,
      key: "handed over",
    }));
  const server = await startTestServer({}, { extraFeatures: [() => ({ routes })] });
  await server.call("POST", "/kettles", { name: "Blue", litres: 2, pin: "sent in" });
  expect(await linesOf(server)).toEqual(["admin token | Add a kettle | Blue | litres: 2"]);
});

test("an entry that cannot be stored is written once it can be", async () => {
  const server = await startTestServer();
  await sql`alter table audit_log rename to away`.execute(server.services.db);
  await server.call("POST", "/walls", { name: "NOC" });
  await sql`alter table away rename to audit_log`.execute(server.services.db);
  await expect
    .poll(async () => (await server.get("/audit-log")).items, { timeout: 60_000 })
    .toMatchObject([{ subject: "NOC" }]);
});

test("the log is paged, searched and exported whole", async () => {
  const server = await startTestServer();
  await server.services.db.transaction().execute(async (transaction) => {
    for (let n = 0; n < 1200; n++)
      await insertEntry(transaction, { at: 1000, actor: "a", action: "Old", subject: `n${n}` });
  });
  const user = await signedIn(server, "operator");
  await user.send("POST", "/walls", { name: "=ÉTÉ 100%" });
  const totalOf = async (query) => (await server.get(`/audit-log?${query}`)).total;
  expect([await totalOf("q=%C3%A9t%C3%A9+OPERATOR"), await totalOf("q=%25"), await totalOf("q=n_")]).toEqual([1, 1, 0]);
  expect([await totalOf("from=2000-01-01T00:00:00Z"), await totalOf("to=2000-01-01T00:00:00Z")]).toEqual([3, 1200]);
  expect((await server.get("/audit-log?offset=4&limit=2")).items.map(({ subject }) => subject)).toEqual([
    "n1198",
    "n1197",
  ]);

  const lines = (await server.request("GET", "/audit-log.csv")).body.trim().split("\r\n");
  expect([lines.length, new Set(lines).size]).toEqual([1204, 1204]);
  expect(lines[1]).toContain(",'=ÉTÉ 100%,");
});
