/** Work that can be paused at each `yield`, so that a server can let other requests through. */
export type Steps<Result> = Generator<void, Result, void>;

/** Without pausing. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** For work that takes microseconds a link. */
export const LINKS_PER_STEP = 200;
