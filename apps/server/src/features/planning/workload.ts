import type { Steps } from "@trunkwatch/passport/planning";
import { Semaphore } from "async-mutex";
import type { Services } from "../../network/services.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { TimeSlice } from "../../platform/runtime/paced.ts";

const AT_ONCE = 2;
export const MAX_QUESTIONS = 16;

export interface Planner extends Services {
  workload: Workload;
}

/** Keeps long questions from holding up polls and pages. */
export class Workload {
  readonly #turns = new Semaphore(AT_ONCE);
  #admitted = 0;
  readonly #slice = new TimeSlice();

  constructor(private readonly stopping: AbortSignal) {}

  /** Waits for a turn, or refuses at once if too many are waiting. */
  async admit<Answer>(work: () => Promise<Answer>): Promise<Answer> {
    if (this.#admitted >= MAX_QUESTIONS) {
      throw new HttpError(429, `${MAX_QUESTIONS} planning questions are already under way. Ask again shortly`);
    }
    this.#admitted++;
    try {
      return await this.#turns.runExclusive(work);
    } finally {
      this.#admitted--;
    }
  }

  /** Lets other work through, if this has run for a while. */
  async pause(): Promise<void> {
    await this.#slice.yieldIfSpent();
    if (this.stopping.aborted) throw new HttpError(503, "The server is stopping");
  }

  async finish<Result>(steps: Steps<Result>): Promise<Result> {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      await this.pause();
    }
  }
}
