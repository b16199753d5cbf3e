import { MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import { codeOf, messageOf } from "../../platform/runtime/errors.ts";
import type { Log } from "../../platform/runtime/log.ts";
import type { Warnings } from "../../platform/runtime/warnings.ts";
import type { Network } from "../snapshots/network.ts";
import type { SwitchView } from "../snapshots/switch-view.ts";

const FIRST_BACKOFF_MS = 2 * SECOND;
const LONGEST_BACKOFF_MS = 5 * MINUTE;

/** PostgreSQL's classes for rollback, resources, locks, I/O and corruption; read-only, no privilege, cancelled. */
const POSTGRES_TROUBLE = /^((40|53|55|58|XX)...|25006|42501|57014)$/;
const SQLITE_TROUBLE = /disk is full|disk I\/O error|is locked|readonly database|disk image|unable to open database/;

/** The database cannot take a write that is in order. Any other error in a poll is a bug of ours. */
export function isStorageTrouble(error: unknown): boolean {
  return POSTGRES_TROUBLE.test(codeOf(error) ?? "") || SQLITE_TROUBLE.test(messageOf(error));
}

interface Failure {
  message: string;
  /** Polls in a row that gave no result at all. */
  aborted: number;
  at: number;
}

/** The switches whose last poll hit a bug. The warning lasts until each of them has had a clean poll. */
export class PollFailures {
  readonly #bySwitch = new Map<string, Failure>();

  constructor(private readonly needs: { log: Log; warnings: Warnings; network: Network }) {}

  record(switchId: string, error: unknown, outcome: "aborted" | "incomplete", at: number): void {
    this.needs.log.error({ err: error, switchId }, "A poll hit an internal error");
    const aborted = outcome === "aborted" ? (this.#bySwitch.get(switchId)?.aborted ?? 0) + 1 : 0;
    this.#bySwitch.set(switchId, { message: messageOf(error), aborted, at });
    this.#warn();
  }

  clear(switchId: string): void {
    this.#bySwitch.delete(switchId);
    this.#warn();
  }

  /** The wait doubles with each aborted poll. A clock that steps back ends it. */
  isBackingOff({ id }: SwitchView, now: number): boolean {
    const failure = this.#bySwitch.get(id);
    if (!failure?.aborted || now < failure.at) return false;
    return now - failure.at < Math.min(FIRST_BACKOFF_MS * 2 ** (failure.aborted - 1), LONGEST_BACKOFF_MS);
  }

  #warn(): void {
    const { network, warnings } = this.needs;
    for (const [id, { message }] of this.#bySwitch) {
      const view = network.find(id);
      if (!view || view.record.settings.paused) {
        this.#bySwitch.delete(id);
        continue;
      }
      const others = this.#bySwitch.size > 1 ? ` and ${this.#bySwitch.size - 1} more` : "";
      warnings.raise(
        "pollError",
        `Internal error while polling ${view.name}${others} (${message}). Readings, history or alerts may be missing. Please report it with the stack trace from the server's log.`,
      );
      return;
    }
    warnings.clear("pollError");
  }
}
