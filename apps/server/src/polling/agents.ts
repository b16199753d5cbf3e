import { FORBIDDEN_SUBTREES } from "@trunkwatch/mib";
import type { AgentReader, OpenReader, ReaderOptions } from "@trunkwatch/snmp";
import type { SwitchView } from "../network/switch-view.ts";
import type { Locks } from "../runtime/locks.ts";
import { type Connection, targetOf } from "../switches/store.ts";

export interface VisitOptions {
  signal?: AbortSignal;
  /** Called after each request, answered or not. */
  onRequest?: () => void;
}

/** The only way to a switch. Visitors take turns request by request, so none starves and one request is in flight. */
export class Agents {
  constructor(
    private readonly openReader: OpenReader,
    private readonly locks: Locks,
    private readonly stopping: AbortSignal,
  ) {}

  visit<T>(view: SwitchView, work: (reader: AgentReader) => Promise<T>, options: VisitOptions = {}): Promise<T> {
    const status = view.snapshot.status;
    // What was learned under other settings may not hold.
    const profile = status?.settingsRevision === view.record.revision ? status.profile : undefined;
    return this.#visit(view.record, view.id, profile, work, options);
  }

  /** For settings that are not stored. `switchId` names the switch that they are meant for, if any. */
  tryOut<T>(
    connection: Connection,
    switchId: string | undefined,
    work: (reader: AgentReader) => Promise<T>,
  ): Promise<T> {
    const { host, port } = connection.settings;
    return this.#visit(connection, switchId ?? `${host}:${port}`, undefined, work, {});
  }

  async #visit<T>(
    connection: Connection,
    slot: string,
    profile: ReaderOptions["profile"],
    work: (reader: AgentReader) => Promise<T>,
    { signal = this.stopping, onRequest }: VisitOptions,
  ): Promise<T> {
    const reader = this.openReader(targetOf(connection), {
      profile,
      signal,
      forbidden: FORBIDDEN_SUBTREES,
      gate: (request) => this.locks.run(`request:${slot}`, request).finally(onRequest),
    });
    try {
      return await work(reader);
    } finally {
      reader.close();
    }
  }
}
