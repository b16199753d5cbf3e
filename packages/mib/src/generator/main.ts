import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { generateCatalog } from "./generate.ts";
import { loadModules } from "./modules.ts";

const folder = process.argv[2];
const target = fileURLToPath(new URL("../catalog.json", import.meta.url));

try {
  if (!folder) throw new Error("Usage: npm run catalog -- <folder of Passport MIB files>");
  const modules = loadModules(folder);
  writeFileSync(target, generateCatalog(modules));
  console.log(`Wrote ${target} from ${modules.length} modules`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
