import { createLocalLocks, type Locks } from "../../runtime/locks.ts";
import type { Link } from "./link.ts";
import { ignoreError } from "./pool.ts";
import { Session } from "./session.ts";

const KEY = "hashtextextended($1, 0)";
/** A lock that is wanted again at once, as for a poll's next request, is kept this long before others get a turn. */
const TURN_MS = 500;
const LINGER_MS = 2;

interface Hold {
  session: Session;
  since: number;
  release(): Promise<unknown>;
  linger?: NodeJS.Timeout;
}

/**
 * PostgreSQL's advisory locks, which go when their server does. One session holds all that were free when asked for.
 * They are re-entrant within a session, so the local locks keep this server's own callers apart.
 */
export function createPostgresLocks(link: Link): Locks {
  const local = createLocalLocks();
  const lingering = new Map<string, Hold>();

  async function takeIfFree(name: string): Promise<Hold | undefined> {
    const kept = lingering.get(name);
    if (kept) {
      lingering.delete(name);
      clearTimeout(kept.linger);
      if (kept.session.alive && performance.now() - kept.since < TURN_MS) return kept;
      await kept.release();
    }
    const { session } = link;
    if (!(await session.query(`select pg_try_advisory_lock(${KEY})`, [name]))) return undefined;
    const release = (): Promise<unknown> =>
      session.query(`select pg_advisory_unlock(${KEY})`, [name]).catch(ignoreError);
    return { session, since: performance.now(), release };
  }

  /** Waiting blocks a session, so it gets one of its own; in return PostgreSQL serves waiters in order. */
  async function waitFor(name: string): Promise<Hold> {
    const standing = link.session;
    const session = await Session.open(link.url);
    const giveUp = (): void => void session.close();
    standing.setMaxListeners(0).once("lost", giveUp);
    const release = (): Promise<void> => {
      standing.off("lost", giveUp);
      return session.close();
    };
    try {
      await session.query(`select pg_advisory_lock(${KEY})`, [name], { waits: true });
    } catch (error) {
      await release();
      throw error;
    }
    return { session, since: performance.now(), release };
  }

  async function holding<T>(name: string, hold: Hold, work: (lost: AbortSignal) => Promise<T>): Promise<T> {
    try {
      return await work(hold.session.lost);
    } finally {
      hold.linger = setTimeout(() => {
        lingering.delete(name);
        void hold.release();
      }, LINGER_MS);
      lingering.set(name, hold);
    }
  }

  return {
    run: (name, work) =>
      local.run(name, async () => holding(name, (await takeIfFree(name)) ?? (await waitFor(name)), work)),
    tryRun: (name, work) =>
      local.tryRun(name, async () => {
        const hold = await takeIfFree(name);
        return hold && holding(name, hold, work);
      }),
  };
}
