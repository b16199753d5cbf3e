import { createSocket } from "node:dgram";
import { once } from "node:events";
import { expect, test } from "./support/fixtures.ts";

test("a switch is added through the form, edited, paused and removed", async ({ page, demo }) => {
  const node = (await demo.api("GET", "/demo")).nodes.find(({ name }) => name === "CHICAGO");
  await page.goto(`${demo.url}/switches`);
  await page.getByRole("link", { name: "Add a switch" }).click();
  await page.getByRole("button", { name: "Add switch" }).click();
  await expect(page.getByText("Give the read community")).toBeVisible();

  await page.getByLabel("Host").fill(node.host);
  await page.getByLabel("Port", { exact: true }).fill(String(node.port));
  await page.getByLabel("Read community").fill(node.community);
  await page.getByRole("button", { name: "Test connection" }).click();
  await expect(page.getByRole("region", { name: "Connection test" })).toContainText("CHICAGO");
  await page.getByRole("button", { name: "Add switch" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("CHICAGO");
  await expect(page.getByRole("region", { name: "Shelf" })).toBeVisible();
  await page.getByRole("link", { name: "Polling" }).click();
  await expect(page.getByRole("table", { name: "Polls" })).toContainText("Complete");

  await page.getByRole("link", { name: "Edit" }).click();
  await page.getByLabel("Port", { exact: true }).fill("1");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Give the read community")).toBeVisible();
  await page.getByLabel("Port", { exact: true }).fill(String(node.port));
  await page.getByLabel("Name", { exact: true }).fill("<b>Windy</b>");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>Windy</b>");

  await page.getByRole("button", { name: "More actions" }).click();
  await page.getByRole("menuitem", { name: "Pause polling" }).click();
  await expect(page.getByText("Polling is paused.")).toBeVisible();

  await page.getByRole("button", { name: "More actions" }).click();
  await page.getByRole("menuitem", { name: "Remove" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(page.getByRole("table", { name: "Switches" })).toContainText("TORONTO");
  await expect(page.getByRole("table", { name: "Switches" })).not.toContainText("Windy");
});

test("a switch that does not answer is not added unasked, and the form says what to check", async ({ page, demo }) => {
  const silent = createSocket("udp4").bind(0, "127.0.0.1").unref();
  await once(silent, "listening");
  const before = (await demo.api("GET", "/switches")).total;
  await page.goto(`${demo.url}/switches/new`);
  await page.getByLabel("Host").fill("127.0.0.1");
  await page.getByLabel("Port", { exact: true }).fill(String(silent.address().port));
  await page.getByLabel("Read community").fill("public");
  await page.getByText("Timeouts and traps").click();
  await page.getByLabel("Timeout").fill("100");
  await page.getByRole("button", { name: "Add switch" }).click();

  await expect(page.getByRole("region", { name: "Connection test" }).getByRole("list")).toContainText(/community/i);
  await expect(page.getByRole("button", { name: "Add anyway" })).toBeVisible();
  expect((await demo.api("GET", "/switches")).total).toBe(before);
  silent.close();
});
