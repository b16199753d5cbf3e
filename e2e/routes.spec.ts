import { expect, test } from "./support/fixtures.ts";

const cell = (page, from, to) => page.getByRole("button", { name: new RegExp(`^${from} → ${to}:`) });
const drawnPath = (page) => page.locator('[data-link][data-emphasis="highlighted"]');

async function choose(page, label, option) {
  await page.getByRole("combobox", { name: label, exact: true }).first().click();
  await page.getByRole("option", { name: option, exact: true }).click();
}

test("the matrix shows cost, delay, hops and available bandwidth, for a tag and for PNNI", async ({ page, demo }) => {
  await page.goto(`${demo.url}/routes`);
  const rows = page.getByRole("table", { name: "Route matrix" }).getByRole("rowheader");
  await expect(rows).toHaveCount(13);
  const { delayMs, hops } = await demo.api("POST", "/paths", { from: "OTTAWA", to: "CALGARY" });
  for (const [measure, figure] of [
    ["Delay", String(delayMs)],
    ["Hops", String(hops.length)],
    ["Cost", "93"],
    ["Available", /^[\d.]+$/],
  ]) {
    await page.getByRole("radiogroup").getByText(measure).click();
    await expect(page.getByRole("list", { name: "Legend" })).toContainText(measure);
    await expect(cell(page, "OTTAWA", "CALGARY")).toHaveText(figure);
  }
  await cell(page, "CALGARY", "EDMONTON").press("ArrowDown");
  await expect(cell(page, "HALIFAX", "EDMONTON")).toBeFocused();

  await page.getByLabel("Rate").fill("10");
  await expect(cell(page, "OTTAWA", "IQALUIT")).toHaveAccessibleName(/no route$/);
  await page.getByLabel("Rate").fill("");
  await choose(page, "Tag", "west");
  await expect(rows).toHaveText(["CALGARY", "EDMONTON", "REGINA", "VANCOUVER", "WINNIPEG"]);
  await choose(page, "Routing", "PNNI");
  await expect(page.getByText("Among polled nodes only")).toBeVisible();
  await cell(page, "CALGARY", "VANCOUVER").click();
  await expect(page.getByRole("dialog")).toContainText("Route found: 1 hop, admin weight 2,500");
});

test("a connection that is off its best route is flagged, and both routes are drawn", async ({ page, demo }) => {
  await page.goto(`${demo.url}/pors-connections`);
  const offRoute = page.getByRole("table", { name: "Connections off their best route" });
  await offRoute
    .getByRole("row", { name: /Chinook Freight dispatch/ })
    .getByRole("link")
    .first()
    .click();
  await expect(page.getByText("Off its best route: cost +65, delay +4 ms")).toBeVisible();
  await expect(drawnPath(page)).toHaveCount(2);
  await expect(page.getByRole("table", { name: "Hops" })).toContainText("EDMONTON");
  await page.getByRole("radiogroup").getByText("Best route").click();
  await expect(drawnPath(page)).toHaveAccessibleName(/^CALGARY Trk.* – VANCOUVER Trk/);
});

test("a trunk fails as foretold: one connection reroutes, one stays down, and the route's history names it", async ({
  page,
  demo,
}) => {
  const [trunk] = (await demo.api("GET", "/trunks?q=ottawa&filter=remoteNode=MONTREAL")).items;
  await page.goto(`${demo.url}/planning/failure?links=OTTAWA:${trunk.name}`);
  const row = (name) => page.getByRole("table", { name: "Affected PORS connections" }).getByRole("row", { name });
  await expect(row(/Borealis Grid teleprotection/)).toContainText("Down: maximum cost or delay exceeded");
  await expect(row(/Kestrel Bank voice/)).toContainText(/Reroutes.*TORONTO/);
  const down = await row(/Borealis/)
    .getByRole("link")
    .first()
    .getAttribute("href");
  await row(/Kestrel/)
    .getByRole("link")
    .first()
    .click();
  await expect(page.getByText("on its best route")).toBeVisible();
  await expect(drawnPath(page)).toHaveCount(1);

  try {
    await demo.api("POST", "/demo/trunks/OTTAWA-MONTREAL/fail");
    await expect(drawnPath(page)).toHaveCount(2);
    await expect(
      page.getByText(/^Rerouted to OTTAWA .* TORONTO .* Was OTTAWA Trk\/\d+ → MONTREAL/).first(),
    ).toBeVisible();
    await page.goto(new URL(down, demo.url).href);
    await expect(page.getByText("No route: maximum delay exceeded").first()).toBeVisible();
    await expect(drawnPath(page)).toHaveCount(0);

    await page.goto(`${demo.url}/routes`);
    await expect(cell(page, "OTTAWA", "MONTREAL")).toHaveText("38");
    await cell(page, "OTTAWA", "MONTREAL").click();
    await expect(drawnPath(page)).toHaveCount(2);
    await expect(page.getByRole("region", { name: "History" }).getByRole("listitem").first()).toContainText(
      new RegExp(`OTTAWA ${trunk.name} went out of service.*To OTTAWA → TORONTO → MONTREAL \\(cost 38`),
    );
  } finally {
    await demo.api("POST", "/demo/trunks/OTTAWA-MONTREAL/restore");
  }
  await page.goto(`${demo.url}/routes`);
  await expect(cell(page, "OTTAWA", "MONTREAL")).toHaveText("12");
});
