import { createNetwork, type Network, type NetworkOptions } from "@trunkwatch/simulator";
import type { AgentReader } from "@trunkwatch/snmp";
import type { Clock } from "../../platform/runtime/clock.ts";

/** A twin of the demo network on a clock that can be set, so that its past can be read without waiting for UDP. */
export class Past implements Clock {
  time: number;
  readonly network: Network;

  constructor(options: NetworkOptions & { origin: number }) {
    this.time = options.origin;
    this.network = createNetwork({ ...options, now: () => this.time });
  }

  now(): number {
    return this.time;
  }

  reader(nodeName: string): AgentReader {
    const { view } = this.network.node(nodeName);
    const silence = {
      status: "failed" as const,
      problems: [{ code: "timeout", message: "The switch did not answer." }],
    };
    return {
      get: async (oids) => {
        if (this.network.isFailed(nodeName)) return { ...silence, values: new Map() };
        const found = oids.flatMap((oid) => {
          const value = view.get(oid);
          return value ? [[oid, value] as const] : [];
        });
        return { status: "complete", values: new Map(found), problems: [] };
      },
      readColumns: async (oids) => {
        const rows = view.columns(oids);
        const columns = new Map(oids.map((oid, at) => [oid, { complete: true, rows: rows[at] ?? new Map() }]));
        return { status: "complete", columns, memory: {}, problems: [] };
      },
      walk: () => Promise.reject(new Error("The past is read by column, not walked")),
      profile: () => ({}),
      stats: () => ({ requests: 0, timeouts: 0, values: 0 }),
      close: () => undefined,
    };
  }
}
