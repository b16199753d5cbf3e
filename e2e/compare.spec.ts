import { execFileSync } from "node:child_process";
import { expect, test } from "./support/fixtures.ts";

test("rows of two lists are compared on one chart, and the link shows it to someone else", async ({
  page,
  browser,
  demo,
}) => {
  const titles = [];
  for (const [path, count] of [
    ["trunks?sort=utilizationPercent&order=desc", 2],
    ["atm-interfaces?sort=txUtilizationPercent&order=desc", 1],
  ]) {
    await page.goto(`${demo.url}/${path}`);
    if (titles.length === 0) await page.getByRole("button", { name: "Compare" }).click();
    for (const { switchName, name } of (await demo.api("GET", `/${path}&limit=${count}`)).items) {
      titles.push(`${switchName} ${name}`);
      await page.getByRole("checkbox", { name: `Compare ${titles.at(-1)}`, exact: true }).check();
    }
  }
  await page.getByRole("link", { name: "Compare 3" }).click();
  await expect(page.getByRole("figure")).toHaveCount(1);
  for (const title of titles) await expect(page.getByRole("figure")).toContainText(title);

  await page.getByRole("button", { name: `Remove ${titles.pop()}` }).click();
  await page.getByRole("combobox", { name: "Add a component" }).fill("regina trk");
  await page
    .getByRole("option", { name: /^REGINA Trk/ })
    .first()
    .click();
  await page.getByRole("combobox", { name: "Metric" }).click();
  await page.getByRole("option", { name: /^Round.trip/i }).click();

  const colleague = await browser.newPage({ viewport: { width: 390, height: 844 } });
  await colleague.goto(page.url());
  const chart = colleague.getByRole("region", { name: /^Round.trip/i });
  for (const title of [...titles, "REGINA Trk"]) await expect(chart).toContainText(title);
  await expect(chart.getByText(/^mean [\d.]+ ms$/)).toHaveCount(3);
  await colleague.close();
});

test("a page prints from the dark theme in dark ink, with its chart's axes and no controls", async ({ page, demo }) => {
  const [{ switchId, name }] = (await demo.api("GET", "/trunks?sort=utilizationPercent&order=desc&limit=1")).items;
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`${demo.url}/trunks/${switchId}?name=${name}`);
  const ticks = page.getByRole("region", { name: "Utilization" }).locator("svg text");
  await expect(ticks.first()).toBeVisible();
  const labels = await ticks.allTextContents();
  const sheets = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf({ format: "A4" }), encoding: "utf8" });
  const sheet = sheets.split("\f").find((text) => text.includes("peak"));
  for (const label of labels) expect(sheet).toContain(label);
  expect(sheets).toContain("Last 6 h");
  expect(sheets).not.toMatch(/Inspect|Add label|Alert on this|Overview/);

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("heading", { level: 1 })).toHaveCSS("color", "rgb(23, 27, 34)");
});
