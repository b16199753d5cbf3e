import { expect, test } from "./support/fixtures.ts";

test("a trunk's alert leads to the port, the broken direction and the ticket text", async ({ page, context, demo }) => {
  const alerts = async () => (await demo.api("GET", "/alerts?q=edmonton trunk down&limit=100")).items;
  const isIt = ({ name, switchName, kind }) => name === "Trunk down" && switchName === "EDMONTON" && kind === "trunk";
  await expect.poll(async () => (await alerts()).some(isIt)).toBe(true);
  // Over plain HTTP, as on most operations networks, the browser has no clipboard API.
  await page.addInitScript(() => {
    Object.defineProperty(window, "isSecureContext", { value: false });
    delete Navigator.prototype.clipboard;
  });
  await page.goto(`${demo.url}/alerts/${(await alerts()).find(isIt).id}`);
  const layers = page.getByRole("table", { name: "Layers" });
  await expect(layers.getByRole("columnheader").filter({ hasText: /\w/ })).toHaveText(["EDMONTON", "WINNIPEG"]);
  const broken = layers.getByRole("cell").filter({ hasText: "broken layer" });
  await expect(broken).toContainText("LOS");
  await broken.getByRole("link").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(/^WINNIPEG Lp\/\d+ DS3\/0$/);

  const diagnosis = page.getByRole("region", { name: "Line diagnosis" });
  await expect(diagnosis).toContainText("Probably the carrier's fault");
  await expect(diagnosis.getByRole("listitem", { name: "EDMONTON to WINNIPEG" })).toHaveText(
    /Broken.*LOS at WINNIPEG, RAI at EDMONTON/,
  );
  await expect(diagnosis.getByRole("listitem", { name: "WINNIPEG to EDMONTON" })).toContainText("Working");
  await diagnosis.getByRole("button", { name: "Copy ticket text" }).click();
  await expect(diagnosis.getByText("Circuit ID:")).toBeVisible();

  const form = await context.newPage();
  await form.setContent("<textarea></textarea>");
  await form.getByRole("textbox").press("ControlOrMeta+v");
  await expect(form.getByRole("textbox")).toHaveValue(
    /^Circuit ID: DS3-\d+\nCarrier: .*Broken from EDMONTON to WINNIPEG.*Since: .* UTC.*A end: WINNIPEG.*LOS.*\d+ ES.*Z end: EDMONTON.*RAI/s,
  );
});
