import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { switchSchema } from "@trunkwatch/api";
import { launchProduct, onCleanUp, type Server, scratchFolder } from "./processes.ts";

export const SWITCH_SIZE = { trunks: 20, interfaces: 24, circuits: 200 };
const DEAD_EVERY = 10;

export interface Fleet {
  live: string[];
  dead: string[];
}

/** Takes requests and never answers, as a switch that is off does. */
async function openSilentPort(): Promise<number> {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  onCleanUp(() => socket.close());
  return socket.address().port;
}

/** Simulates switches in a process of their own, and adds them with default settings. A tenth are dead. */
export async function addFleet(server: Server, switches: number): Promise<Fleet> {
  const list = join(scratchFolder(), "switches.csv");
  const size = Object.values(SWITCH_SIZE).join(",");
  await launchProduct(
    ["simulate", "--switches", String(switches), "--size", size, "--base-port", "0", "--csv", list],
    /Ctrl-C/,
  );
  const ports = [...readFileSync(list, "utf8").matchAll(/,127\.0\.0\.1,(\d+),/g)].map(([, port]) => Number(port));
  if (ports.length !== switches) throw new Error(`The simulator listed ${ports.length} of ${switches} switches`);

  const fleet: Fleet = { live: [], dead: [] };
  for (const [place, agentPort] of ports.entries()) {
    const isDead = place % DEAD_EVERY === DEAD_EVERY - 1;
    const port = isDead ? await openSilentPort() : agentPort;
    const { id } = await server.call(switchSchema, "/switches", { host: "127.0.0.1", port, community: "public" });
    fleet[isDead ? "dead" : "live"].push(id);
  }
  return fleet;
}
