import { cpSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "../../../testing/server.ts";

const FOLDER = fileURLToPath(new URL("../../../../releases/1/", import.meta.url));

export const released = (name: string) => JSON.parse(readFileSync(`${FOLDER}${name}.json`, "utf8"));

export function copyOfReleasedData() {
  const dataDir = scratchFolder();
  cpSync(`${FOLDER}data`, dataDir, { recursive: true });
  return dataDir;
}
