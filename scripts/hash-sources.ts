import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";

const NOT_BUILT = /^(node_modules|testing|releases|\..*|.*\.test\.tsx?)$/;

function filesUnder(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !NOT_BUILT.test(name));
  return names.sort().flatMap((name) => filesUnder(`${path}/${name}`));
}

/** Changes whenever a file that the build may read is added, changed or removed. */
export function hashSources(paths: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesUnder)) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex").slice(0, 16);
}
