import { Mutex } from "async-mutex";

/** Named locks, held against every server that shares the database. */
export interface Locks {
  /** Waits its turn. */
  run<T>(name: string, work: () => Promise<T>): Promise<T>;
  /** Does nothing and answers undefined while another holds the lock. */
  tryRun<T>(name: string, work: () => Promise<T>): Promise<T | undefined>;
}

export function createLocalLocks(): Locks {
  const mutexes = new Map<string, Mutex>();

  async function run<T>(name: string, work: () => Promise<T>): Promise<T> {
    const mutex = mutexes.get(name) ?? new Mutex();
    mutexes.set(name, mutex);
    try {
      return await mutex.runExclusive(work);
    } finally {
      if (!mutex.isLocked()) mutexes.delete(name);
    }
  }

  return { run, tryRun: async (name, work) => (mutexes.get(name)?.isLocked() ? undefined : run(name, work)) };
}
