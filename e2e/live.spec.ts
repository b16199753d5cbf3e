import { expect, test } from "./support/fixtures.ts";

test("a page greys out while the server hangs, and recovers by itself", async ({ page, demo }) => {
  await page.goto(`${demo.url}/trunks`);
  await expect(page.getByRole("table", { name: "Trunks" })).toBeVisible();
  await expect(page.getByText("Live", { exact: true })).toBeVisible();

  demo.signal("SIGSTOP");
  try {
    await expect(page.getByText(/No word from the server since \d\d:\d\d/)).toBeVisible();
    await expect(page.getByRole("main")).toHaveCSS("filter", "grayscale(1)");
    await expect(page.getByRole("table", { name: "Trunks" })).toBeVisible();
  } finally {
    demo.signal("SIGCONT");
  }
  await expect(page.getByText("Live", { exact: true })).toBeVisible();
  await expect(page.getByRole("main")).toHaveCSS("filter", "none");
});

test("a page reloads when the server's build changes", async ({ page, demo }) => {
  const status = await demo.api("GET", "/status");
  let build = "old";
  let loads = 0;
  page.on("load", () => loads++);
  // Each stream ends after one heartbeat, so the page keeps reconnecting.
  await page.route("**/api/v1/stream", (route) =>
    route.fulfill({
      contentType: "text/event-stream",
      body: `event: status\ndata: ${JSON.stringify({ ...status, build })}\n\n`,
    }),
  );
  await page.goto(demo.url);
  await expect(page.getByText("Live", { exact: true })).toBeVisible();
  expect(loads).toBe(1);
  build = "new";
  await expect.poll(() => loads).toBe(2);
});
