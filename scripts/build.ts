import { existsSync } from "node:fs";
import { cp, readFile, rm, writeFile } from "node:fs/promises";
import { build as bundle } from "esbuild";
import { compressFolder } from "./compress.ts";
import { hashSources } from "./hash-sources.ts";
import { noticesFor } from "./notices.ts";

/** Written last, so that a build that was cut short is made again. */
const STAMP = "dist/build-id";
const SWAGGER_UI = "apps/server/node_modules/@fastify/swagger-ui/static";

const manifest: { version: string; dependencies: Record<string, string> } = JSON.parse(
  await readFile("package.json", "utf8"),
);

/** Answers the files that went in. */
async function bundleServer(id: string): Promise<string[]> {
  const { metafile } = await bundle({
    entryPoints: {
      trunkwatch: "apps/server/src/main.ts",
      "packing-worker": "apps/server/src/network/history/packing-worker.ts",
      "layout-worker": "apps/server/src/features/map/topology/layout-worker.ts",
    },
    outdir: "dist",
    bundle: true,
    splitting: true,
    platform: "node",
    format: "esm",
    target: "node20",
    // The root's dependencies are those that cannot be bundled: native code, or files found at run time.
    external: [...Object.keys(manifest.dependencies), "pg-native"],
    define: { TRUNKWATCH_BUILD: JSON.stringify({ version: manifest.version, id }) },
    // Bundled CommonJS packages call require() for Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
    logLevel: "warning",
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

/** Answers the files that went in. */
async function bundleWeb(): Promise<string[]> {
  const { build } = await import("vite");
  const inputs: string[] = [];
  await build({
    root: "apps/web",
    logLevel: "warn",
    build: { outDir: "../../dist/web", emptyOutDir: true, rolldownOptions: { checks: { pluginTimings: false } } },
    plugins: [
      {
        name: "list-inputs",
        buildEnd() {
          inputs.push(...this.getModuleIds());
        },
      },
    ],
  });
  return inputs;
}

// The same source gives the same id, so browsers do not reload as they pass between servers built apart.
const id = hashSources(["apps", "packages", "scripts", "package.json", "pnpm-lock.yaml", "tsconfig.json"]);
if (!existsSync(STAMP) || (await readFile(STAMP, "utf8")) !== id) {
  // Standard output is left to `npm pack --json` and to the command that `npm start` runs.
  console.error("Building Trunkwatch...");
  await rm("dist", { recursive: true, force: true });
  const inputs = await Promise.all([bundleServer(id), bundleWeb()]);
  await cp(SWAGGER_UI, "dist/api-docs", { recursive: true, filter: (path) => !path.endsWith("swagger-ui.js") });
  await writeFile("dist/THIRD-PARTY-NOTICES.txt", await noticesFor(inputs.flat()));
  await compressFolder("dist/web");
  await writeFile(STAMP, id);
}
