import { createNetwork, startNetwork } from "@trunkwatch/simulator";
import { test as base, expect } from "./support/fixtures.ts";
import { ADMIN_TOKEN } from "./support/product.ts";

const test = base.extend({
  /** Imports a generated network into a server of its own, and waits for the first polls. */
  watch: async ({ context, launch }, use) => {
    let running = null;
    await use(async (options) => {
      const network = createNetwork({ happenings: false, ...options });
      running = await startNetwork(network);
      const server = await launch(["serve"]);
      const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
      const rows = running.nodes.map(({ host, port, community }) => `${host},${port},${community}`);
      await fetch(`${server.url}/api/v1/switches/import`, {
        method: "POST",
        headers: { ...headers, "content-type": "text/csv" },
        body: ["host,port,community", ...rows].join("\n"),
      });
      const reachable = async () => (await server.api("GET", "/switches?reachability=reachable&limit=0")).total;
      await expect.poll(reachable, { timeout: 300_000, intervals: [1000] }).toBe(rows.length);
      await context.setExtraHTTPHeaders(headers);
      return { server, network };
    });
    await running?.close();
  },
});

test.slow();

async function fail({ server, network }, { id, ends }) {
  network.fail(id);
  const { items } = await server.api("GET", "/switches?limit=1000");
  for (const { node } of ends)
    await server.api("POST", `/switches/${items.find(({ nodeName }) => nodeName === node).id}/poll`);
}

test("a wall of 60 switches names every troubled node and the hub, in landscape and portrait", async ({
  page,
  watch,
}) => {
  const watched = await watch({ switches: 60 });
  const trunk = watched.network.trunks.at(-1);
  await fail(watched, trunk);
  const names = trunk.ends.map(({ node }) => node);
  for (const [width, height] of [
    [1920, 1080],
    [1080, 1920],
  ]) {
    await page.setViewportSize({ width, height });
    await page.goto(`${watched.server.url}/wall`);
    const { nodes } = await watched.server.api("GET", "/topology");
    const troubled = nodes.filter(({ health }) => health === "troubled").map(({ id }) => id);
    expect(troubled).toEqual(expect.arrayContaining([...names, "CALGARY"]));
    for (const name of [...troubled, "TORONTO"])
      await expect(page.locator(`[data-node="${name}"]`)).toContainText(name);
    await expect(page.getByRole("region", { name: "Alerts" })).toContainText(
      new RegExp(`(${names.join("|")}) Trk/\\d+ to (${names.join("|")})`),
    );
  }
});

test("past 300 nodes the map has clusters that open, and a failed trunk stays out of them", async ({ page, watch }) => {
  const watched = await watch({ switches: 310, size: { trunks: 4, interfaces: 4, circuits: 0 }, porsConnections: 0 });
  const trunk = watched.network.trunks[200];
  await fail(watched, trunk);
  await page.goto(`${watched.server.url}/map`);
  await expect(page.getByText(/^310 nodes/)).toBeVisible();
  for (const { node } of trunk.ends) await expect(page.locator(`[data-node="${node}"]`)).toContainText(node);
  const clusters = page.locator("[data-cluster]");
  await expect(clusters.first()).toBeVisible();
  expect(await page.locator("[data-node]").count()).toBeLessThan(80);

  const hub = (await clusters.first().getAttribute("data-node")).replace("cluster:", "");
  await clusters.first().press("Enter");
  await expect(page.locator(`[data-node="${hub}"]`)).toBeInViewport();
  await page.getByRole("button", { name: "Fit to the window" }).click();
  await expect.poll(() => page.locator("[data-node]").count()).toBeLessThan(80);

  await page.getByPlaceholder("Find a node").fill("NODE0300");
  await page.getByRole("option", { name: "NODE0300" }).click();
  await expect(page.locator('[data-node="NODE0300"]')).toBeInViewport();
});
