import { SECOND } from "../../runtime/clock.ts";
import type { Shares } from "../../runtime/shares.ts";
import type { Link } from "./link.ts";
import { ignoreError } from "./pool.ts";
import type { Session } from "./session.ts";

const SHARES = 64;
const REBALANCE_MS = SECOND;
/** Taking over a switch costs more than polling it, so a server that joins is handed its part a little at a time. */
const MOST_HANDED_OVER = 1;
/** The first half of a two-part advisory lock's key. The second is the share's number, or `MEMBERS`. */
const LOCK_CLASS = 0x7477;
/** Each server that polls holds this one in shared mode. */
const MEMBERS = SHARES;

const HELD_BY_ALL = `select coalesce(array_agg(objid::int), '{}') from pg_locks
  where locktype = 'advisory' and granted and classid = ${LOCK_CLASS} and objsubid = 2
  and database = (select oid from pg_database where datname = current_database())`;

/** Ids are random hex. Their first digits already set the time of a switch's polls. */
const shareOf = (id: string): number => (Number.parseInt(id.slice(-2), 16) || 0) % SHARES;

/** Each share is an advisory lock of the server's standing session, so those of a server that dies fall free. */
export function createPostgresShares(link: Link): Shares & { close(): void } {
  const held = new Set<number>();
  const listeners: (() => void)[] = [];
  let member: Session | undefined;
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;

  async function rebalance(): Promise<void> {
    const { session } = link;
    if (session !== member) {
      held.clear();
      await session.query(`select pg_advisory_lock_shared(${LOCK_CLASS}, ${MEMBERS})`);
      member = session;
    }
    const taken = (await session.query(HELD_BY_ALL)) as number[];
    const fair = Math.ceil(SHARES / taken.filter((lock) => lock === MEMBERS).length);
    for (const share of [...held].slice(fair, fair + MOST_HANDED_OVER)) {
      held.delete(share);
      await session.query(`select pg_advisory_unlock(${LOCK_CLASS}, $1)`, [share]);
    }
    const before = held.size;
    for (let share = 0; share < SHARES && held.size < fair; share++) {
      if (!taken.includes(share) && (await session.query(`select pg_try_advisory_lock(${LOCK_CLASS}, $1)`, [share])))
        held.add(share);
    }
    if (held.size > before) for (const listener of listeners) listener();
  }

  async function join(): Promise<void> {
    await rebalance().catch(ignoreError);
    if (!isClosed) timer = setTimeout(join, REBALANCE_MS).unref();
  }

  return {
    has: (id) => member?.alive === true && held.has(shareOf(id)),
    onGain: (listener) => void listeners.push(listener),
    join,
    close() {
      isClosed = true;
      clearTimeout(timer);
    },
  };
}
