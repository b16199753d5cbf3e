// Follows docs/getting-started.md. With TAKE_PICTURES set, it also retakes the manual's pictures.
import { fileURLToPath } from "node:url";
import { createNetwork, startNetwork } from "@trunkwatch/simulator";
import { expect, test } from "./support/fixtures.ts";

const TAKING = Boolean(process.env.TAKE_PICTURES);

async function picture(page, name) {
  if (!TAKING) return;
  await expect(page.getByRole("status", { name: "Loading" })).toHaveCount(0);
  await page.mouse.move(0, 0);
  // Lets charts draw and notices fade.
  await page.waitForTimeout(6000);
  await page.screenshot({ path: fileURLToPath(new URL(`../docs/images/${name}.png`, import.meta.url)) });
}

test.use({ viewport: { width: 1280, height: 800 } });

test("from a new install to the first switch, threshold and fault", async ({ page, launch }) => {
  const running = await startNetwork(createNetwork({ happenings: false }));
  try {
    const server = await launch(["serve"]);
    const setupUrl = () => /"setupUrl":"(.*?)"/.exec(server.output)?.[1];
    await expect.poll(setupUrl).toBeDefined();
    await page.goto(setupUrl());
    for (const name of ["Password", "Repeat it"]) {
      await page.getByRole("textbox", { name, exact: true }).fill("correct horse battery");
    }
    await page.getByRole("button", { name: "Create and sign in" }).click();

    const winnipeg = running.node("WINNIPEG");
    await page.getByRole("link", { name: "Add a switch" }).click();
    await page.getByLabel("Host").fill(winnipeg.host);
    await page.getByLabel("Port", { exact: true }).fill(String(winnipeg.port));
    await page.getByLabel("Read community").fill(winnipeg.community);
    await page.getByRole("button", { name: "Test connection" }).click();
    await expect(page.getByRole("region", { name: "Connection test" })).toContainText("WINNIPEG");
    await picture(page, "add-switch");
    await page.getByRole("button", { name: "Add switch" }).click();
    await expect(page.getByRole("region", { name: "Shelf" })).toBeVisible();

    const { host, port, community } = running.node("EDMONTON");
    const { id } = await server.api("POST", "/switches", { host, port, community });
    await server.api("POST", `/switches/${id}/poll`);

    await page
      .getByRole("link", { name: /^Alerts/ })
      .first()
      .click();
    await page.getByRole("link", { name: "Rules" }).click();
    await page.getByRole("link", { name: "New rule" }).click();
    await page.getByRole("combobox", { name: "Metric" }).fill("trunk utilization");
    await page.getByRole("option", { name: "Trunk: Utilization (%)" }).click();
    await page.getByLabel("Threshold", { exact: true }).fill("30");
    await expect(page.getByRole("region", { name: "Preview" })).toContainText("Would fire now");
    await picture(page, "rule");
    await page.getByRole("button", { name: "Save rule" }).click();
    await expect(page.getByRole("table", { name: "Rules" })).toContainText("above 30%");

    await page.getByRole("link", { name: "Active" }).click();
    await page.getByRole("table", { name: "Incidents" }).getByRole("link", { name: "Port down" }).first().click();
    await expect(page.getByRole("main")).toContainText("LOS");
    await expect(page.getByRole("main")).toContainText("Trunk down");
    await picture(page, "incident");
  } finally {
    await running.close();
  }
});

if (TAKING) {
  test("the README's pictures", async ({ page, launch }) => {
    const demo = await launch(["demo", "--no-happenings"]);
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 1440, height: 900 });
    await page.goto(demo.url);
    await expect(page.getByRole("main")).toContainText("WINNIPEG");
    await page.waitForTimeout(30_000);
    await picture(page, "overview");
    await page.goto(`${demo.url}/wall`);
    await picture(page, "wall");
  });
}
