import { readFile } from "node:fs/promises";
import { expect, test } from "./support/fixtures.ts";

const title = (page) => page.getByRole("heading", { level: 1 });
const region = (page, name: string) => page.getByRole("region", { name, exact: true });
const firstRow = (page, table: string) => page.getByRole("table", { name: table }).locator("tbody tr").first();

async function switchId(demo, node: string) {
  return (await demo.api("GET", `/switches?q=${node}`)).items.find(({ nodeName }) => nodeName === node).id;
}

test("the shelf shows each port in its state, and leads to the port's alarms and circuit ID", async ({
  page,
  demo,
}) => {
  const id = await switchId(demo, "WINNIPEG");
  const [port] = (await demo.api("GET", `/ports?switchId=${id}&limit=1`)).items;
  await page.goto(`${demo.url}/shelves`);
  const row = page.getByRole("row").filter({ hasText: "WINNIPEG" });
  await expect(row).toContainText("Power converter failure");
  await row.getByRole("link", { name: "Shelf", exact: true }).click();

  const shelf = region(page, "Shelf");
  await expect(shelf.getByRole("link", { name: /: down, unused$/ })).toHaveCount(1);
  await shelf.getByRole("link", { name: `${port.name}: down`, exact: true }).click();
  await expect(title(page)).toHaveText(`WINNIPEG ${port.name}`);
  await expect(page.getByText(/^Down since/).locator("..")).toContainText("LOS: loss of signal");
  await expect(page.getByRole("definition").filter({ hasText: port.comment }).first()).toBeVisible();
  await region(page, "Open alerts").getByRole("link", { name: "Port down" }).click();
  await expect(page).toHaveURL(/\/alerts\/\w+/);
});

test("a line that starts to err is found by the ports' filter, and charted", async ({ page, demo }) => {
  const line = "/demo/trunks/TORONTO-MONTREAL";
  await demo.api("POST", `${line}/fail?fault=errors&at=TORONTO`);
  try {
    await page.goto(`${demo.url}/ports?switchId=${await switchId(demo, "TORONTO")}`);
    await page.getByRole("combobox", { name: "Show only" }).click();
    await page.getByRole("option", { name: "With errored seconds" }).click();
    await expect(page.locator("tbody [data-main]")).toHaveCount(1);
    await page.locator("tbody [data-main]").click();
    await page.goto(`${page.url()}&chart=erroredSecondsPercent`);
    await expect(region(page, "Near-end errors")).toContainText(/Errored seconds \(ES\).*peak [1-9]/);
  } finally {
    await demo.api("POST", `${line}/restore`);
  }
});

test("an IMA group lists its links, and an APS pair says which line is active", async ({ page, demo }) => {
  await page.goto(`${demo.url}/ports`);
  await page.getByRole("link", { name: "IMA groups" }).click();
  await expect(firstRow(page, "IMA groups")).toContainText("6 of 8");
  await firstRow(page, "IMA groups").locator("[data-main]").click();
  const links = page.getByRole("table", { name: "IMA links" }).locator("tbody tr");
  await expect(links).toHaveCount(8);
  await expect(links.filter({ has: page.getByText("Down", { exact: true }) })).toHaveCount(2);

  await page.goto(`${demo.url}/protection-groups?switchId=${await switchId(demo, "VANCOUVER")}`);
  await expect(firstRow(page, "APS pairs")).toContainText("Unprotected");
  await firstRow(page, "APS pairs").locator("[data-main]").click();
  await expect(region(page, "Working line")).toContainText(/standby.*LOS/);
  await expect(region(page, "Protection line")).toContainText("active");
});

test("the inventory finds the cards of a type, exports them, and finds one by serial number", async ({
  page,
  demo,
}) => {
  const { items } = await demo.api("GET", "/inventory?cardType=DS3");
  await page.goto(`${demo.url}/switches`);
  await page.getByRole("link", { name: "Inventory" }).click();
  await page.getByText("By card type").click();
  await page.getByRole("table", { name: "Card types" }).getByRole("link", { name: "DS3", exact: true }).click();
  const cards = page.getByRole("table", { name: "Cards" }).locator("tbody tr");
  await expect(cards).toHaveCount(items.length);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByLabel("Export Cards as CSV").click()]);
  expect((await readFile(await download.path(), "utf8")).trim().split("\n")).toHaveLength(items.length + 1);

  const { serialNumber, switchName, name } = items.at(-1);
  await page.getByRole("searchbox").fill(serialNumber);
  await expect(cards).toHaveCount(1);
  await cards.locator("[data-main]").click();
  await expect(title(page)).toHaveText(`${switchName} ${name}`);
  await expect(page.getByText(`serial ${serialNumber}`)).toBeVisible();
});

test("the CAC picture follows the list's filter, and leads to a pool", async ({ page, demo }) => {
  await page.goto(`${demo.url}/cac-pools`);
  const first = region(page, "Fullest links").getByRole("listitem").first();
  await expect(first).toContainText(/HALIFAX AtmIf\/\d+.*Pool 1.*1\d\d%.*Link booked.*Link measured/);
  await page.getByRole("searchbox").fill("winnipeg");
  await expect(first).toContainText("WINNIPEG");
  await first.getByRole("link", { name: "Pool 1" }).click();
  await expect(page.getByText(/Rejected by CAC: \d+ connections? waiting/).first()).toBeVisible();
  await expect(region(page, "The whole link").getByRole("link", { name: /^Pool/ })).toHaveCount(2);
});

test("a healthy port's page folds its flat charts and its other values", async ({ page, demo }) => {
  const id = await switchId(demo, "OTTAWA");
  const [{ name }] = (await demo.api("GET", `/ports?switchId=${id}&health=up&filter=type=sdh`)).items;
  await page.goto(`${demo.url}/ports/${id}?name=${name}`);
  await expect(page.getByText(/Near-end errors: (0%|no data)/)).toBeVisible();
  await expect(region(page, "Near-end errors")).toHaveCount(0);
  await expect(region(page, "Error totals")).toHaveCount(0);
  await page.getByText("All polled values").click();
  await expect(region(page, "Error totals")).toContainText("Running time");
});
