import { once } from "node:events";
import { createServer } from "node:http";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { startTestServer } from "../../../testing/server.ts";
import { addWebhook } from "../testing/alerting-server.ts";
import { UP } from "../testing/nodes.ts";
import { startMailServer, startWebhook } from "../testing/receivers.ts";
import { listMailChannels, mailThrough } from "./direct-mail.ts";
import { addChannel, mailbox, startBusyServer, statuses } from "./testing/setup.ts";

describe("a webhook", () => {
  it("is left alone for as long as Retry-After asks, in seconds or as a date", async () => {
    const alerting = await startBusyServer();
    const hook = await addWebhook(alerting.server);
    Object.assign(hook, { status: 429, headers: { "retry-after": "600" } });
    await alerting.play(91);
    hook.headers = { date: "Sat, 01 Jan 2000 00:00:00 GMT", "retry-after": "Sat, 01 Jan 2000 00:02:00 GMT" };
    const attempts = [];
    for (const seconds of [599, 1, 119, 1]) {
      await alerting.tick(seconds, []);
      attempts.push(hook.attempts);
    }
    expect(attempts).toEqual([1, 2, 2, 3]);
  });

  it("that is gone says why, and gets what is still true at its new address", async () => {
    const alerting = await startBusyServer();
    const [old, fresh] = [await addWebhook(alerting.server, {}, { format: "slack" }), await startWebhook()];
    Object.assign(old, { status: 410, text: "channel_is_archived" });
    await alerting.play(91, 91);
    expect((await alerting.server.get("/deliveries")).items).toMatchObject([
      { status: "refused", attempts: 1, error: "The receiver answered 410 Gone: channel_is_archived" },
    ]);
    await alerting.server.call("PUT", `/channels/${old.id}`, {
      name: "Hook",
      destination: { type: "webhook", url: fresh.url },
    });
    await alerting.tick();
    expect(statuses(fresh)).toEqual(["firing"]);
  });

  it("that returns after hours is paged for what still fires, a message a second, and gets the rest as a summary", async () => {
    const alerting = await startBusyServer();
    const hook = await addWebhook(alerting.server);
    const set = (trunk, Utilization) => {
      alerting.alpha.set(`Trk/${trunk}`, { ...UP, Utilization });
      return alerting.tick();
    };
    await set(10, 91);
    hook.status = 503;
    for (const trunk of [11, 12]) for (const value of [91, 10]) await set(trunk, value);
    await set(10, 10);
    await set(13, 91);
    hook.status = 200;
    const received = [];
    for (const seconds of [6 * 3600, 0.5, 0.5, 1, 1]) {
      await alerting.tick(seconds, []);
      received.push(hook.bodies.length - 1);
    }
    expect(received).toEqual([1, 1, 2, 3, 3]);
    expect(hook.titles().slice(1)).toEqual([
      "[MAJOR] Busy: ALPHA Trk/13",
      "[RESOLVED] Busy: ALPHA Trk/10",
      "[RESOLVED] Began and ended while undeliverable: Busy: ALPHA Trk/11, and 1 more",
    ]);
  });

  it("loses no queued message to a clock that is years ahead, or steps back", async () => {
    const alerting = await startBusyServer();
    const hook = await addWebhook(alerting.server);
    hook.status = 503;
    await alerting.play(91);
    const years = 3 * 365 * 86_400;
    await alerting.tick(years, []);
    for (const feature of alerting.server.features)
      await feature.expire?.(alerting.clock.now(), alerting.server.services.stopping);
    hook.status = 200;
    await alerting.tick(-years, []);
    expect(statuses(hook)).toEqual(["firing"]);
  });

  it("goes through the environment's proxy unless NO_PROXY names it", async () => {
    const [server, hook, seen] = [await startTestServer(), await startWebhook(), []];
    // It answers for itself and passes nothing on.
    const proxy = createServer((request, response) => {
      seen.push([request.url, request.headers["proxy-authorization"]]);
      response.end();
    }).on("connect", (request, socket) => {
      seen.push([`CONNECT ${request.url}`]);
      socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    });
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => {
      vi.unstubAllEnvs();
      proxy.close();
    });
    const test = async (url) =>
      (await server.call("POST", "/channels/test", { destination: { type: "webhook", url } })).error;
    vi.stubEnv("HTTP_PROXY", `http://noc:p%40ss@127.0.0.1:${proxy.address().port}`);
    vi.stubEnv("https_proxy", `127.0.0.1:${proxy.address().port}`);
    expect(await test(`${hook.url}/a`)).toBeNull();
    expect(await test(hook.url.replace("http:", "https:"))).toBe("The proxy answered 403 Forbidden");
    expect(seen).toEqual([[`${hook.url}/a`, `Basic ${btoa("noc:p@ss")}`], [`CONNECT ${new URL(hook.url).host}`]]);
    expect(hook.attempts).toBe(0);
    vi.stubEnv("NO_PROXY", "example.net, 127.0.0.0/8");
    expect([await test(hook.url), hook.attempts, seen.length]).toEqual([null, 1, 2]);
  });
});

describe("mail", () => {
  it("reaches a deferred recipient later and in order, holds up nobody else, and greets by the name given", async () => {
    const [alerting, { port, mails, deferring }] = [await startBusyServer(), await startMailServer("hunter22")];
    await addChannel(
      alerting,
      mailbox(port, { to: ["duty@noc.example", "late@noc.example"], ehloName: "watch.noc.example" }),
    );
    deferring.add("late@noc.example");
    await alerting.play(91, 10);
    expect((await alerting.server.get("/channels")).items).toMatchObject([{ waiting: 2, lastError: null }]);
    deferring.clear();
    await alerting.tick(60, []);
    await alerting.tick(1, []);
    expect(mails.map(({ to, raw }) => `${to} ${/Subject: (\S+)/.exec(raw)[1]}`)).toEqual([
      "duty@noc.example [MAJOR]",
      "duty@noc.example [RESOLVED]",
      "late@noc.example [MAJOR]",
      "late@noc.example [RESOLVED]",
    ]);
    expect(mails[0].ehloName).toBe("watch.noc.example");
  });

  it("can be sent for another feature, with attachments", async () => {
    const [server, { port, mails }] = [await startTestServer(), await startMailServer("hunter22")];
    const [{ id }, hook] = [await addChannel({ server }, mailbox(port)), await addWebhook(server)];
    expect(await listMailChannels(server.services)).toEqual([{ id, name: "Channel", to: ["duty@noc.example"] }]);
    const mail = {
      subject: "March\r\nBcc: x@noc.example",
      text: "Attached",
      to: ["sla@noc.example"],
      attachments: [{ filename: "march.csv", content: "a,b" }],
    };
    expect(await mailThrough(server.services, id, mail)).toEqual({ sent: true, error: null });
    expect(mails).toMatchObject([{ to: ["sla@noc.example"], raw: expect.stringContaining("filename=march.csv") }]);
    expect(mails[0].raw).not.toContain("\nBcc");
    expect(await mailThrough(server.services, hook.id, mail)).toMatchObject({ sent: false });
  });
});
