import { expect, PLAIN_HOST, test } from "./support/fixtures.ts";
import { ADMIN_TOKEN } from "./support/product.ts";

const headline = (page) => page.getByRole("heading", { level: 1 });
const panel = (page, name) => page.getByRole("region", { name, exact: true });

test.use({ viewport: { width: 1920, height: 1080 } });

/** Whatever reaches out of the window or out of its panel, or is cut short. Only a list of affected services may be. */
function clipped() {
  return [...document.querySelectorAll("main :is(header, section, h1, p, li, li > *, li p > *, [data-node])")]
    .filter((element) => {
      const inner = element.getBoundingClientRect();
      const outer =
        element.parentElement.closest("section, header")?.getBoundingClientRect() ??
        new DOMRect(0, 0, innerWidth, innerHeight);
      const outside =
        inner.left < outer.left || inner.right > outer.right || inner.top < outer.top || inner.bottom > outer.bottom;
      if (element.hasAttribute("data-impact")) return outside;
      return outside || (element instanceof HTMLElement && element.scrollWidth > element.clientWidth + 1);
    })
    .map((element) => element.textContent);
}

for (const [width, height] of [
  [1920, 1080],
  [3840, 2160],
]) {
  test(`it fills ${width}x${height} with no scrolling or clipping`, async ({ page, demo }) => {
    await page.setViewportSize({ width, height });
    await page.goto(`${demo.url}/wall`);
    await expect(page.locator("[data-node] [data-label]")).toHaveCount(13);
    await expect(panel(page, "Alerts").getByRole("listitem").first()).toContainText(/\d+ (s|min|h|d)/);
    await expect(page.locator("header time").last()).toHaveText(/^\d\d:\d\d:\d\d$/);

    await expect(panel(page, "Fullest pools").getByRole("listitem").nth(3)).toBeVisible();
    // The demo's first polls may still be bringing pools.
    await expect(async () => {
      const { total } = await demo.api("GET", "/cac-pools?filter=usedPercent>=0&stale=false");
      const shown = await panel(page, "Fullest pools").getByRole("listitem").count();
      expect(await panel(page, "Fullest pools").textContent()).toContain(`${total - shown} more`);
    }).toPass({ timeout: 45_000 });
    await expect(panel(page, "Busiest trunks").getByRole("listitem").first()).toContainText(/\w+ → \w+/);

    expect(await page.evaluate(clipped)).toEqual([]);
    expect(
      await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
    ).toEqual([width, height]);
    const last = await panel(page, "Alerts").boundingBox();
    expect(Math.min((last.x + last.width) / width, (last.y + last.height) / height)).toBeGreaterThan(0.97);
    expect((await headline(page).boundingBox()).height / height).toBeGreaterThan(0.06);
  });
}

test("in portrait, alerts come first and the failed trunk is among them", async ({ page, demo }) => {
  await page.setViewportSize({ width: 1080, height: 1920 });
  await page.goto(`${demo.url}/wall`);
  await expect(panel(page, "Alerts")).toContainText(/Trk\/\d+ to (WINNIPEG|EDMONTON)/);
  expect((await panel(page, "Alerts").boundingBox()).y).toBeLessThan((await panel(page, "Map").boundingBox()).y);
  expect(await page.evaluate(clipped)).toEqual([]);
});

test("a wall is set up and rotates, until a dead switch interrupts it and sounds", async ({ page, watched }) => {
  test.slow();
  const { server, network } = watched;
  await page.addInitScript(() => {
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (when) {
      window.sounded = true;
      start.call(this, when);
    };
  });
  await page.goto(`${server.url}/walls`);
  await page.getByRole("button", { name: "New wall" }).click();
  await page.getByLabel("Name").fill("West <b>");
  await page.getByLabel("Scope").selectOption("west");
  for (const name of ["Map", "Alerts", "Fullest pools"]) await page.getByRole("checkbox", { name }).uncheck();
  await page.getByRole("button", { name: "Add a screen" }).click();
  await page.getByLabel("Time on each screen").fill("1");
  await page.getByLabel("Sound when a new critical alert fires").check();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("from 5 to 3600")).toBeVisible();
  await page.getByLabel("Time on each screen").fill("5");
  await page.getByRole("button", { name: "Save" }).click();
  await panel(page, "West <b>").getByRole("link", { name: "Show" }).click();

  await expect(page.locator("header")).toContainText("West <b>");
  await expect(panel(page, "Busiest trunks")).toBeVisible();
  await expect(panel(page, "Map")).toContainText("REGINA");
  await expect(panel(page, "Map")).not.toContainText("IQALUIT");
  await expect(panel(page, "Busiest trunks")).toBeVisible();
  expect(await page.evaluate(() => window.sounded)).toBeUndefined();

  network.fail("REGINA");
  await expect(page.locator("header")).toContainText(/REGINA.*New critical alert: Switch unreachable/);
  await expect(page.getByRole("img", { name: "REGINA: unreachable" })).toBeVisible();
  await expect.poll(() => page.evaluate(() => window.sounded)).toBe(true);
  const turn = page.getByRole("img", { name: /^Screen \d of 2$/ });
  const held = await turn.getAttribute("aria-label");
  await page.waitForTimeout(6000);
  expect(await turn.getAttribute("aria-label")).toBe(held);
  await expect(panel(page, "Alerts").getByRole("listitem").first()).toContainText("REGINA");

  const { items } = await server.api("GET", "/alerts?state=firing&grouped=true");
  await server.api("POST", "/alerts/acknowledge", { ids: items.map(({ id }) => id) });
  await expect(headline(page)).toContainText("acknowledged");
  await expect(panel(page, "Busiest trunks")).toBeVisible();
});

test("a dozen walls of one browser stay live over plain HTTP, awake, and sounding when covered", async ({
  context,
  watched,
}) => {
  const { server, network } = watched;
  const { id } = await server.api("POST", "/walls", { name: "NOC", sound: true, screens: [{ panels: ["alerts"] }] });
  const walls = [];
  for (let count = 0; count < 12; count++) {
    const wall = await context.newPage();
    await wall.setViewportSize({ width: 640, height: 360 });
    await wall.goto(`${server.url.replace(/127.0.0.1|localhost/, PLAIN_HOST)}/wall?id=${id}`);
    walls.push(wall);
  }
  for (const wall of walls) await expect(headline(wall)).toHaveText("All clear");
  const [covered] = walls;
  expect(await covered.evaluate(() => [isSecureContext, "wakeLock" in navigator])).toEqual([false, false]);
  await expect(covered.locator("video")).toHaveJSProperty("paused", false);
  await expect(covered.locator("video")).toHaveJSProperty("videoWidth", 16);

  await headline(covered).click();
  await covered.evaluate(() => {
    OscillatorNode.prototype.stop = () => Object.assign(window, { sounded: true });
    Object.defineProperties(document, { hidden: { value: true }, visibilityState: { value: "hidden" } });
    document.dispatchEvent(new Event("visibilitychange", { bubbles: true }));
  });
  // The last to open holds the stream.
  await walls.pop().close();
  network.fail("REGINA");
  for (const wall of walls) await expect(wall.locator("header")).toContainText("New critical alert");
  await expect.poll(() => covered.evaluate(() => window.sounded)).toBe(true);
});

test("where there is a Wake Lock API, a wall holds a lock until it is left", async ({ page, demo }) => {
  await page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => {
      window.locks++;
      return { release: async () => window.locks-- };
    };
  });
  await page.goto(`${demo.url}/wall`);
  await expect.poll(() => page.evaluate(() => window.locks)).toBe(1);
  await page.getByRole("link", { name: "Leave" }).press("Enter");
  await expect.poll(() => page.evaluate(() => window.locks)).toBe(0);
});

test("it greys out while the server is stopped or hangs, and recovers by itself", async ({ page, watched }) => {
  test.slow();
  const { server, network } = watched;
  const body = panel(page, "Alerts").locator("..");
  await page.goto(`${server.url}/wall`);
  await expect(headline(page)).toHaveText("All clear");
  for (const [fail, recover] of [
    [() => server.stop(), () => server.start()],
    [() => server.signal("SIGSTOP"), () => server.signal("SIGCONT")],
  ]) {
    await fail();
    await expect(headline(page)).toHaveText(/^(Waiting for the server|Not live)/);
    await expect(headline(page)).toHaveText(/^Not live since .*\d\d:\d\d/);
    await expect(body).toHaveCSS("filter", "grayscale(1)");
    await recover();
    await expect(headline(page)).toHaveText("All clear");
    await expect(body).toHaveCSS("filter", "none");
  }
  network.fail("OTTAWA-IQALUIT");
  await expect(page.getByRole("img", { name: /^IQALUIT Trk.* – OTTAWA.*: down$/ })).toBeAttached();
  await expect(panel(page, "Alerts")).toContainText(/IQALUIT Trk.* to OTTAWA/);
  await expect(headline(page)).toContainText("major alert");
});

test("it greys out when polling stalls, and reloads after an upgrade", async ({ page, demo }) => {
  const status = await demo.api("GET", "/status");
  let changes = { pollingStalledSince: "2020-05-06T12:00:00Z" };
  await page.route("**/api/v1/stream", (route) => {
    const data = JSON.stringify({ ...status, now: new Date().toISOString(), ...changes });
    return route.fulfill({ contentType: "text/event-stream", body: `event: status\ndata: ${data}\n\n` });
  });
  await page.goto(`${demo.url}/wall`);
  await expect(page.locator("header")).toContainText(/Not live since \d May 2020.*Polling has stalled/);
  const reloaded = page.waitForEvent("load");
  changes = { build: "next" };
  await reloaded;
  await expect(page.locator("header")).toContainText("alert");
});

test("one failing route is enough to grey it out", async ({ page, demo }) => {
  await page.goto(`${demo.url}/wall`);
  await expect(page.locator("header")).toContainText("alert");
  await page.route("**/api/v1/topology/view*", (route) => route.fulfill({ status: 500 }));
  await expect(headline(page)).toContainText("Not live since");
  await page.unrouteAll();
  await expect(page.locator("header")).toContainText("alert");
});

test("without credentials it says so, stays, and starts once it has them", async ({ page, launch }) => {
  const server = await launch(["serve"]);
  await page.goto(`${server.url}/wall`);
  await expect(page.locator("header")).toContainText("This display is not signed in");
  await page.setExtraHTTPHeaders({ authorization: `Bearer ${ADMIN_TOKEN}` });
  await expect(headline(page)).toHaveText("No switch is polled");
  await expect(page).toHaveURL(/\/wall$/);
});
