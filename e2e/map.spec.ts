import { expect, test } from "./support/fixtures.ts";

const node = (page, id) => page.locator(`[data-node="${id}"]`);
const trunks = (page, a, b) => page.getByRole("button", { name: new RegExp(`^${a} Trk/\\d+ – ${b} Trk/\\d+:`) });
const boxes = (locator) => locator.evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));
const places = (page) =>
  page.locator("[data-node]").evaluateAll((all) => all.map((one) => one.getAttribute("transform")).sort());

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2] as const;
}

test("the demo's map names every node, and no labels overlap in any colouring", async ({ page, demo }) => {
  await page.goto(`${demo.url}/map`);
  await expect(page.locator("[data-node] [data-label]")).toHaveCount(13);
  await expect(trunks(page, "MONTREAL", "TORONTO")).toHaveCount(2);
  await expect(trunks(page, "EDMONTON", "WINNIPEG")).toHaveAccessibleName(/: down$/);
  for (const [colouring, figure] of [
    ["Reservation", /^\d+%$/],
    ["Cost", "130"],
    ["Delay", "548 ms"],
    ["Utilization", /^\d+%$/],
  ]) {
    await page.getByRole("radiogroup").getByText(colouring).click();
    await expect(page.getByRole("list", { name: "Legend" })).toContainText(colouring);
    await expect(page.locator("[data-of-link]").getByText(figure).first()).toBeVisible();
    const all = await boxes(page.locator("[data-node] [data-label], [data-of-link] text"));
    const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(all.filter((a) => all.some((b) => overlap(a, b)))).toEqual([]);
  }
});

test("hover explains and a click opens", async ({ page, demo }) => {
  await page.goto(`${demo.url}/map`);
  const link = await trunks(page, "CALGARY", "REGINA").getAttribute("data-link");
  const badge = page.locator(`[data-of-link="${link}"] circle`);
  await page.mouse.move(...(await centreOf(badge)));
  await expect(page.getByRole("tooltip")).toContainText("expects SASKATOON");
  await expect(page.getByRole("tooltip")).toContainText("34.37 Mbit/s");
  await page.mouse.click(...(await centreOf(badge)));
  await expect(page).toHaveURL(/\/trunks\/\w+\?name=Trk/);

  await page.goBack();
  await node(page, "OTTAWA").press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("OTTAWA");

  await page.goBack();
  await expect(node(page, "CHICAGO")).toContainText("not polled");
  await page.getByRole("link", { name: "Add CHICAGO" }).click();
  await expect(page).toHaveURL(/\/switches\/new\?name=CHICAGO$/);
});

test("zoom, pan, find and filter", async ({ page, demo }) => {
  await page.goto(`${demo.url}/map`);
  const span = async () =>
    Math.abs((await centreOf(node(page, "HALIFAX")))[0] - (await centreOf(node(page, "CALGARY")))[0]);
  const [fitted, home] = [await span(), await centreOf(node(page, "CALGARY"))];
  await page.getByRole("button", { name: "Zoom in" }).click();
  await expect.poll(span).toBeCloseTo(fitted * 1.5, -1);
  await page.getByRole("button", { name: "Fit to the window" }).click();
  await expect.poll(span).toBeCloseTo(fitted, -1);

  const corner = await page.getByRole("group", { name: "Network map" }).boundingBox();
  await page.mouse.move(corner.x + 4, corner.y + 4);
  await page.mouse.down();
  await page.mouse.move(corner.x + 64, corner.y + 4, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await centreOf(node(page, "CALGARY")))[0]).toBeCloseTo(home[0] + 60, -1);

  await page.getByPlaceholder("Find a node").fill("iqa");
  await page.getByRole("option", { name: "IQALUIT" }).click();
  await expect(node(page, "IQALUIT")).toHaveAttribute("data-emphasis", "highlighted");

  await page.getByLabel("Tag", { exact: true }).selectOption("north");
  await expect(page.locator("[data-node]")).toHaveText(["IQALUIT", "OTTAWA"]);
});

test("a dragged node moves for everyone, and stays", async ({ page, context, demo }) => {
  const other = await context.newPage();
  await other.goto(`${demo.url}/map`);
  await expect(node(other, "REGINA")).toBeVisible();
  const before = await places(other);
  await page.goto(`${demo.url}/map`);
  const [x, y] = await centreOf(node(page, "REGINA"));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y + 20, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => places(other)).not.toEqual(before);
  await expect(page).toHaveURL(/\/map$/);
  await page.reload();
  await expect.poll(() => places(page)).toEqual(await places(other));

  await page.getByRole("button", { name: "Reset layout" }).click();
  await page.getByLabel("Move the dragged nodes too").check();
  await page.getByRole("button", { name: "Reset", exact: true }).click();
  await expect.poll(() => places(other)).toEqual(before);
});

test("a cut trunk reaches the map and the overview's, and nothing moves", async ({ page, demo }) => {
  await page.goto(`${demo.url}/map`);
  const trunk = trunks(page, "OTTAWA", "TORONTO");
  await expect(trunk).toHaveAccessibleName(/: up$/);
  const before = await places(page);
  try {
    await demo.api("POST", "/demo/trunks/TORONTO-OTTAWA/fail");
    await expect(trunk).toHaveAccessibleName(/: down$/);
    expect(await places(page)).toEqual(before);
    await page.getByRole("link", { name: "Overview" }).click();
    await expect(page.getByRole("link", { name: "Open the map" })).toBeVisible();
    await expect(trunk).toHaveAccessibleName(/: down$/);
  } finally {
    await demo.api("POST", "/demo/trunks/TORONTO-OTTAWA/restore");
  }
  await expect(trunk).toHaveAccessibleName(/: up$/);
});

test("the time slider replays an outage that is over, and returns to the live map", async ({ page, watched }) => {
  const { server, network } = watched;
  await page.goto(`${server.url}/map`);
  const trunk = trunks(page, "IQALUIT", "OTTAWA");
  const load = page.locator('[data-of-link^="IQALUIT"]').getByText(/^\d+%$/);
  const shown = page.getByLabel("Time shown");
  await expect(trunk).toHaveAccessibleName(/: up$/);
  network.fail("OTTAWA-IQALUIT");
  await expect(trunk).toHaveAccessibleName(/: down$/);
  network.restore("OTTAWA-IQALUIT");
  await expect(trunk).toHaveAccessibleName(/: up$/);
  await page.reload();
  await expect(shown).toHaveText("Live");

  await page.getByRole("button", { name: "Previous change" }).click();
  await expect(page.getByText(/^Not live: as at/)).toBeVisible();
  await expect(load.first()).toBeVisible();
  await page.getByRole("button", { name: "Previous change" }).click();
  await expect(trunk).toHaveAccessibleName(/: down$/);
  await page.reload();
  await expect(trunk).toHaveAccessibleName(/: down$/);
  await page.getByRole("button", { name: "Next change" }).click();
  await expect(trunk).toHaveAccessibleName(/: up$/);

  await page.getByRole("slider", { name: "Time" }).press("Home");
  await expect(page.getByText(/^Not live: no readings for/)).toBeVisible();
  await expect(load).toHaveCount(0);
  const first = await shown.textContent();
  await page.getByRole("button", { name: "Play" }).click();
  await expect(shown).not.toHaveText(first);
  await page.getByRole("button", { name: "Back to live" }).click();
  await expect(shown).toHaveText("Live");
  await expect(page.getByText(/^Not live/)).toBeHidden();
  await expect(load.first()).toBeVisible();
});
