import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { describe, expect, it, vi } from "vitest";
import { ON_POSTGRES, startTestServer } from "../../../testing/server.ts";
import { addWebhook, dispatch, startAlertingServer } from "../testing/alerting-server.ts";
import { DOWN, UP } from "../testing/nodes.ts";
import { startMailServer, startWebhook } from "../testing/receivers.ts";
import { acknowledgeAll, label, mailbox, RULE, startBusyServer, statuses } from "./testing/setup.ts";

describe("messages", () => {
  it("say what, where, since when and the value, and link to the page", async () => {
    const alerting = await startBusyServer();
    const [json, slack] = [
      await addWebhook(alerting.server),
      await addWebhook(alerting.server, {}, { format: "slack" }),
    ];
    await label(alerting, "Bank <!channel> & co");
    await alerting.play(91);
    const [{ id }] = await alerting.alerts();
    const url = `https://noc.example/alerts/${id}`;
    expect(json.bodies).toMatchObject([
      {
        status: "firing",
        alerts: [
          {
            id,
            url,
            name: "Busy",
            switchName: "ALPHA",
            component: "Trk/10",
            label: "Bank <!channel> & co",
            value: 91,
            startedAt: "2026-03-02T12:01:00.000Z",
          },
        ],
      },
    ]);
    expect(slack.bodies[0].text.split("\n")).toEqual([
      "[MAJOR] Busy: ALPHA Trk/10 (Bank &lt;!channel&gt; &amp; co)",
      "",
      `<${url}|Busy: ALPHA Trk/10 (Bank &lt;!channel&gt; &amp; co)>`,
      "Utilization 91% (threshold 80%, clears at 72%)",
      "Since 2026-03-02 12:01:00 UTC",
      "Move some paths.",
      "Runbook: https://wiki.example/busy",
    ]);
  });

  it("link to the listening address where no public one is set", async () => {
    const alerting = await startAlertingServer({ rules: [RULE] });
    const [url, hook] = [await alerting.server.listen(), await addWebhook(alerting.server)];
    await alerting.play(91);
    expect(hook.bodies[0].url).toBe(`${url}/alerts`);
  });

  it("keep an alert alive in Alertmanager, under the same labels until it ends", async () => {
    const alerting = await startBusyServer();
    const hook = await addWebhook(alerting.server, {}, { format: "alertmanager" });
    await alerting.play(91);
    await acknowledgeAll(alerting);
    await alerting.server.call("PATCH", `/alert-rules/${alerting.rules[0].id}`, { name: "Renamed" });
    await alerting.tick(900);
    await alerting.play(10);
    const [[fired], [refreshed], [ended]] = hook.bodies;
    expect(hook.requests[0].url).toBe("/api/v2/alerts");
    expect(fired).toMatchObject({
      labels: { alertname: "Busy", severity: "major", switch: "ALPHA" },
      startsAt: "2026-03-02T12:01:00.000Z",
    });
    expect([refreshed.labels, ended.labels]).toEqual([fired.labels, fired.labels]);
    expect([refreshed.endsAt, ended.endsAt]).toEqual(["2026-03-03T12:16:00.000Z", "2026-03-02T12:17:00.000Z"]);
  });

  it("lead with the outage, even where something else is graver", async () => {
    const down = { name: "Trunk down", metric: "trunk.health", comparison: "==", threshold: "down", severity: "major" };
    const alerting = await startBusyServer({ rules: [{ ...RULE, severity: "critical" }, down] });
    const hook = await addWebhook(alerting.server);
    alerting.alpha.set("Trk/11", DOWN);
    await alerting.play(91);
    expect(hook.titles()).toEqual(["[CRITICAL] Trunk down: ALPHA Trk/11, and 1 more"]);
  });

  it("go by mail", async () => {
    const [alerting, { port, mails }] = [await startBusyServer(), await startMailServer("hunter22")];
    const destination = mailbox(port, { to: ["duty@noc.example", "nobody@noc.example"] });
    await alerting.server.call("POST", "/channels", { name: "Mail", groupSeconds: 0, destination });
    await alerting.play(91, 10);
    expect(mails.map(({ to }) => to)).toEqual([["duty@noc.example"], ["duty@noc.example"]]);
    expect(mails[0].raw).toMatch(
      /Subject: \[MAJOR\] Busy: ALPHA Trk\/10\r\n.*Utilization 91%.*https:\/\/noc.example\/alerts\//s,
    );
    expect(mails[1].raw).toContain("Recovered, now 10%");
    expect((await alerting.server.get("/deliveries")).items[0]).toMatchObject({
      status: "sent",
      error: "Sent, but not to nobody@noc.example",
    });
  });
});

describe("routing", () => {
  it("goes by severity and scope, and a recovery follows its firing whatever has changed", async () => {
    const alerting = await startBusyServer();
    const others = [{ severities: ["critical"] }, { scope: { tags: ["west"] } }, { enabled: false }];
    const hooks = [];
    for (const routing of [{ severities: ["major"] }, ...others])
      hooks.push(await addWebhook(alerting.server, routing));
    await alerting.play(91);
    const change = {
      name: "Hook",
      enabled: false,
      severities: ["warning"],
      groupSeconds: 0,
      destination: { type: "webhook" },
    };
    await alerting.server.call("PUT", `/channels/${hooks[0].id}`, change);
    await alerting.play(10);
    expect(hooks.map(statuses)).toEqual([["firing", "resolved"], [], [], []]);
  });

  it("gathers what fires within the wait into one message", async () => {
    const alerting = await startBusyServer();
    const hook = await addWebhook(alerting.server, { groupSeconds: 90 });
    await alerting.play(91);
    alerting.alpha.set("Trk/11", { ...UP, Utilization: 95 });
    await alerting.tick();
    expect(hook.bodies).toEqual([]);
    await alerting.tick(30, []);
    expect(hook.bodies).toMatchObject([{ title: expect.stringContaining("and 1 more"), alerts: [{}, {}] }]);
  });

  it("escalates what stays unacknowledged, and tells that channel nothing of the rest", async () => {
    const alerting = await startBusyServer();
    const [first, second] = [
      await addWebhook(alerting.server),
      await addWebhook(alerting.server, { escalateAfterMinutes: 2 }),
    ];
    await alerting.play(91, 91);
    await acknowledgeAll(alerting);
    await alerting.play(91, 91, 10);
    await alerting.tick(3600);
    await alerting.play(91, 91);
    expect([statuses(first), statuses(second)]).toEqual([["firing", "resolved", "firing"], []]);
    await alerting.play(91);
    await acknowledgeAll(alerting);
    await alerting.play(10);
    expect(statuses(second)).toEqual(["firing", "resolved"]);
  });

  it("tells of each rise in severity, acknowledged or not, and again after a lull", async () => {
    const alerting = await startBusyServer({
      rules: [RULE, { ...RULE, name: "Full", threshold: 95, clearThreshold: 90, severity: "critical" }],
    });
    const hook = await addWebhook(alerting.server);
    await alerting.play(85);
    await acknowledgeAll(alerting);
    await alerting.play(99, 85);
    await alerting.tick(3600);
    await alerting.play(99);
    expect(hook.bodies.filter(({ status }) => status === "firing").map(({ severity }) => severity)).toEqual([
      "major",
      "critical",
      "critical",
    ]);
  });

  it("is quiet about a paused switch, in Alertmanager too, until it resumes", async () => {
    const alerting = await startBusyServer();
    const hook = await addWebhook(alerting.server, { reminderMinutes: 1 });
    const alertmanager = await addWebhook(alerting.server, {}, { format: "alertmanager" });
    const pause = (paused) => alerting.server.call("PATCH", `/switches/${alerting.alpha.id}`, { paused });
    const isFiring = () => Date.parse(alertmanager.bodies.at(-1)[0].endsAt) > alerting.clock.now();
    await alerting.play(91);
    await pause(true);
    await alerting.tick(1000, []);
    expect([statuses(hook), isFiring()]).toEqual([["firing"], false]);
    await pause(false);
    await alerting.tick();
    expect([statuses(hook), isFiring()]).toEqual([["firing", "reminder"], true]);
  });

  it("reminds until the alert is acknowledged", async () => {
    const alerting = await startBusyServer();
    const hook = await addWebhook(alerting.server, { reminderMinutes: 2 });
    await alerting.play(91, 91, 91, 91, 91);
    await acknowledgeAll(alerting);
    await alerting.play(91, 91, 91);
    expect(statuses(hook)).toEqual(["firing", "reminder", "reminder"]);
  });
});

describe("the outbox", () => {
  it("backs off from a dead receiver, and delivers in order after a crash", async () => {
    const alerting = await startBusyServer();
    const hook = await addWebhook(alerting.server);
    hook.status = 503;
    await alerting.play(91);
    const attempts = [];
    for (const seconds of [4, 1, 9, 1]) {
      await alerting.tick(seconds, []);
      attempts.push(hook.attempts);
    }
    expect(attempts).toEqual([1, 2, 2, 3]);
    await alerting.play(10);
    expect((await alerting.server.get("/channels")).items).toMatchObject([
      { waiting: 2, lastError: "The receiver answered 503 Service Unavailable" },
    ]);
    expect(await alerting.server.get("/alerts/summary")).toMatchObject({ channels: 1, failingChannels: 1 });

    await alerting.crash();
    hook.status = 200;
    await alerting.tick(300);
    await alerting.tick(300);
    expect(statuses(hook)).toEqual(["firing", "resolved"]);
    expect((await alerting.server.get("/deliveries")).items).toMatchObject([
      { status: "sent", attempts: 1 },
      { status: "sent", attempts: 5 },
    ]);
  });

  it("sets aside a message that the receiver refuses, until it is sent again by hand", async () => {
    const alerting = await startBusyServer();
    const hook = await addWebhook(alerting.server);
    hook.status = 400;
    await alerting.play(91, 91, 91, 91);
    const [refused] = (await alerting.server.get("/deliveries")).items;
    expect(refused).toMatchObject({ status: "refused", attempts: 3 });
    expect((await alerting.server.get("/channels")).items).toMatchObject([
      { waiting: 0, lastError: expect.stringContaining("400") },
    ]);
    expect((await alerting.server.get("/alerts/summary")).failingChannels).toBe(1);
    hook.status = 200;
    await alerting.server.call("POST", `/deliveries/${refused.id}/retry`);
    await dispatch(alerting.server);
    expect(hook.requests[0].headers["idempotency-key"]).toBe(refused.id);
    expect((await alerting.server.get("/alerts/summary")).failingChannels).toBe(0);
  });

  it("does not send a refused firing after its recovery", async () => {
    const alerting = await startBusyServer();
    const hook = await addWebhook(alerting.server);
    hook.status = 400;
    await alerting.play(91, 91, 91, 91);
    hook.status = 200;
    await alerting.play(10);
    const [refused] = (await alerting.server.get("/deliveries?status=refused")).items;
    expect((await alerting.server.request("POST", `/deliveries/${refused.id}/retry`)).statusCode).toBe(409);
    await dispatch(alerting.server);
    expect(statuses(hook)).toEqual(["resolved"]);
    expect((await alerting.server.get("/alerts/summary")).failingChannels).toBe(0);
  });

  it.skipIf(ON_POSTGRES)("sends a message once though the database cannot note that it went", async () => {
    const alerting = await startBusyServer();
    const hook = await addWebhook(alerting.server);
    hook.status = 503;
    await alerting.play(91);
    hook.status = 200;
    await sql`pragma query_only = on`.execute(alerting.server.services.db);
    for (let pass = 0; pass < 3; pass++) await alerting.tick(60, []);
    await sql`pragma query_only = off`.execute(alerting.server.services.db);
    await alerting.tick(60, []);
    expect(statuses(hook)).toEqual(["firing"]);
    expect((await alerting.server.get("/deliveries")).items).toMatchObject([{ status: "sent", attempts: 2 }]);
  });

  it("lets no hanging receiver delay another", async () => {
    const alerting = await startBusyServer();
    const [hanging, working] = [await addWebhook(alerting.server), await addWebhook(alerting.server)];
    hanging.status = 0;
    alerting.alpha.set("Trk/10", { Utilization: 91 });
    alerting.server.startWork();
    await vi.waitFor(() => expect([hanging.attempts, working.attempts]).toEqual([1, 1]), 60_000);
    expect((await alerting.server.get(`/deliveries?channelId=${hanging.id}`)).items).toMatchObject([{ attempts: 0 }]);
  });
});

it.runIf(ON_POSTGRES)("two servers on one database send each notification once", async () => {
  const alerting = await startBusyServer();
  const other = await startTestServer({ dataDir: alerting.server.settings.dataDir }, { clock: alerting.clock });
  const hook = await addWebhook(alerting.server);
  for (const server of [alerting.server, other]) server.startWork();
  for (const [Utilization, server, told] of [
    [91, other, 1],
    [10, alerting.server, 2],
  ]) {
    alerting.alpha.set("Trk/10", { Utilization });
    await server.poll(alerting.alpha.id);
    await vi.waitFor(() => expect(hook.bodies.length).toBeGreaterThanOrEqual(told), 60_000);
  }
  await vi.waitFor(async () => expect((await other.get("/deliveries?status=waiting")).total).toBe(0), 60_000);
  expect(statuses(hook)).toEqual(["firing", "resolved"]);
});

describe("channels", () => {
  it("can be tested before they are saved, and say what went wrong", async () => {
    const [{ server }, hook, { port, mails }] = [
      await startBusyServer(),
      await startWebhook(),
      await startMailServer("hunter22"),
    ];
    const test = (destination) => server.call("POST", "/channels/test", { destination });
    expect(await test({ type: "webhook", url: hook.url.replace("//", "//noc:p%40ss@") })).toEqual({
      ok: true,
      error: null,
    });
    expect(hook.bodies).toMatchObject([{ status: "test", title: "[TEST] Test message: Trunkwatch" }]);
    expect(hook.requests[0].headers.authorization).toBe(`Basic ${btoa("noc:p@ss")}`);
    hook.status = 302;
    expect((await test({ type: "webhook", url: hook.url })).error).toContain("redirects are not followed");
    expect((await test(mailbox(port, { password: "wrong" }))).error).toBe(
      "The mail server refused the user or password",
    );
    expect((await test(mailbox(port, { security: "starttls" }))).error).toContain("STARTTLS");
    expect(mails).toEqual([]);
  });

  it("keep their secrets out of replies and files, and away from a new address", async () => {
    const [alerting, hook] = [await startBusyServer(), await startWebhook()];
    const { server } = alerting;
    hook.status = 500;
    const webhook = { type: "webhook", url: `${hook.url}/hunter22`, authorization: "Bearer hunter22" };
    const mail = mailbox((await startMailServer("another")).port);
    const added = [];
    for (const destination of [webhook, mail])
      added.push(await server.call("POST", "/channels", { name: "C", groupSeconds: 0, destination }));
    await alerting.play(91);
    const replies = [
      added,
      await server.get("/channels"),
      await server.get("/deliveries"),
      await server.call("POST", "/channels/test", { channelId: added[0].id }),
    ];
    expect(JSON.stringify(replies)).not.toContain("hunter22");
    const { dataDir } = server.settings;
    for (const file of readdirSync(dataDir))
      expect(readFileSync(join(dataDir, file), "latin1")).not.toContain("hunter22");

    for (const [at, destination, field] of [
      [0, { type: "webhook", url: `${hook.url}/elsewhere` }, "destination.authorization"],
      [1, { ...mail, host: "localhost", password: undefined }, "destination.password"],
    ]) {
      const reply = await server.request("PUT", `/channels/${added[at].id}`, { name: "C", destination });
      expect(reply.json().errors).toMatchObject([{ field }]);
    }
    hook.status = 200;
    await server.call("PUT", `/channels/${added[0].id}`, { name: "Renamed", destination: { type: "webhook" } });
    await dispatch(server);
    expect([hook.requests[0].url, hook.requests[0].headers.authorization]).toEqual(["/hunter22", "Bearer hunter22"]);
  });
});
