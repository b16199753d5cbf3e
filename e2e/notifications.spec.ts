import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "./support/fixtures.ts";

test("an admin adds a syslog channel that escalates, and a heartbeat", async ({ page, watched }) => {
  const [lines, calls] = [[], []];
  const syslog = createSocket("udp4", (line) => lines.push(line.toString())).unref();
  const watchdog = createServer((request, response) => response.end(void calls.push(request.url))).unref();
  await Promise.all([
    once(syslog.bind(0, "127.0.0.1"), "listening"),
    once(watchdog.listen(0, "127.0.0.1"), "listening"),
  ]);

  await page.goto(`${watched.server.url}/alerts/notifications`);
  await page.getByRole("button", { name: "Add a channel" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("combobox", { name: "Type" }).click();
  await page.getByRole("option", { name: "Syslog" }).click();
  await dialog.getByLabel("Syslog server").fill("127.0.0.1");
  await dialog.getByLabel("Port", { exact: true }).fill(String(syslog.address().port));
  await dialog.getByLabel("Escalate after").fill("15");
  await dialog.getByRole("button", { name: "Send a test" }).click();
  await expect(dialog.getByText("UDP does not confirm delivery")).toBeVisible();
  expect(lines).toEqual([expect.stringMatching(/^<134>1 \S+ \S+ trunkwatch - TEST /)]);
  await dialog.getByRole("button", { name: "Save" }).click();
  const channels = page.getByRole("table", { name: "Channels" });
  await expect(channels).toContainText("Syslog over UDP to 127.0.0.1:");
  await expect(channels).toContainText("After 15 min unacknowledged");

  const heartbeat = page.getByRole("region", { name: "Heartbeat" });
  await heartbeat.getByRole("button", { name: "Set up" }).click();
  await dialog.getByLabel("URL").fill(`http://127.0.0.1:${watchdog.address().port}/ping/hunter22`);
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(heartbeat).toContainText("Working");
  await expect(heartbeat).not.toContainText("hunter22");
  expect(calls[0]).toBe("/ping/hunter22");
  syslog.close();
  watchdog.close();
});
