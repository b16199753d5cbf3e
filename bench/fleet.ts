import { fileURLToPath } from "node:url";
import { openBeside } from "../apps/server/src/platform/db/beside.ts";
import { isDead } from "./agents/serve.ts";
import { cpuSecondsOf, launch, type Server } from "./processes.ts";

const AGENTS = fileURLToPath(new URL("agents/main.ts", import.meta.url));

export interface Agents {
  ports: number[];
  cpuSeconds(): number;
}

/** The switches' ids. */
export interface Fleet {
  live: string[];
  dead: string[];
}

export async function startAgents(switches: number): Promise<Agents> {
  const args = [...process.execArgv, AGENTS, String(switches)];
  const { child, match } = await launch(process.execPath, args, /(?<=Ports: )[\d,]+(?=\.)/);
  return { ports: match.split(",").map(Number), cpuSeconds: () => cpuSecondsOf(child.pid) };
}

/** Imports the switches from a list, with default settings but for those given. Answers all that are imported by now. */
export async function importFleet(
  server: Server,
  { ports }: Agents,
  settings: Record<string, string | number>,
  { from = 0, to = ports.length } = {},
): Promise<Fleet> {
  const header = ["host", "port", "community", ...Object.keys(settings)];
  const rows = ports.slice(from, to).map((port) => ["127.0.0.1", port, "public", ...Object.values(settings)]);
  await server.text("/switches/import", [header, ...rows].join("\n"));

  const db = await openBeside(server.location);
  const stored = await db.selectFrom("switches").select(["id", "settings"]).execute();
  await db.destroy();
  const idByPort = new Map<number, string>(stored.map(({ id, settings }) => [JSON.parse(settings).port, id]));
  const fleet: Fleet = { live: [], dead: [] };
  for (const [position, port] of ports.slice(0, to).entries()) {
    const id = idByPort.get(port);
    if (!id) throw new Error(`The switch on port ${port} was not imported`);
    fleet[isDead(position) ? "dead" : "live"].push(id);
  }
  return fleet;
}
