import { once } from "node:events";
import { layOut, type Point } from "@trunkwatch/passport";
import { startWorker } from "../../../platform/runtime/threads.ts";

type LayoutInput = Parameters<typeof layOut>;

/** So few are laid out in less time than a thread takes to start. */
const FEW_NODES = 20;

/** `layOut`, off the main thread. */
export async function layOutInThread(input: LayoutInput, stopping: AbortSignal): Promise<Map<string, Point>> {
  if (input[0].length <= FEW_NODES) return layOut(...input);
  const worker = startWorker("layout-worker", import.meta.url, input);
  try {
    const [points] = await once(worker, "message", { signal: stopping });
    return points;
  } finally {
    await worker.terminate();
  }
}
