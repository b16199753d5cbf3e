import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/fixtures.ts";

async function open(page, demo, node: string, name = "") {
  const { items } = await demo.api("GET", `/switches?q=${node}`);
  const { id } = items.find(({ nodeName }) => nodeName === node);
  await page.goto(`${demo.url}/switches/${id}/inspector?${new URLSearchParams({ name })}`);
  return id;
}

async function goTo(page, typed: string) {
  await page.getByRole("textbox", { name: "Component name or OID" }).fill(typed);
  await page.keyboard.press("Enter");
}

const row = (page, label: string) =>
  page.getByRole("listitem").filter({ has: page.getByRole("button", { name: label, exact: true }) });
const title = (page) => page.getByRole("heading", { level: 1 });

async function atmTrunk(demo) {
  const { items } = await demo.api("GET", "/trunks?limit=1000");
  return items.find((trunk) => trunk.nodeName === "TORONTO" && trunk.health === "up" && trunk.atmConnection);
}

test("browses from the top to a trunk, copies an OID and follows links", async ({ page, context, demo }) => {
  const trunk = await atmTrunk(demo);
  const id = await open(page, demo, "TORONTO");
  await page.getByRole("link", { name: trunk.name, exact: true }).click();
  await expect(row(page, "Admin state")).toContainText("unlocked");
  await expect(page.getByText(/LCh.*not implemented/)).toBeVisible();

  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Admin state", exact: true }).click();
  await page.getByRole("button", { name: "Copy the OID of Admin state" }).click();
  const { attributes } = await demo.api("GET", `/switches/${id}/component?name=${trunk.name}`);
  const { oid } = attributes.find(({ label }) => label === "Admin state");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(oid);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByRole("link", { name: "Atm", exact: true }).click();
  await row(page, "ATM connection").getByRole("link").click();
  await expect(title(page)).toContainText(trunk.atmConnection);

  await goTo(page, oid);
  await expect(title(page)).toHaveText(trunk.name);
  await row(page, "Remote component name").getByRole("link").click();
  await expect(row(page, "Remote component name")).toContainText(`EM/TORONTO ${trunk.name}`, { ignoreCase: true });
});

test("shows a matrix as a table, filters, and marks what changed", async ({ page, demo }) => {
  await open(page, demo, "TORONTO", "rtg RS");
  const matrix = page.getByRole("table", { name: "Route statistics" });
  await expect(matrix.getByRole("row", { name: /routesRequested/ }).getByRole("cell")).toHaveCount(5);

  await goTo(page, (await atmTrunk(demo)).atmConnection.split(" ")[0]);
  await page.getByRole("searchbox", { name: "Filter attributes" }).fill("tx cell");
  await expect(row(page, "Admin state")).toHaveCount(0);
  await page.getByRole("switch", { name: /Repeat/ }).check();
  await expect(row(page, "Tx cell")).toContainText(/\+[\d,]+/);
});

test("reads on through a long list of subcomponents", async ({ page, demo }) => {
  const port = (await atmTrunk(demo)).atmConnection.split(" ")[0];
  // The demo's lists are short, so the server is asked for short pages.
  await page.route(/\/component(\/children)?\?/, (route) =>
    route.continue({ url: `${route.request().url()}&limit=2` }),
  );
  const id = await open(page, demo, "TORONTO", port);
  const { items } = await demo.api("GET", `/switches/${id}/component/children?name=${port}&class=Vcc`);
  const links = page.getByRole("region", { name: "Subcomponents" }).getByRole("link", { name: /^Vcc/ });
  expect(items.length).toBeGreaterThan(4);
  for (let shown = 2; shown < items.length; shown += 2) {
    await expect(links).toHaveCount(shown);
    await page.getByRole("button", { name: "More Vcc" }).click();
  }
  await expect(links).toHaveText(items.map(({ name }) => name.split(" ")[1]));
  await expect(page.getByRole("button", { name: "More Vcc" })).toHaveCount(0);
});

test("says why a name leads nowhere, also on a phone", async ({ page, demo }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await open(page, demo, "TORONTO", "Trk/64000");
  await expect(page.getByText("TORONTO has no Trk/64000.")).toBeVisible();
  await goTo(page, "Trk/1 <b>Vcc");
  await expect(page.getByText('Trk has no component "<b>Vcc"')).toBeVisible();
  await goTo(page, "Vr/0 Snmp Com/1");
  await expect(page.getByText(/holds the switch's community strings/)).toBeVisible();
  await goTo(page, "Rtg Rs");
  await expect(page.getByRole("table", { name: "Route statistics" })).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});
