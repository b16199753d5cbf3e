import { setTimeout as sleep } from "node:timers/promises";
import { expect, it } from "vitest";
import { freePort } from "../../../testing/postgres.ts";
import { startMailServer, startWebhook } from "../testing/receivers.ts";
import { NOT_POLLED, startTrapServer } from "../traps/testing/trap-server.ts";
import { PATIENCE, startDaemon } from "./testing/programs.ts";
import { acknowledgeAll, addChannel, mailbox, startBusyServer } from "./testing/setup.ts";

/** Debian's Alertmanager, with a route that pages only for what is critical. */
async function startAlertmanager() {
  const [port, pager] = [await freePort(), await startWebhook()];
  const config = {
    route: { receiver: "nobody", group_wait: "0s", routes: [{ receiver: "pager", matchers: ["severity=critical"] }] },
    receivers: [{ name: "nobody" }, { name: "pager", webhook_configs: [{ url: pager.url }] }],
  };
  await startDaemon(
    "prometheus-alertmanager",
    JSON.stringify(config),
    (file, folder) => [
      `--config.file=${file}`,
      `--storage.path=${folder}`,
      `--web.listen-address=127.0.0.1:${port}`,
      "--cluster.listen-address=",
    ],
    "Listening on",
  );
  const url = `http://127.0.0.1:${port}`;
  const firing = async () => (await (await fetch(`${url}/api/v2/alerts`)).json()).map(({ labels }) => labels.severity);
  return { pager, firing, destination: { type: "webhook", format: "alertmanager", url } };
}

it.each([
  ["right", 0],
  ["3 s ahead", 3],
  ["an hour ahead", 3600],
  ["two days behind", -2 * 86_400],
])(
  "Alertmanager follows an acknowledged minor alarm to critical and to its end, with our clock %s",
  async (_, skew) => {
    const [alertmanager, alerting] = [await startAlertmanager(), await startTrapServer()];
    await addChannel(alerting, alertmanager.destination);
    async function alarm(values) {
      alerting.clock.advance(Date.now() + skew * 1000 - alerting.clock.now());
      await alerting.trap({ ...NOT_POLLED, ...values });
      await alerting.tick(0);
      return alertmanager.firing();
    }
    expect(await alarm({ severity: "minor" })).toEqual(["minor"]);
    await acknowledgeAll(alerting);
    expect(await alarm({ severity: "critical" })).toEqual(["critical"]);
    await expect
      .poll(() => alertmanager.pager.bodies, PATIENCE)
      .toMatchObject([{ status: "firing", commonLabels: { switch: "ALPHA" } }]);
    expect(await alarm({ activeListStatus: "clear" })).toEqual([]);
  },
);

it("a mail server that takes 12 s to accept a message gets it once", async () => {
  let received = 0;
  const { port } = await startMailServer("hunter22", {
    async onData(stream, _, done) {
      await stream.toArray();
      received++;
      await sleep(12_000);
      done();
    },
  });
  const alerting = await startBusyServer();
  await addChannel(alerting, mailbox(port));
  await alerting.play(91, 91);
  expect([received, (await alerting.server.get("/deliveries")).items]).toMatchObject([
    1,
    [{ status: "sent", attempts: 1 }],
  ]);
});
