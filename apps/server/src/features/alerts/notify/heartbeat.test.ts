import { expect, it } from "vitest";
import { addWebhook } from "../testing/alerting-server.ts";
import { startWebhook } from "../testing/receivers.ts";
import { deleteAllChannels } from "./channels.ts";
import { startBusyServer } from "./testing/setup.ts";

const PATH = "/channels/heartbeat";

it("the heartbeat is called only while polling and notifying work", async () => {
  const [alerting, watchdog] = [await startBusyServer(), await startWebhook()];
  const { server } = alerting;
  const hook = await addWebhook(server);
  const set = await server.call("PUT", PATH, { url: `${watchdog.url}/ping/hunter22`, everySeconds: 60 });
  const beat = async (seconds = 60, polled = undefined) => {
    await alerting.tick(seconds, polled);
    return [watchdog.attempts, (await server.get(PATH)).problem];
  };
  expect([await beat(), await beat(30), await beat(30)]).toEqual([
    [1, null],
    [1, null],
    [2, null],
  ]);
  expect(watchdog.requests[0]).toMatchObject({ method: "GET", url: "/ping/hunter22" });

  server.services.warnings.raise("pollError", "A poll threw");
  expect(await beat(60, [])).toEqual([2, "Withheld: polls are failing in the server"]);
  server.services.warnings.clear("pollError");

  server.services.poller.lastProgress = performance.now() - 3_600_000;
  await alerting.tick(3600, []);
  expect(await server.get(PATH)).toMatchObject({ problem: "Withheld: polling has stalled" });

  hook.status = 503;
  alerting.alpha.set("Trk/10", { Utilization: 91 });
  await beat(1);
  expect(await beat()).toEqual([2, "Withheld: a notification channel is failing"]);
  hook.status = 200;
  await beat(30);
  watchdog.status = 404;
  expect(await beat(30)).toEqual([3, "The receiver answered 404 Not Found"]);

  const audit = await server.get("/audit-log");
  expect(JSON.stringify(audit)).toContain("Set the heartbeat");
  expect(
    JSON.stringify([set, audit, await server.services.db.selectFrom("heartbeats").selectAll().execute()]),
  ).not.toContain("hunter22");
  await deleteAllChannels(server.services.db);
  expect(await beat()).toEqual([3, null]);
});
