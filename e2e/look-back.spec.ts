import { expect, test } from "./support/fixtures.ts";
import { clockAt } from "./support/product.ts";

const DAY = 86_400_000;
const today = new Date().setUTCHours(0, 0, 0, 0);
const tuesday = today - ((new Date(today).getUTCDay() + 5) % 7 || 7) * DAY;

// Nine hours ahead of UTC all year, so a time in the wrong zone shows.
test.use({ timezoneId: "Asia/Tokyo", watchedEnv: clockAt(tuesday + 130 * 60_000) });

async function lookAtTuesday(page) {
  await page.getByRole("button", { name: /^Time range/ }).click();
  await page.getByRole("radiogroup", { name: "Time zone" }).getByText("UTC").click();
  await page.getByRole("textbox", { name: "From" }).fill("last Tuesday 02:00");
  await page.getByRole("textbox", { name: "To", exact: true }).fill("03:00");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: /^Time range: Tue .*02:00 to 03:00 UTC$/ })).toBeVisible();
}

test("last Tuesday, 02:00 to 03:00: its changes, charts and alerts", async ({ page, watched }) => {
  const { server, network } = watched;
  const alerts = async (state) => (await server.api("GET", `/alerts?state=${state}&q=Trk`)).total;
  network.fail("OTTAWA-IQALUIT");
  await expect.poll(() => alerts("firing")).toBeGreaterThan(0);
  await server.stop();
  await server.start({});

  await page.goto(`${server.url}/changes?kind=trunk`);
  await page.getByRole("button", { name: "Time range: All time" }).click();
  await page.getByRole("textbox", { name: "From" }).fill("3/4/2026");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByText("Day and month could be either way round")).toBeVisible();
  await page.keyboard.press("Escape");

  await lookAtTuesday(page);
  const down = page.getByRole("row").filter({ hasText: "IQALUIT" }).filter({ hasText: "Down" }).first();
  await expect(down).toContainText(/02:[1-5]\d:\d\d/);
  await page.getByRole("button", { name: "Later" }).click();
  await expect(down).toHaveCount(0);
  await page.goBack();
  await page.getByRole("button", { name: "UTC", exact: true }).click();
  await expect(down).toContainText(/11:[1-5]\d:\d\d/);
  await page.getByRole("button", { name: "Local time" }).click();

  // The component's link keeps the range.
  await down.getByRole("link", { name: /^Trk/ }).click();
  const chart = page.getByRole("region", { name: "Utilization" });
  await expect(chart).toContainText(/02:00.*02:30.*03:00.*mean/);
  await expect(page.getByRole("region", { name: "Changes in this time range" })).toContainText("Down");
  await page.getByRole("button", { name: "Earlier" }).click();
  await expect(chart).toContainText("No data in this range");

  await page.goto(`${server.url}/alerts/history`);
  await lookAtTuesday(page);
  const alert = page.getByRole("row").filter({ hasText: "IQALUIT" }).first();
  await expect(alert).toContainText(/02:[1-5]\d/);
  await page.getByRole("button", { name: "Earlier" }).click();
  await expect(alert).toHaveCount(0);
});
