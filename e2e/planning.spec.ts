import { readFile } from "node:fs/promises";
import { expect, test } from "./support/fixtures.ts";

const answer = (page) => page.getByRole("region", { name: "Answer" });

async function choose(page, label, option) {
  await page.getByRole("combobox", { name: label, exact: true }).click();
  await page.getByRole("option", { name: option, exact: true }).click();
}

async function exported(page, name) {
  const download = page.waitForEvent("download");
  await page.getByLabel(`Export ${name} as CSV`).click();
  return (await readFile(await (await download).path(), "utf8")).trim().split("\r\n");
}

test("a path is found, drawn and exported", async ({ page, demo }) => {
  await page.goto(`${demo.url}/planning`);
  await expect(answer(page)).toContainText("An estimate from polled data, the oldest read");
  await choose(page, "From", "OTTAWA");
  await choose(page, "To", "CALGARY");
  await expect(answer(page)).toContainText("Route found: 3 hops, cost 93");
  await expect(answer(page)).toContainText("OTTAWA → TORONTO → WINNIPEG → CALGARY. Nothing would be bumped.");
  await expect(page.locator('[data-link][data-emphasis="highlighted"]')).toHaveCount(3);
  const [header, ...hops] = await exported(page, "Hops");
  expect(header).toContain("Cost,Delay (ms),Available Tx (Mbit/s)");
  expect(hops.map((hop) => hop.split(",")[2])).toEqual(["18", "40", "35"]);

  await choose(page, "Minimize", "Delay");
  await page.reload();
  await expect(answer(page)).toContainText("OTTAWA → WINNIPEG → CALGARY");
});

test("a refused path names the constraint and the trunk", async ({ page, demo }) => {
  await page.goto(`${demo.url}/planning/route?from=TORONTO&to=IQALUIT&txBps=8000&rxBps=8000`);
  await expect(answer(page)).toContainText("Route found");
  await page.getByText("Constraints").click();
  await page.getByLabel("Maximum delay").fill("100");
  await expect(answer(page)).toContainText("No route, because of maximum delay");
  await page.getByLabel("Maximum delay").fill("");
  await page.getByLabel("Tx bandwidth").fill("10");
  await expect(answer(page)).toContainText("No route has 10 Mbit/s available towards IQALUIT");
  await expect(page.getByRole("table", { name: "Blocking trunks" })).toContainText(/OTTAWA Trk\/\d+ has .* available/);
});

test("a node picked on the map cuts off what lies behind it", async ({ page, demo }) => {
  await page.goto(`${demo.url}/planning/failure`);
  await expect(page.getByRole("table", { name: "Single points of failure" }).getByRole("row").nth(1)).toContainText(
    "QUEBEC",
  );
  await page.locator('[data-node="QUEBEC"]').click();
  await expect(answer(page)).toContainText("2 nodes would be cut off");
  await expect(answer(page).getByRole("link")).toHaveText(["HALIFAX", "STJOHNS"]);
  await page.locator('[data-node="QUEBEC"]').click();
  await expect(page.getByText("Nothing is chosen yet.")).toBeVisible();
});

test("a trunk's page leads to what its failure would do", async ({ page, demo }) => {
  const [trunk] = (await demo.api("GET", "/trunks?q=winnipeg&filter=remoteNode=TORONTO")).items;
  await page.goto(`${demo.url}/trunks/${trunk.switchId}?name=${trunk.name}`);
  await page.getByRole("button", { name: "Plan", exact: true }).click();
  await page.getByRole("menuitem", { name: "What if it fails?" }).click();
  await expect(answer(page)).toContainText("No node would be cut off");
  await expect(page.getByRole("table", { name: "Displaced reservations" })).toContainText("TORONTO");
  const routes = await exported(page, "Routes that get longer");
  expect(routes).toContainEqual(expect.stringMatching(/^TORONTO,WINNIPEG,40,93,.*OTTAWA/));
});

test("a pool takes small connections until their number runs out, and refuses a large one", async ({ page, demo }) => {
  const [pool] = (await demo.api("GET", "/cac-pools?filter=linkMaxConnections=32&filter=serviceCategories=cbr")).items;
  await page.goto(`${demo.url}/cac-pools/${pool.switchId}?name=${pool.name}`);
  await page.getByRole("button", { name: "Plan", exact: true }).click();
  await page.getByRole("menuitem", { name: "Will it fit?" }).click();
  await page.getByLabel("Equivalent rate").fill("0.064");
  await expect(answer(page)).toContainText("The limit that comes first is the number of VCCs");
  await page.getByLabel("Equivalent rate").fill("500");
  await expect(answer(page)).toContainText("It does not fit");
});

test("without a past, no date is given and no circuit is called idle", async ({ page, demo }) => {
  await page.goto(`${demo.url}/planning/forecast?measure=transmit`);
  await expect(answer(page)).toContainText("too little history");
  await page.getByRole("link", { name: "What is still in use?" }).click();
  await page.getByLabel("For at least").fill("400");
  await expect(answer(page)).toContainText("No circuit has been seen idle for 400 days");
  const { total } = await demo.api("GET", "/planning/usage?limit=0");
  expect((await exported(page, "Circuit usage")).length).toBeGreaterThan(total / 2);
});
