import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/fixtures.ts";

function upload(page, text) {
  const buffer = Buffer.from(`\ufeff${text}`, "utf16le");
  return page.locator("input[type=file]").setInputFiles({ name: "switches.csv", mimeType: "text/csv", buffer });
}

test("a list is previewed with its errors, imported, and adds nothing the second time", async ({ page, demo }) => {
  const list =
    "Lab\n\nName;IP Address;Port;Community;Paused\n<b>Zürich;127.0.0.1;1;s3cret;yes\nBern;127.0.0.1;x;s3cret\n";
  const imported = async () => (await demo.api("GET", "/switches?q=Zürich")).items;
  await page.goto(`${demo.url}/switches/import`);
  await upload(page, "just,some\nother,file");
  await expect(page.getByRole("alert").filter({ hasText: "No header row" })).toBeVisible();

  await upload(page, list);
  await expect(page.getByRole("table", { name: "Errors and warnings" })).toContainText(/5.*Port.*whole number/);
  await expect(page.getByRole("table", { name: "Switches in the file" })).toContainText("<b>Zürich");
  await expect(page.locator("body")).not.toContainText("s3cret");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await imported()).toEqual([]);

  await page.getByRole("button", { name: "Add 1 switch" }).click();
  await expect(page.getByRole("table", { name: "Switches", exact: true })).toContainText("Zürich");
  await page.goBack();
  await upload(page, list);
  await expect(page.getByText("Nothing to add.")).toBeVisible();
  await demo.api("DELETE", `/switches/${(await imported())[0].id}`);
});

test("the API docs run a request, with nothing from another host", async ({ page, demo }) => {
  const origins = new Set();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.goto(`${demo.url}/api/docs#/trunks/getTrunks`);
  await page.getByRole("button", { name: "Try it out" }).click();
  await page.getByRole("button", { name: "Execute" }).click();
  await expect(page.locator(".live-responses-table")).toContainText("Trk/");
  expect([...origins]).toEqual([demo.url]);
});
