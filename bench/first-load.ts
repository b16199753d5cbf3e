import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumPath } from "../e2e/support/chromium.ts";
import { LOOPBACK_URL, launchProduct, onCleanUp, scratchFolder } from "./processes.ts";
import { printTable } from "./report.ts";

/** Every script that a browser fetches until the demo's overview is drawn, the lazily loaded ones included. */
export async function benchFirstLoad(): Promise<void> {
  const { match: url } = await launchProduct(["demo", "--port", "0", "--no-history"], LOOPBACK_URL, {
    TMPDIR: scratchFolder(),
  });
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  onCleanUp(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  const scripts: Promise<Buffer>[] = [];
  page.on("response", (response) => {
    if (response.url().endsWith(".js")) scripts.push(response.body());
  });
  await page.goto(url);
  await page.locator("svg text", { hasText: "TORONTO" }).first().waitFor();
  await page.waitForTimeout(3000);
  const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  printTable("First load of the overview", [{ Scripts: scripts.length, "kB with gzip": bytes / 1000 }]);
}
