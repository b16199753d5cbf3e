import { expect, test } from "./support/fixtures.ts";

const TRUNK = "/demo/trunks/OTTAWA-MONTREAL";
const incidents = (page) => page.getByRole("table", { name: "Incidents" }).getByRole("row");

test("an incident is taken, ticketed, silenced and handed over, and the shift view sums it up", async ({
  page,
  demo,
}) => {
  await demo.api("PUT", `${TRUNK}/cost`, { cost: 13 });
  await page.goto(`${demo.url}/alerts`);
  await demo.api("POST", `${TRUNK}/fail?fault=los&at=MONTREAL`);
  const row = incidents(page).filter({ has: page.getByRole("checkbox", { name: "Select Port down on MONTREAL" }) });
  await expect(row).toContainText("symptoms");
  await expect(row).toContainText(/Affects.*down \(Borealis Grid teleprotection.*rerouted \(.*Kestrel Bank voice/);
  await row.getByRole("button", { name: "Silence 2 h" }).click();
  await expect(row).toContainText("silenced until");
  await row.getByRole("link", { name: "Port down" }).click();

  await expect(page.getByRole("region", { name: "Symptoms" })).toContainText("Service down");
  const around = page.getByRole("region", { name: "What happened around it" });
  await around.getByRole("searchbox").fill("cost");
  await expect(around).toContainText(/Provisioning.*changed from 12 to 13/);
  await around.getByRole("searchbox").fill("reroute");
  await expect(around).toContainText("Rerouted to");

  const handover = page.getByRole("region", { name: "Hand-over" });
  const dialog = page.getByRole("dialog");
  await handover.getByRole("button", { name: "Take" }).click();
  await expect(page.getByRole("button", { name: "Unacknowledge" })).toBeVisible();
  await handover.getByRole("button", { name: "Set ticket" }).click();
  await dialog.getByLabel("Ticket").fill("INC-4711");
  await dialog.getByRole("button", { name: "Set ticket" }).click();
  await handover.getByRole("button", { name: "Assign" }).click();
  await dialog.getByLabel("Assignee").first().fill("Day shift");
  await dialog.getByRole("button", { name: "Assign" }).click();
  await handover.getByLabel("Comment").fill("The carrier is on site at 08:00 <b>");
  await handover.getByRole("button", { name: "Add comment" }).click();
  await expect(handover).toContainText(/Day shift.*INC-4711.*on site at 08:00 <b>/);

  await page.goto(`${demo.url}/alerts/shift`);
  await expect(page.getByRole("region", { name: "Who has what" })).toContainText(
    /Day shift \(1\)Port down on MONTREAL/,
  );
  await expect(page.getByRole("table", { name: "Still open" })).toContainText("INC-4711");
  await expect(page.getByRole("table", { name: "Shift log" })).toContainText(/on site.*Assigned.*Ticket set.*Silenced/);

  const [{ id }] = (await demo.api("GET", "/alerts?grouped=true&q=INC-4711")).items;
  await demo.api("POST", "/alerts/unsilence", { ids: [id] });
  await demo.api("POST", `${TRUNK}/restore`);
  await demo.api("PUT", `${TRUNK}/cost`, { cost: 12 });
  await expect(page.getByRole("table", { name: "Resolved" })).toContainText("INC-4711");
});

test("alert history shows only the period asked for", async ({ page, demo }) => {
  await page.goto(`${demo.url}/alerts/history`);
  await expect(page.getByRole("table", { name: "Alert history" })).toContainText("Port down");
  await page.goto(`${demo.url}/alerts/history?from=2020-03-03T02:00:00Z&to=2020-03-03T03:00:00Z`);
  await expect(page.getByText("No alert was open in this period")).toBeVisible();
});

test.describe("Acknowledge", () => {
  test.afterEach(async ({ demo }) => {
    const { items } = await demo.api("GET", "/alerts?acknowledged=true");
    if (items.length > 0) await demo.api("POST", "/alerts/unacknowledge", { ids: items.map(({ id }) => id) });
  });

  test("is a few keys away, and keeps the focus", async ({ page, demo }) => {
    await page.goto(`${demo.url}/alerts?acknowledged=false`);
    const next = page.getByRole("button", { name: "Acknowledge next" });
    await expect(next).toBeEnabled();
    for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
    await expect(next).toBeFocused();
    async function acknowledgeFocused() {
      await page.keyboard.press("Enter");
      await expect(page.getByRole("dialog").getByLabel("Comment")).toBeFocused();
      await page.keyboard.press("Control+Enter");
      await expect(page.getByRole("dialog")).toBeHidden();
    }
    const acknowledged = async () => (await demo.api("GET", "/alerts?acknowledged=true")).total;
    const before = await acknowledged();
    await acknowledgeFocused();
    await expect(next).toBeFocused();

    // The row leaves this list, so a neighbour takes the focus.
    const row = incidents(page).filter({ hasText: "Hardware failure" });
    await row.getByRole("button", { name: "Acknowledge" }).focus();
    await acknowledgeFocused();
    await expect(row).toHaveCount(0);
    await expect(incidents(page).locator(":focus")).toHaveText("Acknowledge");
    expect(await acknowledged()).toBe(before + 2);
  });

  test("is in each row on a phone", async ({ page, demo }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    await page.goto(`${demo.url}/alerts`);
    const row = incidents(page).filter({ hasText: "Hardware failure" });
    const button = row.getByRole("button", { name: "Acknowledge" });
    await button.scrollIntoViewIfNeeded();
    await expect(button).toBeInViewport({ ratio: 1 });
    await button.click();
    await page.getByRole("dialog").getByRole("button", { name: "Acknowledge" }).click();
    await expect(row).toContainText("acknowledged");
  });
});
