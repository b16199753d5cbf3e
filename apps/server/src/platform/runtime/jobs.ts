import { setTimeout as sleep } from "node:timers/promises";
import { isUnavailable } from "./errors.ts";
import type { Locks } from "./locks.ts";
import type { Log } from "./log.ts";
import { withAnySignal } from "./signals.ts";

/** Work that repeats. One server at a time runs it; it finds what is due in the database. */
export interface Job {
  name: string;
  everyMs: number;
  /** `stopping` also aborts if this server loses the job's lock. */
  run(stopping: AbortSignal): Promise<void>;
}

/** Resolves once `stopping` has aborted and the run in progress has ended. */
export async function repeatJob(job: Job, locks: Locks, log: Log, stopping: AbortSignal): Promise<void> {
  while (!stopping.aborted) {
    try {
      await locks.tryRun(`job:${job.name}`, (lost) => withAnySignal([stopping, lost], (signal) => job.run(signal)));
    } catch (error) {
      if (!isUnavailable(error)) log.error({ err: error, job: job.name }, "A background job failed and will run again");
    }
    await sleep(job.everyMs, undefined, { signal: stopping }).catch(() => undefined);
  }
}
