import { type Agent, type AgentOptions, sendTrap, startAgent } from "./agent/index.ts";
import { AlarmReporter } from "./alarm-traps.ts";
import type { Condition } from "./model/condition.ts";
import type { Network, SimulatedNode } from "./network.ts";

/** How soon a scripted happening silences an agent or sends its traps. */
const CHECK_MS = 200;

export interface TrapTarget {
  host: string;
  port: number;
}

export interface RunOptions extends Pick<AgentOptions, "host" | "community" | "delayMs" | "recordOids"> {
  /** The first node's port; the others follow. By default each takes any free port. */
  basePort?: number;
  trapTarget?: TrapTarget;
  faults?: (node: SimulatedNode) => AgentOptions["faults"];
  /** A trap that cannot be sent is lost, as on a real network. */
  onTrapError?: (error: unknown) => void;
}

export interface RunningNode extends SimulatedNode {
  host: string;
  port: number;
  community: string;
  agent: Agent;
}

export interface RunningNetwork {
  nodes: readonly RunningNode[];
  node(name: string): RunningNode;
  /** Sends a set for each active alarm, and every change from then on. */
  sendTrapsTo(target: TrapTarget): void;
  /** Catches up with the network's clock at once, and resolves when the traps for that have been sent. */
  settled(): Promise<void>;
  close(): Promise<void>;
}

async function startAgents(network: Network, options: RunOptions): Promise<RunningNode[]> {
  const { basePort, faults, community = "public", host, delayMs, recordOids } = options;
  const nodes: RunningNode[] = [];
  try {
    for (const [position, node] of network.nodes.entries()) {
      const agent = await startAgent({
        ...{ host, community, delayMs, recordOids },
        view: node.view,
        port: basePort ? basePort + position : 0,
        versions: node.v1Only ? ["1"] : ["1", "2c"],
        faults: faults?.(node),
        seed: position + 1,
      });
      nodes.push({ ...node, host: agent.host, port: agent.port, community, agent });
    }
    return nodes;
  } catch (error) {
    await Promise.all(nodes.map(({ agent }) => agent.close()));
    throw error;
  }
}

/** Gives each node an agent on UDP. A node that is down does not answer. */
export async function startNetwork(network: Network, options: RunOptions = {}): Promise<RunningNetwork> {
  const nodes = await startAgents(network, options);
  const { world } = network;
  let traps: { target: TrapTarget; reporters: AlarmReporter[] } | undefined;
  let seen: Condition | undefined;
  let sending = Promise.resolve();

  function catchUp(): void {
    const time = network.now();
    const { condition } = world.timeline.at(time);
    if (condition === seen) return;
    for (const [position, node] of world.nodes.entries()) {
      const down = condition.down.has(node);
      // Left alone otherwise, so that a test can silence an agent itself.
      if (down !== (seen?.down.has(node) ?? false)) nodes[position]?.agent.setSilent(down);
    }
    seen = condition;
    report(time);
  }

  function report(time: number): void {
    if (!traps) return;
    const { target, reporters } = traps;
    // From the agents' own address, which is how a manager knows whose they are.
    const to = { ...target, from: nodes[0]?.host };
    for (const trap of reporters.flatMap((reporter) => reporter.trapsAt(time))) {
      sending = sending.then(() => sendTrap(to, trap)).catch((error) => options.onTrapError?.(error));
    }
  }

  function sendTrapsTo(target: TrapTarget): void {
    const senders = world.nodes.filter(({ listed }) => listed);
    traps = { target, reporters: senders.map((node) => new AlarmReporter(world, node, options.community ?? "public")) };
    report(network.now());
  }

  catchUp();
  if (options.trapTarget) sendTrapsTo(options.trapTarget);
  network.listeners.add(catchUp);
  const timer = setInterval(catchUp, CHECK_MS);

  return {
    nodes,
    node(name) {
      const found = nodes[network.nodes.indexOf(network.node(name))];
      if (!found) throw new Error(`${name} has no agent`);
      return found;
    },
    sendTrapsTo,
    settled() {
      catchUp();
      return sending;
    },
    async close() {
      clearInterval(timer);
      network.listeners.delete(catchUp);
      await Promise.all([sending, ...nodes.map(({ agent }) => agent.close())]);
    },
  };
}
