import { expect, test } from "./support/fixtures.ts";

const [KESTREL, BOREALIS] = ["Kestrel Bank voice", "Borealis Grid teleprotection"];

async function trunkToMontreal(demo) {
  const { items } = await demo.api("GET", "/trunks?q=ottawa&filter=remoteNode=MONTREAL");
  return items[0];
}

test("when a trunk fails, one service reroutes and another stays down", async ({ page, demo }) => {
  const { switchId, name } = await trunkToMontreal(demo);
  await page.goto(`${demo.url}/trunks/${switchId}?name=${name}`);
  const impact = page.getByRole("region", { name: "Impact" });
  const rowOf = (label) => page.getByRole("row").filter({ hasText: label });
  const impactOn = (label) => impact.getByRole("row").filter({ hasText: label });
  await expect(impact).toContainText(/Carries \d+ services/);
  await expect(impact).toContainText("DLCIs routed by DPRS are not listed");
  for (const label of [KESTREL, BOREALIS]) await expect(impactOn(label)).toContainText("Up");

  try {
    await page.getByRole("button", { name: "Fail trunk" }).click();
    await expect(impactOn(KESTREL)).toContainText("Rerouted");
    await expect(impactOn(BOREALIS)).toContainText("Down");
    await expect(impact).toContainText("1 still down");

    await impact.getByRole("link", { name: KESTREL }).click();
    await expect(page.getByRole("region", { name: "Path" })).toContainText("TORONTO Trk/");
    await expect(page.getByRole("region", { name: "Former routes" })).toContainText(/Until .*Trk\//);

    await page.goto(`${demo.url}/services?health=down&named=true`);
    await expect(rowOf(BOREALIS)).toContainText("Trunk failure");
    await expect(rowOf(KESTREL)).toHaveCount(0);
    await page.keyboard.press("/");
    await page.keyboard.type("borealis tele\n");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(BOREALIS);
    await expect(page.getByText(/^Down since/)).toBeVisible();
  } finally {
    await demo.api("POST", "/demo/trunks/OTTAWA-MONTREAL/restore");
  }
  await expect(page.getByText(/^Down since/)).toBeHidden();
});

test("planning maintenance names who is affected, and the end follows the start", async ({ page, demo }) => {
  const { switchId, name } = await trunkToMontreal(demo);
  await page.goto(`${demo.url}/alerts/maintenance?switchId=${switchId}&component=${name}`);
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("region", { name: "Impact" })).toContainText(BOREALIS);

  const [starts, ends] = [dialog.getByLabel("Starts"), dialog.getByLabel("Ends")];
  await starts.fill("2099-05-01T23:00");
  await expect(ends).toHaveValue("2099-05-02T01:00");
  await ends.fill("2099-05-01T23:30");
  await starts.fill("");
  await starts.fill("2099-06-10T04:00");
  await expect(ends).toHaveValue("2099-06-10T04:30");
});
