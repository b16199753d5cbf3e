import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "./support/fixtures.ts";

test("a rule made in the UI fires, is acknowledged and clears, and a webhook hears of both", async ({ page, demo }) => {
  const messages = [];
  const receiver = createServer(async (request, response) => {
    messages.push(JSON.parse(Buffer.concat(await request.toArray()).toString()));
    response.end();
  }).unref();
  await once(receiver.listen(0, "127.0.0.1"), "listening");
  const heard = () =>
    messages.filter(({ alerts }) => alerts.some(({ name }) => name === "Backbone lost")).map(({ status }) => status);

  // On a busy machine the other switches' polls would hold up the two that matter.
  const others = (await demo.api("GET", "/switches")).items.filter(({ name }) => !["OTTAWA", "QUEBEC"].includes(name));
  const pauseOthers = (paused) => Promise.all(others.map(({ id }) => demo.api("PATCH", `/switches/${id}`, { paused })));
  await pauseOthers(true);

  await page.goto(`${demo.url}/alerts/notifications`);
  await page.getByRole("button", { name: "Add a channel" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("URL").fill(`http://127.0.0.1:${receiver.address().port}/hook`);
  await dialog.getByLabel("Group wait").fill("1");
  await dialog.getByRole("button", { name: "Send a test" }).click();
  await expect(dialog.getByText("The test message was sent.")).toBeVisible();
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("table", { name: "Channels" })).toContainText("Enabled");

  await page.getByRole("link", { name: "Rules" }).click();
  await page.getByRole("link", { name: "New rule" }).click();
  await page.getByRole("combobox", { name: "Metric" }).fill("health port");
  await page.getByRole("option", { name: /^Port: Health/ }).click();
  // Graver than the default rule, so that it heads the incident.
  await page.getByRole("radiogroup", { name: "Severity" }).getByText("Critical").click();
  await page.getByRole("radiogroup", { name: "Applies to" }).getByText("Switches").click();
  await page.getByPlaceholder("Choose switches").fill("OTT");
  await page.getByRole("option", { name: "OTTAWA" }).click();
  await page.getByLabel("Name").fill("Backbone lost");
  await expect(page.getByRole("region", { name: "Preview" })).toContainText("Would fire now");
  await page.getByRole("button", { name: "Save rule" }).click();
  await expect(page.getByRole("table", { name: "Rules" })).toContainText("Backbone lost");

  await page.getByRole("link", { name: "Active" }).click();
  await demo.api("POST", "/demo/trunks/OTTAWA-QUEBEC/fail");
  const incident = page.getByRole("table", { name: "Incidents" }).getByRole("row").filter({ hasText: "Backbone lost" });
  await expect.poll(heard).toEqual(["firing"]);
  await expect(incident).toHaveCount(1);
  await incident.getByRole("button", { name: /symptoms/ }).click();
  await expect(incident.getByRole("list")).toContainText("Loss of signal");

  await incident.getByRole("button", { name: "Acknowledge" }).click();
  await dialog.getByLabel("Comment").fill("Carrier ticket 4711");
  await dialog.getByRole("button", { name: "Acknowledge" }).click();
  await expect(incident).toContainText("Carrier ticket 4711");

  await demo.api("POST", "/demo/trunks/OTTAWA-QUEBEC/restore");
  await expect(incident).toHaveCount(0);
  await expect.poll(heard).toEqual(["firing", "resolved"]);
  await page.goto(messages.flatMap(({ alerts }) => alerts).find(({ name }) => name === "Backbone lost").url);
  await expect(page.getByRole("region", { name: "Timeline" })).toContainText(/Resolved.*Acknowledged.*4711.*Fired/);

  await pauseOthers(false);
  for (const [path, name] of [
    ["/alert-rules", "Backbone lost"],
    ["/channels", "Webhook"],
  ]) {
    const { id } = (await demo.api("GET", path)).items.find((item) => item.name === name);
    await demo.api("DELETE", `${path}/${id}`);
  }
});

test("a chart leads to a threshold for its component, refuses nonsense, and then draws it", async ({ page, demo }) => {
  const [{ switchId, name }] = (await demo.api("GET", "/trunks?health=up&limit=1")).items;
  const trunkPage = `${demo.url}/trunks/${switchId}?name=${name}`;
  const chart = page.getByRole("region", { name: "Discards", exact: true });
  async function openChart() {
    await page.goto(trunkPage);
    await page.getByText("Flat charts").click();
  }
  await openChart();
  await chart.getByRole("button", { name: "Alert on this" }).click();
  await page.getByRole("menuitem", { name: "Trunk discarding packets" }).click();

  await page.getByLabel("Threshold", { exact: true }).fill("250");
  await page.getByLabel("Clears at").fill("300");
  await expect(page.getByLabel("Clears at")).toHaveAccessibleDescription(/must clear at 250 or less/);
  await page.getByLabel("Clears at").fill("200");
  await page.getByRole("button", { name: "Save rule" }).click();
  await expect(page.getByRole("table", { name: "Rules" })).toContainText(
    `${name}, overriding Trunk discarding packets`,
  );

  await openChart();
  await expect(chart).toContainText("Trunk discards above 250/s: 250/s");
  await expect(chart).not.toContainText("Trunk discarding packets");

  await page.goto(`${demo.url}/alerts/rules`);
  await page.getByRole("button", { name: "Actions for Trunk discards above 250/s" }).click();
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(page.getByRole("table", { name: "Rules" })).not.toContainText("overriding");
});

test("a threshold is read with its unit, and the preview shows each value whole", async ({ page, demo }) => {
  await page.goto(`${demo.url}/alerts/rules/new?metric=trunk.txBps`);
  const threshold = page.getByLabel("Threshold", { exact: true });
  await threshold.fill("5e6");
  await expect(threshold).toHaveAccessibleDescription(/Read as 5 Mbit\/s/);
  await page.getByLabel("For at least").fill("five");
  await page.getByRole("button", { name: "Save rule" }).click();
  await expect(page.getByLabel("For at least")).toHaveAttribute("aria-invalid", "true");

  const value = page
    .getByRole("table", { name: "Now" })
    .getByRole("cell", { name: /Mbit\/s$/ })
    .first();
  for (const width of [1440, 1120, 390]) {
    await page.setViewportSize({ width, height: 2400 });
    await expect(value).toBeInViewport({ ratio: 0.99 });
    expect(await value.evaluate((cell) => cell.scrollWidth - cell.clientWidth)).toBe(0);
  }
});

test("maintenance planned from an alert mutes it and says so", async ({ page, demo }) => {
  await page.goto(`${demo.url}/alerts`);
  await page.getByRole("link", { name: "Hardware failure" }).first().click();
  await page.getByRole("link", { name: "Mute for maintenance" }).click();
  await page.getByLabel("Name").fill("Power repair");
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByRole("link", { name: "Active" }).click();
  await expect(page.getByRole("table", { name: "Incidents" })).toContainText("Maintenance: Power repair");

  await page.getByRole("link", { name: "Maintenance" }).first().click();
  await page.getByRole("button", { name: "Actions for Power repair" }).click();
  await page.getByRole("menuitem", { name: "End now" }).click();
  await expect(page.getByRole("table", { name: "Maintenance windows" })).toContainText("Over");
});

test("exported rules can be imported, after a look at what would change", async ({ page, demo }) => {
  const file = await demo.api("GET", "/alert-rules/export");
  file.rules.push({ name: "Hot card", metric: "card.cpuPercent", comparison: ">", threshold: 99, severity: "minor" });
  await page.goto(`${demo.url}/alerts/rules`);
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "rules.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(file)) });
  await expect(page.getByRole("dialog")).toContainText(/To add\s*Hot card\s*To change\s*None/);
  await page.getByRole("dialog").getByRole("button", { name: "Import" }).click();
  await expect(page.getByRole("table", { name: "Rules" })).toContainText("CPU above 99%");
  const [{ id }] = (await demo.api("GET", "/alert-rules?metric=card.cpuPercent")).items;
  await demo.api("DELETE", `/alert-rules/${id}`);
});
