import { expect, test } from "./support/fixtures.ts";

test("a broken circuit is traced to its cause on another switch", async ({ page, demo }) => {
  const [cause] = (await demo.api("GET", "/circuits?q=winnipeg&filter=atm.failureCause=notAdmitted")).items;
  const { hops } = await demo.api("GET", `/circuits/trace?switchId=${cause.switchId}&name=${cause.name}`);
  const start = hops.find(({ switchName }) => switchName === "VANCOUVER");

  await page.goto(`${demo.url}/circuits?q=vancouver ${start.name}`);
  await page.getByRole("link", { name: start.name, exact: true }).click();
  const trace = page.getByRole("region", { name: "Trace" });
  await expect(trace.getByText("It breaks at")).toContainText("WINNIPEG");
  await expect(trace.getByRole("listitem").filter({ hasText: "first broken hop" })).toContainText("WINNIPEG");
  await expect(trace.getByRole("listitem").filter({ hasText: "this circuit" })).toContainText("VANCOUVER");

  await trace.getByText("It breaks at").getByRole("link").click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("WINNIPEG");
  await expect(page.getByRole("main")).toContainText(/Down since.*?Rejected by CAC/);
});

test("search finds a component as the console writes it, and then by its label", async ({ page, demo }) => {
  const [circuit] = (await demo.api("GET", "/circuits?q=ottawa&filter=type=vcc&limit=1")).items;
  const title = `${circuit.switchName} ${circuit.name}`;
  await page.goto(demo.url);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Overview");
  await page.keyboard.press("/");
  await page.keyboard.type(`EM/${circuit.nodeName} ${circuit.name.toUpperCase()}\n`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);

  await page.getByRole("button", { name: /(Add|Edit) label/ }).click();
  await page.getByRole("textbox", { name: "Label" }).fill("Harbour <i>pilots</i>");
  await page.getByRole("textbox", { name: "Note" }).fill("Call before any work.");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("region", { name: "Note" })).toContainText("Call before any work.");

  await page.goto(`${demo.url}/circuits?q=harbour pilots`);
  await expect(page.getByRole("table", { name: "Circuits" })).toContainText("Harbour <i>pilots</i>");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("harbour pilots");
  await page.getByRole("option", { name: title }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  await demo.api("PUT", "/labels", {
    switchId: circuit.switchId,
    component: circuit.component,
    label: circuit.label,
    note: circuit.note,
  });
});
