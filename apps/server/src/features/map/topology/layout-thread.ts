import { once } from "node:events";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { layOut, type Point } from "@trunkwatch/passport";

type LayoutInput = Parameters<typeof layOut>;

/** So few are laid out in less time than a thread takes to start. */
const FEW_NODES = 20;

function startWorker(workerData: LayoutInput): Worker {
  // The build puts the worker beside the bundle. Run from source, it needs a TypeScript loader of its own.
  if (!import.meta.url.endsWith(".ts")) return new Worker(new URL("layout-worker.js", import.meta.url), { workerData });
  // Only the ES module build of its API can register hooks, and vitest has no import.meta.resolve.
  const loader = new URL("index.mjs", pathToFileURL(createRequire(import.meta.url).resolve("tsx/esm/api"))).href;
  const source = new URL("layout-worker.ts", import.meta.url).href;
  const script = `import(${JSON.stringify(loader)}).then((tsx) => (tsx.register(), import(${JSON.stringify(source)})))`;
  return new Worker(script, { eval: true, execArgv: [], workerData });
}

/** `layOut`, off the main thread. */
export async function layOutInThread(input: LayoutInput, stopping: AbortSignal): Promise<Map<string, Point>> {
  if (input[0].length <= FEW_NODES) return layOut(...input);
  const worker = startWorker(input);
  try {
    const [points] = await once(worker, "message", { signal: stopping });
    return points;
  } finally {
    await worker.terminate();
  }
}
