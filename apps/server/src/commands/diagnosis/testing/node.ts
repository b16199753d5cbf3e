import { catalogOf } from "@trunkwatch/mib";
import { createNetwork } from "@trunkwatch/simulator";
import { type AgentOptions, startAgent } from "@trunkwatch/simulator/agent";
import type { SnmpTarget } from "@trunkwatch/snmp";
import { onTestFinished } from "vitest";
import { fakeClock } from "../../../testing/server.ts";

/** One node of the demo network, which any number of agents can serve. */
export function simulatedNode(name = "EDMONTON") {
  const clock = fakeClock();
  const network = createNetwork({ happenings: false, now: clock.now });
  const { view, family } = network.node(name);
  return {
    clock,
    network,
    view,
    oidOf: (attribute: string): string => catalogOf(family).attribute(attribute).oid,
    async serve(options: Partial<AgentOptions> = {}) {
      const agent = await startAgent({ view, ...options });
      onTestFinished(() => agent.close());
      return agent;
    },
  };
}

export function targetAt(port: number, more: Partial<SnmpTarget> = {}): SnmpTarget {
  const patient = { timeoutMs: 10_000, retries: 1, acceptOtherReplyAddress: false };
  return { host: "127.0.0.1", port, version: "auto", community: "public", ...patient, ...more };
}

export function fakeTerminal() {
  const lines: string[] = [];
  const steps: string[] = [];
  return {
    steps,
    text: () => lines.join("\n"),
    print: (line = "") => void lines.push(line),
    progress: (line: string) => void steps.push(line),
  };
}
