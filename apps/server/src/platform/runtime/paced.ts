import { setImmediate } from "node:timers/promises";

const SLICE_MS = 10;
/** Each yield lets all other waiting work run, so a page that somebody is waiting for yields less often. */
const PAGE_SLICE_MS = 40;
const ITEMS_PER_CHECK = 16;

/** Lets long work give way to polls and requests. */
export class TimeSlice {
  #began = performance.now();

  constructor(private readonly lengthMs = SLICE_MS) {}

  get isSpent(): boolean {
    return performance.now() - this.#began >= this.lengthMs;
  }

  /** Yields to the event loop if the work has run for a whole slice. */
  async yieldIfSpent(): Promise<void> {
    if (!this.isSpent) return;
    await setImmediate();
    this.#began = performance.now();
  }

  /** For many items that each take microseconds, where awaiting each would cost more than the work. */
  async each<Item>(items: Iterable<Item>, visit: (item: Item) => void): Promise<void> {
    let visited = 0;
    for (const item of items) {
      visit(item);
      if (++visited % ITEMS_PER_CHECK === 0 && this.isSpent) await this.yieldIfSpent();
    }
  }

  async map<Item, Result>(items: Iterable<Item>, convert: (item: Item) => Result): Promise<Result[]> {
    const results: Result[] = [];
    await this.each(items, (item) => results.push(convert(item)));
    return results;
  }

  /** Runs work that can be paused at each `yield`. */
  async finish<Result>(steps: Generator<void, Result, void>): Promise<Result> {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      if (this.isSpent) await this.yieldIfSpent();
    }
  }
}

/** For work on one request that goes through every switch. */
export const pageSlice = (): TimeSlice => new TimeSlice(PAGE_SLICE_MS);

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
