import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { describe, expect, it, vi } from "vitest";
import { ON_POSTGRES, startTestServer } from "../../../testing/server.ts";
import { addWebhook, BUSY_RULE, dispatch, openDesk } from "../testing/alerting-server.ts";
import { UP } from "../testing/nodes.ts";
import { startMailServer, startWebhook } from "../testing/receivers.ts";

const RULE = { ...BUSY_RULE, note: "Move some paths.", runbookUrl: "https://wiki.example/busy" };
const busyDesk = () => openDesk({ rules: [RULE], settings: { publicUrl: "https://noc.example/" } });
const statuses = (hook) => hook.bodies.map(({ status }) => status);
const label = (desk, text) =>
  desk.server.call("PUT", "/labels", { switchId: desk.alpha.id, component: "Trk/10", label: text });
const mailbox = (port, more = {}) => ({
  type: "email",
  host: "127.0.0.1",
  port,
  security: "none",
  user: "noc",
  password: "hunter22",
  from: "trunkwatch@noc.example",
  to: ["duty@noc.example"],
  ...more,
});

describe("messages", () => {
  it("say what, where, since when and the value, and link to the page", async () => {
    const desk = await busyDesk();
    const [json, slack] = [await addWebhook(desk.server), await addWebhook(desk.server, {}, { format: "slack" })];
    await label(desk, "Bank <!channel> & co");
    await desk.play(91);
    const [{ id }] = await desk.alerts();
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
    const desk = await openDesk({ rules: [RULE] });
    const [url, hook] = [await desk.server.listen(), await addWebhook(desk.server)];
    await desk.play(91);
    expect(hook.bodies[0].url).toBe(`${url}/alerts`);
  });

  it("keep an alert alive in Alertmanager, under the same labels until it ends", async () => {
    const desk = await busyDesk();
    const hook = await addWebhook(desk.server, {}, { format: "alertmanager" });
    await desk.play(91);
    await desk.server.call("POST", "/alerts/acknowledge", { ids: [(await desk.alerts())[0].id] });
    await desk.server.call("PATCH", `/alert-rules/${desk.rules[0].id}`, { name: "Renamed" });
    await desk.tick(900);
    await desk.play(10);
    const [[fired], [refreshed], [ended]] = hook.bodies;
    expect(hook.requests[0].url).toBe("/api/v2/alerts");
    expect(fired).toMatchObject({
      labels: { alertname: "Busy", severity: "major", switch: "ALPHA" },
      startsAt: "2026-03-02T12:01:00.000Z",
    });
    expect([refreshed.labels, ended.labels]).toEqual([fired.labels, fired.labels]);
    expect([refreshed.endsAt, ended.endsAt]).toEqual(["2026-03-03T12:16:00.000Z", "2026-03-02T12:17:00.000Z"]);
  });

  it("go by mail", async () => {
    const [desk, { port, mails }] = [await busyDesk(), await startMailServer("hunter22")];
    const destination = mailbox(port, { to: ["duty@noc.example", "nobody@noc.example"] });
    await desk.server.call("POST", "/channels", { name: "Mail", groupSeconds: 0, destination });
    await desk.play(91, 10);
    expect(mails.map(({ to }) => to)).toEqual([["duty@noc.example"], ["duty@noc.example"]]);
    expect(mails[0].raw).toMatch(
      /Subject: \[MAJOR\] Busy: ALPHA Trk\/10\r\n.*Utilization 91%.*https:\/\/noc.example\/alerts\//s,
    );
    expect(mails[1].raw).toContain("Recovered, now 10%");
    expect((await desk.server.get("/deliveries")).items[0]).toMatchObject({
      status: "sent",
      error: "Sent, but not to nobody@noc.example",
    });
  });
});

describe("routing", () => {
  it("goes by severity and scope, and a recovery follows its firing whatever has changed", async () => {
    const desk = await busyDesk();
    const others = [{ severities: ["critical"] }, { scope: { tags: ["west"] } }, { enabled: false }];
    const hooks = [];
    for (const routing of [{ severities: ["major"] }, ...others]) hooks.push(await addWebhook(desk.server, routing));
    await desk.play(91);
    const change = {
      name: "Hook",
      enabled: false,
      severities: ["warning"],
      groupSeconds: 0,
      destination: { type: "webhook" },
    };
    await desk.server.call("PUT", `/channels/${hooks[0].id}`, change);
    await desk.play(10);
    expect(hooks.map(statuses)).toEqual([["firing", "resolved"], [], [], []]);
  });

  it("gathers what fires within the wait into one message", async () => {
    const desk = await busyDesk();
    const hook = await addWebhook(desk.server, { groupSeconds: 90 });
    await desk.play(91);
    desk.alpha.set("Trk/11", { ...UP, Utilization: 95 });
    await desk.tick();
    expect(hook.bodies).toEqual([]);
    await desk.tick(30, []);
    expect(hook.bodies).toMatchObject([{ title: expect.stringContaining("and 1 more"), alerts: [{}, {}] }]);
  });

  it("reminds until the alert is acknowledged", async () => {
    const desk = await busyDesk();
    const hook = await addWebhook(desk.server, { reminderMinutes: 2 });
    await desk.play(91, 91, 91, 91, 91);
    await desk.server.call("POST", "/alerts/acknowledge", { ids: [(await desk.alerts())[0].id] });
    await desk.play(91, 91, 91);
    expect(statuses(hook)).toEqual(["firing", "reminder", "reminder"]);
  });
});

describe("the outbox", () => {
  it("backs off from a dead receiver, and delivers in order after a crash", async () => {
    const desk = await busyDesk();
    const hook = await addWebhook(desk.server);
    hook.status = 503;
    await desk.play(91);
    const attempts = [];
    for (const seconds of [4, 1, 9, 1]) {
      await desk.tick(seconds, []);
      attempts.push(hook.attempts);
    }
    expect(attempts).toEqual([1, 2, 2, 3]);
    await desk.play(10);
    expect((await desk.server.get("/channels")).items).toMatchObject([
      { waiting: 2, lastError: "The receiver answered 503 Service Unavailable" },
    ]);
    expect(await desk.server.get("/alerts/summary")).toMatchObject({ channels: 1, failingChannels: 1 });

    await desk.crash();
    hook.status = 200;
    await desk.tick(300);
    await desk.tick(300);
    expect(statuses(hook)).toEqual(["firing", "resolved"]);
    expect((await desk.server.get("/deliveries")).items).toMatchObject([
      { status: "sent", attempts: 1 },
      { status: "sent", attempts: 5 },
    ]);
  });

  it("sets aside a message that the receiver refuses, until it is sent again by hand", async () => {
    const desk = await busyDesk();
    const hook = await addWebhook(desk.server);
    hook.status = 400;
    await desk.play(91, 91, 91, 91);
    const [refused] = (await desk.server.get("/deliveries")).items;
    expect(refused).toMatchObject({ status: "refused", attempts: 3 });
    expect((await desk.server.get("/channels")).items).toMatchObject([
      { waiting: 0, lastError: expect.stringContaining("400") },
    ]);
    expect((await desk.server.get("/alerts/summary")).failingChannels).toBe(1);
    hook.status = 200;
    await desk.server.call("POST", `/deliveries/${refused.id}/retry`);
    await dispatch(desk.server);
    expect(hook.requests[0].headers["idempotency-key"]).toBe(refused.id);
    expect((await desk.server.get("/alerts/summary")).failingChannels).toBe(0);
  });

  it("does not send a refused firing after its recovery", async () => {
    const desk = await busyDesk();
    const hook = await addWebhook(desk.server);
    hook.status = 400;
    await desk.play(91, 91, 91, 91);
    hook.status = 200;
    await desk.play(10);
    const [refused] = (await desk.server.get("/deliveries?status=refused")).items;
    expect((await desk.server.request("POST", `/deliveries/${refused.id}/retry`)).statusCode).toBe(409);
    await dispatch(desk.server);
    expect(statuses(hook)).toEqual(["resolved"]);
    expect((await desk.server.get("/alerts/summary")).failingChannels).toBe(0);
  });

  it.skipIf(ON_POSTGRES)("sends a message once though the database cannot note that it went", async () => {
    const desk = await busyDesk();
    const hook = await addWebhook(desk.server);
    hook.status = 503;
    await desk.play(91);
    hook.status = 200;
    await sql`pragma query_only = on`.execute(desk.server.services.db);
    for (let pass = 0; pass < 3; pass++) await desk.tick(60, []);
    await sql`pragma query_only = off`.execute(desk.server.services.db);
    await desk.tick(60, []);
    expect(statuses(hook)).toEqual(["firing"]);
    expect((await desk.server.get("/deliveries")).items).toMatchObject([{ status: "sent", attempts: 2 }]);
  });

  it("lets no hanging receiver delay another", async () => {
    const desk = await busyDesk();
    const [hanging, working] = [await addWebhook(desk.server), await addWebhook(desk.server)];
    hanging.status = 0;
    desk.alpha.set("Trk/10", { Utilization: 91 });
    desk.server.startWork();
    await vi.waitFor(() => expect([hanging.attempts, working.attempts]).toEqual([1, 1]), 60_000);
    expect((await desk.server.get(`/deliveries?channelId=${hanging.id}`)).items).toMatchObject([{ attempts: 0 }]);
  });
});

it.runIf(ON_POSTGRES)("two servers on one database send each notification once", async () => {
  const desk = await busyDesk();
  const other = await startTestServer({ dataDir: desk.server.settings.dataDir }, { clock: desk.clock });
  const hook = await addWebhook(desk.server);
  for (const server of [desk.server, other]) server.startWork();
  for (const [Utilization, server, told] of [
    [91, other, 1],
    [10, desk.server, 2],
  ]) {
    desk.alpha.set("Trk/10", { Utilization });
    await server.poll(desk.alpha.id);
    await vi.waitFor(() => expect(hook.bodies.length).toBeGreaterThanOrEqual(told), 60_000);
  }
  await vi.waitFor(async () => expect((await other.get("/deliveries?status=waiting")).total).toBe(0), 60_000);
  expect(statuses(hook)).toEqual(["firing", "resolved"]);
});

describe("channels", () => {
  it("can be tested before they are saved, and say what went wrong", async () => {
    const [{ server }, hook, { port, mails }] = [
      await busyDesk(),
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
    const [desk, hook] = [await busyDesk(), await startWebhook()];
    const { server } = desk;
    hook.status = 500;
    const webhook = { type: "webhook", url: `${hook.url}/hunter22`, authorization: "Bearer hunter22" };
    const mail = mailbox((await startMailServer("another")).port);
    const added = [];
    for (const destination of [webhook, mail])
      added.push(await server.call("POST", "/channels", { name: "C", groupSeconds: 0, destination }));
    await desk.play(91);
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
