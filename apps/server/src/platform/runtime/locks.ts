/** `lost` aborts if the lock is lost while the work runs, after which another server may take it. */
type Work<T> = (lost: AbortSignal) => Promise<T>;

/** Named locks, held against every server that shares the database. */
export interface Locks {
  /** Waits its turn. */
  run<T>(name: string, work: Work<T>): Promise<T>;
  /** Does nothing and answers undefined while another holds the lock. */
  tryRun<T>(name: string, work: Work<T>): Promise<T | undefined>;
}

const NEVER_LOST = new AbortController().signal;

/** Every SNMP request passes through here, so a free lock costs no more than an entry in a map. */
export function createLocalLocks(): Locks {
  const waitersByName = new Map<string, (() => void)[]>();

  async function run<T>(name: string, work: Work<T>): Promise<T> {
    const waiters = waitersByName.get(name);
    if (waiters) await new Promise<void>((resolve) => waiters.push(resolve));
    else waitersByName.set(name, []);
    try {
      return await work(NEVER_LOST);
    } finally {
      const next = waitersByName.get(name)?.shift();
      if (next) next();
      else waitersByName.delete(name);
    }
  }

  return { run, tryRun: async (name, work) => (waitersByName.has(name) ? undefined : run(name, work)) };
}
