import { createNetwork, type NetworkOptions, type RunOptions, startNetwork } from "@trunkwatch/simulator";
import type { Settings } from "../platform/settings.ts";
import { onFinished } from "./lifetime.ts";
import { fakeClock, startTestServer } from "./server.ts";

interface Options {
  /** The nodes to add to the server; by default all that the demo lists. */
  nodes?: string[];
  network?: NetworkOptions;
  agents?: RunOptions;
  settings?: Partial<Settings>;
  /** For `POST /switches`. */
  switches?: object;
  clock?: { now(): number };
}

/** The demo network on UDP and a server that has its switches, on one fake clock. Nothing is polled yet. */
export async function startWatchedNetwork(options: Options = {}) {
  const clock = { ...fakeClock(), ...options.clock };
  const network = createNetwork({ happenings: false, now: clock.now, ...options.network });
  const running = await startNetwork(network, options.agents);
  onFinished(running.close);
  const server = await startTestServer(options.settings, { clock });

  const ids: Record<string, string> = {};
  const nodes = options.nodes?.map(running.node) ?? running.nodes.filter((node) => node.listed);
  for (const { name, port, tags } of nodes) ids[name] = await server.addSwitch(port, { tags, ...options.switches });

  async function pollAll() {
    await running.settled();
    for (const id of Object.values(ids)) await server.poll(id);
  }

  return { clock, network, running, server, ids, pollAll };
}
