import { randomUUID } from "node:crypto";
import { readFile, rm } from "node:fs/promises";
import { build as bundleServer } from "esbuild";
import { build as bundleWeb } from "vite";

const manifest: { version: string; dependencies: Record<string, string> } = JSON.parse(
  await readFile("package.json", "utf8"),
);

await rm("dist", { recursive: true, force: true });
await bundleServer({
  entryPoints: { trunkwatch: "apps/server/src/main.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  platform: "node",
  format: "esm",
  target: "node20",
  // The root's dependencies are those that cannot be bundled: native code, or files found at run time.
  external: [...Object.keys(manifest.dependencies), "pg-native"],
  define: { TRUNKWATCH_BUILD: JSON.stringify({ version: manifest.version, id: randomUUID() }) },
  // Bundled CommonJS packages call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
});
await bundleWeb({ root: "apps/web", logLevel: "warn", build: { outDir: "../../dist/web", emptyOutDir: true } });
