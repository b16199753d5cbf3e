import { statfs } from "node:fs/promises";
import type { Services } from "../../network/services.ts";
import { MINUTE } from "../../platform/runtime/clock.ts";
import type { Job } from "../../platform/runtime/jobs.ts";

const MEGABYTE = 1_000_000;
const LOW_BYTES = 200 * MEGABYTE;

/** Warns before writes begin to fail. */
export function diskSpaceJob({ settings, warnings }: Services): Job {
  return {
    name: "disk",
    everyMs: MINUTE,
    async run() {
      const { bavail, bsize } = await statfs(settings.dataDir);
      const free = bavail * bsize;
      if (free >= LOW_BYTES) warnings.clear("disk");
      else
        warnings.raise(
          "disk",
          `The server's disk has ${Math.floor(free / MEGABYTE)} MB left. When it is full, history and alerts stop.`,
        );
    },
  };
}
