import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { type CDPSession, chromium } from "@playwright/test";
import { chromiumPath } from "../../e2e/support/chromium.ts";
import { recordDemo } from "./record.ts";
import { CYCLE, startReplay, WALL_ID } from "./replay.ts";

const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
const WARM_UP = 500;
const SAMPLES = 10;
const MOST_GROWTH_PERCENT = 10;

/** Runs in the page. It cuts the pauses between refetches short, and reports each update once every panel shows it. */
const DRIVER = `
  const setRealTimeout = window.setTimeout;
  window.setTimeout = (run, ms, ...rest) => setRealTimeout(run, ms <= 1000 ? ms / 100 : ms, ...rest);
  let reported;
  new MutationObserver(() => {
    const [stamp, other] = new Set(document.querySelector("main")?.textContent.match(/#\\d{6}/g));
    if (!stamp || other || stamp === reported) return;
    reported = stamp;
    fetch("/drawn/" + Number(stamp.slice(1)));
  }).observe(document, { subtree: true, childList: true, characterData: true });
`;

const MEASURES = { JSHeapUsedSize: "heap, bytes", Nodes: "DOM nodes", JSEventListeners: "listeners" };

/** The browser's count of nodes includes those that are detached but still held. */
async function measure(devtools: CDPSession): Promise<Record<string, number>> {
  // Objects that the first collection only finalizes go in the second.
  for (let pass = 0; pass < 2; pass++) await devtools.send("HeapProfiler.collectGarbage");
  const { metrics } = await devtools.send("Performance.getMetrics");
  return Object.fromEntries(
    Object.entries(MEASURES).map(([key, label]) => [label, metrics.find(({ name }) => name === key)?.value ?? NaN]),
  );
}

const updates = Number(parseArgs({ options: { updates: { type: "string", default: "5000" } } }).values.updates);
// Samples fall on the same frame of the recording, so that they compare like with like.
const stride = updates / SAMPLES;
if (!(stride > 0 && stride % CYCLE === 0)) throw new Error(`--updates must be a multiple of ${SAMPLES * CYCLE}`);

console.log("Recording the demo");
const replay = await startReplay(join(DIST, "web"), await recordDemo(join(DIST, "trunkwatch.js")));
const samples: Record<string, number>[] = [];
try {
  const args = ["--autoplay-policy=no-user-gesture-required", "--mute-audio"];
  const browser = await chromium.launch({ executablePath: chromiumPath(), args });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript(DRIVER);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Performance.enable");
    await Promise.all([replay.play(0), page.goto(`${replay.url}/wall?id=${WALL_ID}`)]);
    // A reload would start the heap afresh and hide any growth.
    page.on("load", () => {
      throw new Error("The wall reloaded");
    });
    console.log(`Chromium ${browser.version()}: ${WARM_UP} updates to warm up, then ${updates}`);
    for (let update = 1; update <= WARM_UP + updates; update++) {
      await replay.play(update);
      if (update < WARM_UP || (update - WARM_UP) % stride !== 0) continue;
      samples.push(await measure(devtools));
      console.log(update - WARM_UP, samples.at(-1));
    }
  } finally {
    await browser.close();
  }
} finally {
  replay.close();
}

for (const label of Object.values(MEASURES)) {
  const [first = NaN, last = NaN] = [samples[0]?.[label], samples.at(-1)?.[label]];
  const growth = (100 * (last - first)) / first;
  console.log(`${label}: ${first} -> ${last}, ${growth.toFixed(1)}% (limit ${MOST_GROWTH_PERCENT}%)`);
  if (!(growth < MOST_GROWTH_PERCENT)) process.exitCode = 1;
}
