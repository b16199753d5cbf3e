import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

const PACKAGE_FOLDER = /^[^\0]*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/;
const RULE = `\n\n${"-".repeat(80)}\n\n`;

async function noticeOf(folder: string): Promise<string> {
  const manifest: { name: string; version: string; license?: string } = JSON.parse(
    await readFile(join(folder, "package.json"), "utf8"),
  );
  const entries = await readdir(folder, { withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name));
  if (files.length === 0 && !manifest.license) throw new Error(`${manifest.name} is bundled, and names no licence`);
  const texts = await Promise.all(files.map(({ name }) => readFile(join(folder, name), "utf8")));
  return [`${manifest.name} ${manifest.version} (${manifest.license ?? "see below"})`, ...texts].join("\n\n").trim();
}

/** The licences of the packages that these bundled files belong to. */
export async function noticesFor(inputs: readonly string[]): Promise<string> {
  const folders = new Set(inputs.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const notices = new Set(await Promise.all([...folders].map(noticeOf)));
  // @fastify/swagger-ui carries Swagger UI's files without their licence.
  const swaggerUi = await readFile("scripts/swagger-ui-notice.txt", "utf8");
  return ["Trunkwatch's build includes the software below.", ...[...notices].sort(), swaggerUi].join(RULE);
}
