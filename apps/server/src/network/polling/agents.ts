import { FORBIDDEN_SUBTREES } from "@trunkwatch/mib";
import type { AgentReader, OpenReader, ReaderOptions } from "@trunkwatch/snmp";
import type { Clock } from "../../platform/runtime/clock.ts";
import type { Locks } from "../../platform/runtime/locks.ts";
import type { SwitchView } from "../snapshots/switch-view.ts";
import { type HostAddress, HostNames } from "../switches/host-names.ts";
import { type Connection, targetOf } from "../switches/store.ts";

export interface VisitOptions {
  signal?: AbortSignal;
  /** Called after each request, answered or not. */
  onRequest?: () => void;
}

type Work<T> = (reader: AgentReader, address: HostAddress) => Promise<T>;

/** The only way to a switch. Visitors take turns request by request, so none starves and one request is in flight. */
export class Agents {
  readonly hostNames = new HostNames();

  constructor(
    private readonly openReader: OpenReader,
    private readonly locks: Locks,
    private readonly clock: Clock,
    private readonly stopping: AbortSignal,
  ) {}

  visit<T>(view: SwitchView, work: Work<T>, options: VisitOptions = {}): Promise<T> {
    const status = view.snapshot.status;
    // What was learned under other settings may not hold.
    const profile = status?.settingsRevision === view.record.revision ? status.profile : undefined;
    return this.#visit(view.record, view.id, { profile, address: status?.address }, work, options);
  }

  /** For settings that are not stored. `switchId` names the switch that they are meant for, if any. */
  tryOut<T>(
    connection: Connection,
    switchId: string | undefined,
    work: (reader: AgentReader) => Promise<T>,
  ): Promise<T> {
    const { host, port } = connection.settings;
    return this.#visit(connection, switchId ?? `${host}:${port}`, {}, work, {});
  }

  async #visit<T>(
    connection: Connection,
    slot: string,
    learned: { profile?: ReaderOptions["profile"]; address?: HostAddress },
    work: Work<T>,
    { signal = this.stopping, onRequest }: VisitOptions,
  ): Promise<T> {
    const resolved = await this.hostNames.resolve(connection.settings.host, learned.address);
    // Given no host, the reader reports that the name could not be resolved.
    const target = { ...targetOf(connection), host: resolved.address ?? "" };
    const lockName = `request:${slot}`;
    const cutShort = new AbortController();
    const gate = async <Answer>(request: () => Promise<Answer>): Promise<Answer> => {
      let asked = false;
      try {
        return await this.locks.run(lockName, () => {
          asked = true;
          return request();
        });
      } catch (error) {
        if (!asked) cutShort.abort(error);
        throw error;
      } finally {
        onRequest?.();
      }
    };
    const abort = (): void => cutShort.abort(signal.reason);
    signal.addEventListener("abort", abort);
    if (signal.aborted) abort();
    const reader = this.openReader(target, {
      profile: learned.profile,
      gate,
      signal: cutShort.signal,
      now: () => this.clock.steady?.() ?? this.clock.now(),
      forbidden: FORBIDDEN_SUBTREES,
    });
    try {
      const result = await work(reader, resolved);
      // Without the database nothing was asked, which must not pass for a silent switch.
      if (!signal.aborted) cutShort.signal.throwIfAborted();
      return result;
    } finally {
      signal.removeEventListener("abort", abort);
      reader.close();
    }
  }
}
