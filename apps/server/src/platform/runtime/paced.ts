import { setImmediate } from "node:timers/promises";

const SLICE_MS = 10;

/** Lets long work give way to polls and requests. */
export class TimeSlice {
  #began = performance.now();

  /** Yields to the event loop if the work has run for a whole slice. */
  async yieldIfSpent(): Promise<void> {
    if (performance.now() - this.#began < SLICE_MS) return;
    await setImmediate();
    this.#began = performance.now();
  }
}

let lastTurn: Promise<unknown> = Promise.resolve();

/** Waits for a turn of the event loop of its own, so that many pieces of work that are ready at once make no long pause. */
export function ownTurn(): Promise<unknown> {
  lastTurn = lastTurn.then(() => setImmediate());
  return lastTurn;
}

/** Hands out the items, and yields to the event loop whenever the work on them has run for a slice. */
export async function* paced<Item>(items: Iterable<Item>): AsyncGenerator<Item> {
  const slice = new TimeSlice();
  for (const item of items) {
    yield item;
    await slice.yieldIfSpent();
  }
}
