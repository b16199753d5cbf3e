import type { Status } from "@trunkwatch/api";
import { type Clock, isoTime } from "./clock.ts";
import type { Log } from "./log.ts";

/** What is wrong with this server itself. Every page shows these. */
export class Warnings {
  readonly #active = new Map<string, Status["warnings"][number]>();

  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  raise(code: string, message: string): void {
    const active = this.#active.get(code);
    if (active?.message !== message) this.log.warn({ code }, message);
    this.#active.set(code, { code, message, since: active?.since ?? isoTime(this.clock.now()) });
  }

  clear(code: string): void {
    if (this.#active.delete(code)) this.log.info({ code }, "A warning has cleared");
  }

  list(): Status["warnings"] {
    return [...this.#active.values()];
  }
}
