import { MAX_READ_SECONDS } from "@trunkwatch/api/inspector";
import type { Family } from "@trunkwatch/mib";
import type { AgentReader } from "@trunkwatch/snmp";
import type { FastifyReply } from "fastify";
import type { Services } from "../../network/services.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { SECOND } from "../../platform/runtime/clock.ts";

export const MAX_READS_PER_SWITCH = 16;

/**
 * Live reads of one switch go one after another, and the one whose turn it is alternates with the poller request by
 * request. However many people inspect a switch, its poll keeps half of the requests.
 */
export class ReadQueue {
  readonly #pending = new Map<string, number>();

  constructor(private readonly services: Services) {}

  async run<T>(
    switchId: string,
    reply: FastifyReply,
    work: (reader: AgentReader, family: Family | undefined) => Promise<T>,
  ): Promise<T> {
    const { network, agents, locks, stopping } = this.services;
    const view = network.get(switchId);
    const pending = this.#pending.get(view.id) ?? 0;
    if (pending >= MAX_READS_PER_SWITCH) {
      reply.header("retry-after", 5);
      throw new HttpError(
        429,
        `${MAX_READS_PER_SWITCH} live reads of ${view.name} are already waiting. Try again shortly.`,
      );
    }

    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const deadline = setTimeout(abort, MAX_READ_SECONDS * SECOND);
    stopping.addEventListener("abort", abort);
    // Someone who has moved on to another page no longer costs the switch anything.
    reply.raw.once("close", abort);
    this.#pending.set(view.id, pending + 1);
    try {
      const family = view.snapshot.status?.identity?.family;
      const visit = (): Promise<T> =>
        agents.visit(view, (reader) => work(reader, family), { signal: controller.signal });
      return await locks.run(`inspect:${view.id}`, visit);
    } finally {
      clearTimeout(deadline);
      stopping.removeEventListener("abort", abort);
      const left = (this.#pending.get(view.id) ?? 1) - 1;
      if (left > 0) this.#pending.set(view.id, left);
      else this.#pending.delete(view.id);
    }
  }
}
