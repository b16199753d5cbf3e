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

const ANY_TITLE = /^(?!Not found|Not allowed|Error)/;
const PAGES = {
  "/": "Overview",
  "/changes": "Changes",
  "/switches": "Switches",
  "/switches/new": "Add a switch",
  "/switches/import": ANY_TITLE,
  "/switches/{id}": "WINNIPEG",
  "/switches/{id}/polling": "WINNIPEG",
  "/switches/{id}/alerts": "WINNIPEG",
  "/switches/{id}/edit": ANY_TITLE,
  "/switches/{id}/inspector": ANY_TITLE,
  "/no/such/page": "Not found",
  "/alerts": ANY_TITLE,
  "/alerts/rules": ANY_TITLE,
  "/alerts/rules/new": ANY_TITLE,
  "/alerts/rules/{rule}": ANY_TITLE,
  "/alerts/{alert}": ANY_TITLE,
  "/alerts/history": ANY_TITLE,
  "/alerts/maintenance": ANY_TITLE,
  "/alerts/notifications": ANY_TITLE,
  "/alerts/traps": ANY_TITLE,
  "/map": ANY_TITLE,
  "/walls": ANY_TITLE,
  "/planning/route": ANY_TITLE,
  "/planning/fit": ANY_TITLE,
  "/planning/failure": ANY_TITLE,
  "/planning/forecast": ANY_TITLE,
  "/planning/usage": ANY_TITLE,
};

const FIRST_OF = { "{id}": "/switches?q=winnipeg", "{rule}": "/alert-rules", "{alert}": "/alerts?grouped=true" };

const LOOKS = {
  "dark, on a desktop": { colorScheme: "dark" },
  "light, on a phone": { colorScheme: "light", viewport: { width: 390, height: 844 } },
} as const;

for (const [look, options] of Object.entries(LOOKS)) {
  test.describe(look, () => {
    test.use(options);

    for (const [path, title] of Object.entries(PAGES)) {
      test(path, async ({ page, demo }) => {
        const [mark, list] = Object.entries(FIRST_OF).find(([mark]) => path.includes(mark)) ?? [];
        const filled = mark ? path.replace(mark, (await demo.api("GET", list)).items[0].id) : path;
        await check(page, demo.url + filled, title);
      });
    }

    for (const { path, plural } of Object.values(KINDS).filter(({ id }) => id !== "switch")) {
      test(`${plural}: the list, and its worst`, async ({ page, demo }) => {
        const [{ switchId, switchName, name }] = (await demo.api("GET", `/${path}?limit=1`)).items;
        await check(page, `${demo.url}/${path}?switchId=${switchId}`, plural);
        await check(page, `${demo.url}/${path}/${switchId}?name=${name}`, `${switchName} ${name}`);
      });
    }
  });
}
