import { DEMO_DOMAIN } from "@trunkwatch/api/demo";
import { SYSTEM } from "@trunkwatch/mib";
import type { Network, RunningNetwork } from "@trunkwatch/simulator";
import { type Agent, sortedView, startAgent } from "@trunkwatch/simulator/agent";
import type { HostNames } from "../../network/switches/host-names.ts";

const ROUTER = sortedView([
  { oid: SYSTEM.sysDescr, value: { type: "octets", value: Buffer.from("Simulated management router") } },
  { oid: SYSTEM.sysObjectID, value: { type: "oid", value: "0.0" } },
]);
const SECOND_ADDRESSES = { TORONTO: "127.0.0.11", MONTREAL: "127.0.0.12" };
const ROUTER_ADDRESS = "127.0.0.14";

/**
 * Gives discovery something to tell apart on the port of the node that is not polled: two polled nodes, and a router.
 * They are left out where only 127.0.0.1 can be bound, as on macOS. Answers the function that stops them.
 */
export async function startDiscoverySubnet(network: Network, running: RunningNetwork): Promise<() => Promise<unknown>> {
  const port = running.nodes.find(({ listed }) => !listed)?.port;
  const start = (host: string, view: typeof ROUTER): Promise<Agent | undefined> =>
    startAgent({ view, host, port }).catch(() => undefined);
  const agents = [await start(ROUTER_ADDRESS, ROUTER)];
  for (const [name, host] of Object.entries(SECOND_ADDRESSES)) {
    const agent = await start(host, network.node(name).view);
    network.listeners.add(() => agent?.setSilent(network.isFailed(name)));
    agents.push(agent);
  }
  return () => Promise.all(agents.map((agent) => agent?.close()));
}

/** Answers for the demo's domain itself, so that no resolver is asked. */
export function resolveDemoNames(hostNames: HostNames, running: RunningNetwork): void {
  const { lookup } = hostNames;
  hostNames.lookup = async (name) => {
    if (!name.endsWith(`.${DEMO_DOMAIN}`)) return lookup(name);
    const node = running.nodes.find((candidate) => name === `${candidate.name.toLowerCase()}.${DEMO_DOMAIN}`);
    if (!node) throw Object.assign(new Error(`${name} is not a simulated node`), { code: "ENOTFOUND" });
    return [{ address: node.host, family: 4 }];
  };
}
