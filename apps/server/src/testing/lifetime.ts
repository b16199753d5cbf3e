import { beforeAll, onTestFinished } from "vitest";

type Cleanup = () => void | Promise<void>;

let sharedCleanups: Cleanup[] | undefined;

/** Runs when the test ends, or for what `shared` starts, when its tests have. */
export function onFinished(cleanup: Cleanup) {
  if (sharedCleanups) sharedCleanups.unshift(cleanup);
  else onTestFinished(cleanup);
}

/** Starts servers and agents once for all the tests of a file or `describe`, which must leave them as they were. */
export function shared<T>(start: () => Promise<T>): () => T {
  let started: T;
  beforeAll(async () => {
    const cleanups: Cleanup[] = [];
    sharedCleanups = cleanups;
    try {
      started = await start();
    } finally {
      sharedCleanups = undefined;
    }
    return async () => {
      for (const cleanup of cleanups) await cleanup();
    };
  });
  return () => started;
}
