import { expect, test } from "./support/fixtures.ts";

test("a visitor gives a trunk a fault in one direction, and clears it", async ({ page, demo }) => {
  const trunkHealth = async () => (await demo.api("GET", "/trunks?q=IQALUIT")).items.map(({ health }) => health);
  await page.goto(`${demo.url}/switches`);
  await page.getByRole("button", { name: "Simulated network" }).click();
  const row = page.getByRole("table", { name: "Simulated trunks" }).getByRole("row", { name: /IQALUIT/ });
  await row.getByRole("button", { name: "More faults" }).click();
  await page.getByRole("menuitem", { name: "AIS" }).last().click();
  await expect(row).toContainText("AIS");
  await expect.poll(trunkHealth).toEqual(["down", "down"]);

  await row.getByRole("button", { name: "Restore" }).click();
  await expect(row).not.toContainText("AIS");
  await expect.poll(trunkHealth).not.toContain("down");
});
