import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";

/** Starts the module `name`, which lies beside the one at `besideUrl` and is an entry point in scripts/build.ts. */
export function startWorker(name: string, besideUrl: string, workerData?: unknown): Worker {
  // The build puts the worker beside the bundle. Run from source, it needs a TypeScript loader of its own.
  if (!besideUrl.endsWith(".ts")) return new Worker(new URL(`${name}.js`, besideUrl), { workerData });
  // Only the ES module build of its API can register hooks, and vitest has no import.meta.resolve.
  const loader = new URL("index.mjs", pathToFileURL(createRequire(besideUrl).resolve("tsx/esm/api"))).href;
  const source = new URL(`${name}.ts`, besideUrl).href;
  const script = `import(${JSON.stringify(loader)}).then((tsx) => (tsx.register(), import(${JSON.stringify(source)})))`;
  return new Worker(script, { eval: true, execArgv: [], workerData });
}
