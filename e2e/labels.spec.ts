import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/fixtures.ts";

test("circuits are exported, labelled in the file, previewed and imported", async ({ page, demo }) => {
  const upload = (text) =>
    page.locator("input[type=file]").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await page.goto(`${demo.url}/circuits`);
  await page.getByRole("link", { name: "Labels", exact: true }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export all circuits" }).click();
  const exported = await readFile(await (await download).path(), "utf8");
  const [emptyRow, node, component] = /^(\w+),(AtmIf[^,]+),,\r$/m.exec(exported);

  await page.getByRole("link", { name: "Import", exact: true }).click();
  await upload(exported);
  await expect(page.getByText("Nothing to change.")).toBeVisible();
  await upload(`${exported.replace(emptyRow, `${node},${component},<b>Crédit Nord,gold\r`)}ATLANTIS,Trk/1,A,\r\n`);
  await expect(page.getByRole("table", { name: "Changes" })).toContainText(`New${node}${component}<b>Crédit Nord`);
  await expect(page.getByRole("table", { name: "Errors and warnings" })).toContainText(
    'No switch is called "ATLANTIS"',
  );
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect((await demo.api("GET", "/labels?q=Crédit Nord")).total).toBe(0);

  await page.getByRole("button", { name: "Apply 1 change" }).click();
  await page.getByRole("searchbox", { name: "Filter Labels" }).fill("crédit nord");
  await expect(page.getByText("1 row", { exact: true })).toBeVisible();
  await page.getByRole("link", { name: component }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(component);
  await expect(page.getByRole("main")).toContainText("<b>Crédit Nord");

  await page.goto(`${demo.url}/circuits/labels/import`);
  await upload(exported);
  await expect(page.getByText("1 removed.")).toBeVisible();
  await page.getByRole("button", { name: "Apply 1 change" }).click();
  await expect(page.getByText("Applied 1 change")).toBeVisible();
  expect((await demo.api("GET", "/labels?q=Crédit Nord")).total).toBe(0);
});
