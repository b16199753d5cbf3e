import AxeBuilder from "@axe-core/playwright";
import { KINDS } from "../packages/passport/src/kinds/index.ts";
import { expect, test } from "./support/fixtures.ts";

/** Opens a page, waits for all of it, and holds it to axe and to the window's width. */
async function check(page, url, title) {
  await page.goto(url);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  await expect(page.getByRole("status", { name: "Loading" })).toHaveCount(0);
  await expect(page.getByText("This could not be loaded")).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(
    serious.flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
    url,
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth), url).toBeLessThanOrEqual(
    0,
  );
}

const LOOKS = {
  "dark, on a desktop": { colorScheme: "dark" },
  "light, on a phone": { colorScheme: "light", viewport: { width: 390, height: 844 } },
} as const;

for (const [look, options] of Object.entries(LOOKS)) {
  test.describe(look, () => {
    test.use(options);

    test("the overview and the pages of switches", async ({ page, demo }) => {
      const [{ id, name }] = (await demo.api("GET", "/switches")).items;
      await check(page, demo.url, "Overview");
      await check(page, `${demo.url}/changes`, "Changes");
      await check(page, `${demo.url}/switches`, "Switches");
      await check(page, `${demo.url}/switches/new`, "Add a switch");
      await check(page, `${demo.url}/switches/${id}`, name);
      await check(page, `${demo.url}/switches/${id}/polling`, name);
      await check(page, `${demo.url}/no/such/page`, "Not found");
    });

    test("the map, the wall's settings and planning", async ({ page, demo }) => {
      const reports = ["route", "fit", "failure", "forecast", "usage"].map((report) => `/planning/${report}`);
      for (const path of ["/map", "/walls", ...reports]) await check(page, demo.url + path, /^(?!Not found|Error)/);
    });

    for (const { path, plural } of Object.values(KINDS).filter(({ id }) => id !== "switch")) {
      test(`${plural}: the list, and its worst`, async ({ page, demo }) => {
        const [{ switchId, switchName, name }] = (await demo.api("GET", `/${path}?limit=1`)).items;
        await check(page, `${demo.url}/${path}?switchId=${switchId}`, plural);
        await check(page, `${demo.url}/${path}/${switchId}?name=${name}`, `${switchName} ${name}`);
      });
    }
  });
}
