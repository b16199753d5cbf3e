import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** `CHROMIUM_PATH`, or the first on the `PATH`. With neither, Playwright looks for a browser of its own. */
export function chromiumPath(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return process.env.CHROMIUM_PATH ?? NAMES.flatMap((name) => folders.map((at) => join(at, name))).find(existsSync);
}
