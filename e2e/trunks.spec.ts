import { readFile } from "node:fs/promises";
import { expect, test } from "./support/fixtures.ts";

test("a trunk that fails reaches the open pages, and so does its return", async ({ page, context, demo }) => {
  const { items } = await demo.api("GET", "/trunks?health=up&q=toronto&filter=remoteNode=OTTAWA");
  const title = `${items[0].switchName} ${items[0].name}`;
  const overview = await context.newPage();
  await overview.goto(`${demo.url}/?all=1`);
  const trouble = overview.getByRole("table", { name: "Down or troubled" });
  await expect(trouble).toBeVisible();

  await page.goto(`${demo.url}/trunks?q=toronto`);
  await page
    .getByRole("row")
    .filter({ hasText: "OTTAWA Trk/" })
    .getByRole("link", { name: items[0].name, exact: true })
    .first()
    .click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  await expect(page.getByRole("button", { name: "Simulated network" })).toBeVisible();
  const ends = [page.getByRole("region", { name: "This end" }), page.getByRole("region", { name: "Far end" })];
  await expect(ends[1]).toContainText("OTTAWA");

  await page.getByRole("button", { name: "Fail trunk" }).click();
  for (const end of ends) await expect(end.getByText("Down", { exact: true })).toBeVisible();
  await expect(page.getByText(/^Down since/)).toBeVisible();
  const change = overview.getByRole("region", { name: "Recent changes" });
  await expect(change).toContainText(/TORONTO|OTTAWA/);
  await expect(
    trouble
      .getByRole("row")
      .filter({ hasText: /TORONTO.*OTTAWA|OTTAWA.*TORONTO/ })
      .first(),
  ).toContainText("Down");

  await page.getByRole("button", { name: "Restore trunk" }).click();
  for (const end of ends) await expect(end.getByText("Up", { exact: true })).toBeVisible();
});

test("filters and order live in the URL, and the export follows them", async ({ page, demo }) => {
  await page.goto(`${demo.url}/trunks`);
  await page.getByRole("searchbox").fill("winnipeg");
  await expect(page).toHaveURL(/q=winnipeg/);
  await page.getByRole("button", { name: /^Speed/ }).click();
  await expect(page).toHaveURL(/sort=speedBps&order=desc/);
  await page.reload();

  const { items } = await demo.api("GET", "/trunks?q=winnipeg&sort=speedBps&order=desc");
  await expect(page.locator("tbody [data-main]")).toHaveText(items.map(({ name }) => name));
  await expect(page.getByRole("searchbox")).toHaveValue("winnipeg");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByLabel("Export Trunks as CSV").click(),
  ]);
  expect((await readFile(await download.path(), "utf8")).trim().split("\n")).toHaveLength(items.length + 1);

  await page.locator("tbody [data-main]").first().focus();
  await page.keyboard.press("ArrowDown");
  await expect(page.locator("tbody [data-main]").nth(1)).toBeFocused();

  await page.getByRole("searchbox").fill("no such trunk");
  await page.getByRole("button", { name: "Clear filters" }).click();
  await expect(page.getByRole("searchbox")).toHaveValue("");
});

test("a chart draws history, zooms, and exports what it shows", async ({ page, demo }) => {
  test.slow();
  const [{ switchId, name }] = (await demo.api("GET", "/trunks?health=up&limit=1")).items;
  const from = new Date().toISOString();
  const history = `/history?switchId=${switchId}&name=${name}&metric=trunk.utilizationPercent&from=${from}`;
  const points = async () => (await demo.api("GET", history)).series[0].avg.filter((value) => value !== null).length;
  await expect.poll(points, { timeout: 120_000 }).toBeGreaterThan(4);
  await page.goto(`${demo.url}/trunks/${switchId}?name=${name}&from=${from}&to=${new Date().toISOString()}`);
  const chart = page.getByRole("region", { name: "Utilization" });
  await expect(chart.locator(".recharts-line-curve")).toHaveAttribute("d", /^M\d/);
  const before = page.url();

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    chart.getByRole("button", { name: /Export/ }).click(),
  ]);
  expect(await readFile(await download.path(), "utf8")).toMatch(
    /^\ufeffTime \(UTC\),Utilization avg \(%\).*\r\n20\d\d-/,
  );

  const plot = chart.getByRole("application");
  await plot.hover({ position: { x: 60, y: 80 } });
  await expect(chart.locator(".recharts-tooltip-wrapper")).toBeVisible();
  await page.mouse.down();
  await plot.hover({ position: { x: 450, y: 80 } });
  await expect(chart.locator(".recharts-reference-area")).toBeVisible();
  await page.mouse.up();
  await expect(page).not.toHaveURL(before);
  await page.goBack();
  await expect(page).toHaveURL(before);
});

test("on a phone, a trunk that is down shows its far end and its whole reason", async ({ page, demo }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(`${demo.url}/trunks?health=down`);
  const row = page.getByRole("row").filter({ hasText: "(LOS)" });
  await expect(row.getByRole("link", { name: /^EDMONTON Trk/ })).toBeInViewport({ ratio: 1 });
  const reason = row.getByText(/^Port down: Lp\/\d+ DS3\/\d+ \(LOS\)$/);
  await expect(reason).toBeInViewport({ ratio: 1 });
  expect(await reason.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
});
