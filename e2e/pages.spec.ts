import AxeBuilder from "@axe-core/playwright";
import { KINDS } from "../packages/passport/src/kinds/index.ts";
import { expect, test } from "./support/fixtures.ts";

async function expectUsable(page, options = {}) {
  const { violations } = await new AxeBuilder({ page })
    // The app has no frames, and this mode needs no second page.
    .setLegacyMode()
    .options({ resultTypes: ["violations"], ...options })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(
    serious.flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
    page.url(),
  ).toEqual([]);
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth), { message: page.url() })
    .toBeLessThanOrEqual(0);
}

/** The rules whose verdict depends on colour or width. */
const RULES_OF_LOOKS = [
  "color-contrast",
  "link-in-text-block",
  "scrollable-region-focusable",
  "button-name",
  "link-name",
];

/** Loads a page once, and holds it to axe and to the window's width: dark on a desktop, then light on a phone. */
async function check(page, url, title) {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.goto(url);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  await expect(page.getByRole("status", { name: "Loading" })).toHaveCount(0);
  await expect(page.getByText("This could not be loaded")).toHaveCount(0);
  await expectUsable(page);
  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.locator("html")).toHaveAttribute("data-mantine-color-scheme", "light");
  await expectUsable(page, { runOnly: RULES_OF_LOOKS });
}

const ANY_TITLE = /^(?!Not found|Not allowed|Error)/;
const PAGES = {
  "/": "Overview",
  "/changes": "Changes",
  "/compare": "Compare",
  "/switches": "Switches",
  "/switches/new": "Add a switch",
  "/switches/import": ANY_TITLE,
  "/switches/inventory": ANY_TITLE,
  "/switches/discover": "Discover switches",
  "/circuits/labels": "Labels",
  "/circuits/labels/import": "Import labels",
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
  "/alerts/shift": ANY_TITLE,
  "/alerts/history": ANY_TITLE,
  "/alerts/maintenance": ANY_TITLE,
  "/alerts/notifications": ANY_TITLE,
  "/alerts/traps": ANY_TITLE,
  "/services": ANY_TITLE,
  "/services/{service}": ANY_TITLE,
  "/availability": ANY_TITLE,
  "/availability/outages": ANY_TITLE,
  "/availability/report": ANY_TITLE,
  "/map": ANY_TITLE,
  "/walls": ANY_TITLE,
  "/planning/route": ANY_TITLE,
  "/planning/fit": ANY_TITLE,
  "/planning/failure": ANY_TITLE,
  "/planning/forecast": ANY_TITLE,
  "/planning/usage": ANY_TITLE,
};

const FIRST_OF = {
  "{id}": "/switches?q=winnipeg",
  "{rule}": "/alert-rules",
  "{alert}": "/alerts?grouped=true",
  "{service}": "/services",
};

for (const [path, title] of Object.entries(PAGES)) {
  test(path, async ({ page, demo }) => {
    const [mark, list] = Object.entries(FIRST_OF).find(([mark]) => path.includes(mark)) ?? [];
    const filled = mark ? path.replace(mark, encodeURIComponent((await demo.api("GET", list)).items[0].id)) : path;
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
