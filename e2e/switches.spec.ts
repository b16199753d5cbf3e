import { createSocket } from "node:dgram";
import { once } from "node:events";
import { expect, test } from "./support/fixtures.ts";

test("a switch is added through the form, edited, paused and removed", async ({ page, demo }) => {
  const node = (await demo.api("GET", "/demo")).nodes.find(({ name }) => name === "CHICAGO");
  await page.goto(`${demo.url}/switches`);
  await page.getByRole("link", { name: "Add a switch" }).click();
  await page.getByRole("button", { name: "Add switch" }).click();
  await expect(page.getByText("Give the read community")).toBeVisible();

  await page.getByLabel("Host").fill(node.host);
  await page.getByLabel("Port", { exact: true }).fill(String(node.port));
  await page.getByLabel("Read community").fill(node.community);
  await page.getByRole("button", { name: "Test connection" }).click();
  await expect(page.getByRole("region", { name: "Connection test" })).toContainText("CHICAGO");
  await page.getByRole("button", { name: "Add switch" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("CHICAGO");
  await expect(page.getByRole("region", { name: "Shelf" })).toBeVisible();
  await page.getByRole("link", { name: "Polling" }).click();
  await expect(page.getByRole("table", { name: "Polls" })).toContainText("Complete");

  await page.getByRole("link", { name: "Edit" }).click();
  await page.getByLabel("Port", { exact: true }).fill("1");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Give the read community")).toBeVisible();
  await page.getByLabel("Port", { exact: true }).fill(String(node.port));
  await page.getByLabel("Name", { exact: true }).fill("<b>Windy</b>");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>Windy</b>");

  await page.getByRole("button", { name: "More actions" }).click();
  await page.getByRole("menuitem", { name: "Pause polling" }).click();
  await expect(page.getByText("Polling is paused.")).toBeVisible();

  await page.getByRole("button", { name: "More actions" }).click();
  await page.getByRole("menuitem", { name: "Remove" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(page.getByRole("table", { name: "Switches" })).toContainText("TORONTO");
  await expect(page.getByRole("table", { name: "Switches" })).not.toContainText("Windy");
});

test("a switch that does not answer is not added unasked, and the form says what to check", async ({ page, demo }) => {
  const silent = createSocket("udp4").bind(0, "127.0.0.1").unref();
  await once(silent, "listening");
  const before = (await demo.api("GET", "/switches")).total;
  await page.goto(`${demo.url}/switches/new`);
  await page.getByLabel("Host").fill("127.0.0.1");
  await page.getByLabel("Port", { exact: true }).fill(String(silent.address().port));
  await page.getByLabel("Read community").fill("public");
  await page.getByText("Timeouts and traps").click();
  await page.getByLabel("Timeout").fill("100");
  await page.getByRole("button", { name: "Add switch" }).click();

  await expect(page.getByRole("region", { name: "Connection test" }).getByRole("list")).toContainText(/community/i);
  await expect(page.getByRole("button", { name: "Add anyway" })).toBeVisible();
  expect((await demo.api("GET", "/switches")).total).toBe(before);
  silent.close();
});

test("many switches are tagged, paused, resumed and removed at once", async ({ page, watched: { server } }) => {
  const button = (name) => page.getByRole("button", { name, exact: true });
  async function choose(name: string) {
    await page.getByRole("button", { name: /^[12] selected/ }).click();
    await page.getByRole("menuitem", { name }).click();
  }
  const names = async (query) =>
    (await server.api("GET", `/switches?sort=name&${query}`)).items.map(({ name }) => name);
  await page.goto(`${server.url}/switches`);
  await button("Select all").click();
  await choose("Tag");
  await page.getByRole("dialog").getByLabel("Add tags").first().fill("ring 2");
  await button("Save").click();
  await expect(page.getByText("Changed the tags of 2 switches.")).toBeVisible();
  expect(await names("tag=ring 2")).toEqual(["IQALUIT", "REGINA"]);

  await page.getByLabel("Select REGINA").check();
  await choose("Pause");
  await expect(page.getByRole("row", { name: /REGINA/ })).toContainText("Paused");
  await button("Select all").click();
  await choose("Resume");
  await expect(page.getByText("Resumed 1 switch.")).toBeVisible();

  await page.getByRole("searchbox", { name: "Filter Switches" }).fill("iqaluit");
  await expect(page.getByText("1 row", { exact: true })).toBeVisible();
  await button("Select all").click();
  await choose("Remove");
  await expect(page.getByRole("dialog")).toContainText("IQALUIT");
  await button("Remove 1 switch").click();
  await expect(page.getByText("Removed 1 switch.")).toBeVisible();
  expect(await names("")).toEqual(["REGINA"]);
});

function rename(view, from: string, to: string) {
  const get = view.get.bind(view);
  view.get = (oid) => (String(get(oid)?.value) === from ? { type: "octets", value: Buffer.from(to) } : get(oid));
}

test("a renamed node is named both ways, and keeps its labels once accepted", async ({ page, watched }) => {
  const { server, network } = watched;
  const [{ id }] = (await server.api("GET", "/switches?q=REGINA")).items;
  await server.api("PUT", "/labels", { switchId: id, component: "Lp/1", label: "Kept" });
  rename(network.node("REGINA").view, "REGINA", "QUAPPELLE");
  await page.goto(`${server.url}/switches/${id}`);
  await expect(page.getByRole("main")).toContainText(/Node name changed.*QUAPPELLE/);
  await expect
    .poll(async () => (await server.api("GET", `/alerts?switchId=${id}`)).items.map(({ name }) => name))
    .toContain("Node name changed");

  await page.getByRole("button", { name: "Accept QUAPPELLE" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("QUAPPELLE");
  expect((await server.api("GET", "/labels")).items).toMatchObject([{ switchName: "QUAPPELLE", label: "Kept" }]);
});

test("a node that is added twice is warned of, and shown as a problem", async ({ page, watched: { server } }) => {
  const [{ port }] = (await server.api("GET", "/switches?q=REGINA")).items;
  await page.goto(`${server.url}/switches/new`);
  await page.getByLabel("Host").fill("localhost");
  await page.getByLabel("Port", { exact: true }).fill(String(port));
  await page.getByLabel("Read community").fill("public");
  await page.getByRole("button", { name: "Add switch" }).click();
  await expect(page.getByRole("region", { name: "Connection test" })).toContainText("already polled");

  await page.getByRole("button", { name: "Add anyway" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("REGINA");
  await expect(page.getByRole("main")).toContainText("Duplicate: this node is already polled");
  expect((await server.api("GET", "/switches?q=localhost")).items).toMatchObject([{ health: "troubled" }]);
});
