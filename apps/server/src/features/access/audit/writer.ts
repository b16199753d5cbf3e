import { Mutex } from "async-mutex";
import type { Services } from "../../../network/services.ts";
import { SECOND } from "../../../platform/runtime/clock.ts";
import { insertEntry, type NewEntry, nextEntryId } from "./store.ts";

const RETRY_MS = 5 * SECOND;
const MAX_WAITING = 10_000;

/** The change has been made by now, so an entry that cannot be stored is logged, and waits for the database. */
export function createWriter({ db, bus, log, stopping }: Services): (entry: NewEntry) => Promise<void> {
  const waiting: NewEntry[] = [];
  const turn = new Mutex();

  function flush(): Promise<void> {
    return turn.runExclusive(async () => {
      for (let entry = waiting[0]; entry; entry = waiting[0]) {
        await insertEntry(db, entry);
        waiting.shift();
        bus.publish({ topics: ["audit"] });
      }
    });
  }

  const timer = setInterval(() => void flush().catch(() => undefined), RETRY_MS).unref();
  stopping.addEventListener("abort", () => clearInterval(timer));

  return async (entry) => {
    if (waiting.length < MAX_WAITING) waiting.push({ ...entry, id: nextEntryId() });
    await flush().catch((error: unknown) => log.error({ err: error, entry }, "An audit entry could not be stored yet"));
  };
}
