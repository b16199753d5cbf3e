import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/fixtures.ts";

/** Fills in the demo's own addresses and names, which stay on loopback and ask no resolver. */
async function openFilledIn(page, demo) {
  await page.goto(`${demo.url}/switches/discover`);
  await page.getByRole("button", { name: "Fill it in" }).click();
}

test("a discovery tells devices apart, and adds the neighbour that was not polled", async ({ page, demo }) => {
  await openFilledIn(page, demo);
  await expect(page.getByRole("table", { name: "Neighbours not polled" })).toContainText("CHICAGO");
  await page.getByRole("button", { name: "Try another community too" }).click();
  await page.getByLabel("Community 2").fill(await page.getByLabel("Read community").inputValue());
  await page.getByLabel("Read community").fill("wrong-s3cret");
  await page.getByRole("button", { name: "Start discovery" }).click();
  await expect(page.getByRole("region", { name: "Progress" })).toContainText("Finished. 17 of 17 addresses");

  const found = page.getByRole("table", { name: "Devices found" });
  const row = (text) => found.getByRole("row").filter({ has: page.getByRole("cell", { name: text, exact: true }) });
  await expect(row("chicago.mgmt.example.net")).toContainText(/CHICAGO.*neighbour.*New.*No\. 2/);
  await expect(row("127.0.0.1")).toContainText("Second address");
  await expect(row("127.0.0.11")).toContainText(/TORONTO.*Already added/);
  await expect(row("127.0.0.14")).toContainText(/Not a Passport.*router/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByLabel("Select CHICAGO").uncheck();
  await expect(page.getByRole("button", { name: "Add 0 switches" })).toBeDisabled();
  await page.getByRole("button", { name: "Select all" }).click();
  await page.getByPlaceholder("with tags").fill("found");
  await page.getByRole("button", { name: "Add 1 switch" }).click();
  await expect(row("chicago.mgmt.example.net")).toContainText("Already added");
  const [added] = (await demo.api("GET", "/switches?tag=found")).items;
  expect(await demo.api("POST", `/switches/${added.id}/poll`)).toMatchObject({ status: "ok" });
  await expect(page.getByText("No polled switch has a link to a node that is not polled.")).toBeVisible();
  await demo.api("DELETE", `/switches/${added.id}`);
});

test("too many addresses are refused, and a running discovery is found again and cancelled", async ({ page, demo }) => {
  await openFilledIn(page, demo);
  const [addresses, start] = [page.getByRole("textbox", { name: "Addresses" }), page.getByText("Start discovery")];
  await page.getByLabel("Name pattern").clear();
  await addresses.fill("127.0.0.0/15");
  await start.click();
  await expect(page.getByText("These are 131,072 addresses")).toBeVisible();

  await addresses.fill("127.0.0.1 - 200");
  await page.getByText("Port, timeout and rate").click();
  await page.getByLabel("Probes per second").fill("1");
  await start.click();
  await expect(page.getByRole("progressbar", { name: "Addresses scanned" })).toBeAttached();

  await page.goto(`${demo.url}/switches/discover`);
  await expect(page.getByRole("table", { name: "Devices found" })).toContainText("CHICAGO");
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("region", { name: "Progress" })).toContainText(/Cancelled\. \d+ of 200 addresses/);
});
