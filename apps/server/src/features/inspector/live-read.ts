import { isForbidden } from "@trunkwatch/mib";
import type { AgentReader, Problem, ReadStatus, SnmpValue, Varbind } from "@trunkwatch/snmp";

export interface Found {
  varbinds: Varbind[];
  /** False if the switch may have more than this. */
  complete: boolean;
}

const UNREAD = { varbinds: [], complete: false, more: false };

/** The requests behind one answer. It gathers their problems, and stops asking once the switch has gone silent. */
export class LiveRead {
  readonly #reader: AgentReader;
  readonly #problems = new Map<string, Problem>();
  #timeouts = 0;
  #silent = false;
  #complete = true;

  constructor(reader: AgentReader) {
    this.#reader = reader;
  }

  get complete(): boolean {
    return this.#complete;
  }

  get problems(): Problem[] {
    return [...this.#problems.values()];
  }

  get requests(): number {
    return this.#reader.stats().requests;
  }

  async get(oids: readonly string[]): Promise<{ values: Map<string, SnmpValue>; complete: boolean }> {
    if (oids.length === 0 || this.#silent) return { values: new Map(), complete: oids.length === 0 };
    const read = await this.#reader.get(allowed(oids));
    return { values: read.values, complete: this.#record(read) };
  }

  async walk(prefix: string, limit: number, after?: string): Promise<Found & { more: boolean }> {
    if (this.#silent) return UNREAD;
    allowed([prefix]);
    const read = await this.#reader.walk(prefix, { limit, after });
    return { varbinds: read.varbinds, complete: this.#record(read), more: read.more };
  }

  /** Walks the subtrees side by side, so that on v1 the longest one sets the number of requests. */
  async walkAll(prefixes: readonly string[]): Promise<Map<string, Found>> {
    if (prefixes.length === 0 || this.#silent) return new Map(prefixes.map((prefix) => [prefix, UNREAD]));
    const read = await this.#reader.readColumns(allowed(prefixes));
    this.#record(read);
    const found = [...read.columns].map(([prefix, { rows, complete }]): [string, Found] => [
      prefix,
      { varbinds: [...rows].map(([arcs, value]) => ({ oid: `${prefix}.${arcs}`, value })), complete },
    ]);
    return new Map(found);
  }

  #record({ status, problems }: { status: ReadStatus; problems: Problem[] }): boolean {
    for (const { code, message } of problems) this.#problems.set(message, { code, message });
    const { timeouts } = this.#reader.stats();
    this.#silent = status === "failed" && timeouts > this.#timeouts;
    this.#timeouts = timeouts;
    this.#complete &&= status === "complete";
    return status === "complete";
  }
}

/** Callers refuse the community subtree with a proper answer long before this. */
function allowed(oids: readonly string[]): readonly string[] {
  if (oids.some(isForbidden)) throw new Error("The inspector was about to read the community subtree");
  return oids;
}
