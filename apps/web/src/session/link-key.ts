import { currentPath } from "../routing/base-path.ts";

/** The secret in a setup or display link. */
export function keyInAddress(): string | undefined {
  return new URLSearchParams(window.location.hash.slice(1)).get("key") ?? undefined;
}

let remembered: string | undefined;

/** The key of the display link that this tab was opened with, wherever it has gone since. */
export function displayKey(): string | undefined {
  if (currentPath() === "/wall") remembered = keyInAddress() ?? remembered;
  return remembered;
}
