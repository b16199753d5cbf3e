import { ownTurn, type Urgency } from "./turns.ts";

/** Each yield lets other work run, so a page that somebody is waiting for yields less often. */
const SLICE_MS: Record<Urgency, number> = { page: 25, background: 10 };
const ITEMS_PER_CHECK = 16;

/** Lets long work give way to polls and requests. */
export class TimeSlice {
  #began = performance.now();

  constructor(private readonly urgency: Urgency = "background") {}

  get #isSpent(): boolean {
    return performance.now() - this.#began >= SLICE_MS[this.urgency];
  }

  /** Yields to the event loop if the work has run for a whole slice. */
  async yieldIfSpent(): Promise<void> {
    if (!this.#isSpent) return;
    await ownTurn(this.urgency);
    this.#began = performance.now();
  }

  /** For many items that each take microseconds, where awaiting each would cost more than the work. */
  async each<Item>(items: Iterable<Item>, visit: (item: Item) => void): Promise<void> {
    let visited = 0;
    for (const item of items) {
      visit(item);
      if (++visited % ITEMS_PER_CHECK === 0 && this.#isSpent) await this.yieldIfSpent();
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
      if (this.#isSpent) await this.yieldIfSpent();
    }
  }
}

/** For work on one request that goes through every switch. */
export const pageSlice = (): TimeSlice => new TimeSlice("page");

/** Hands out the items, and yields to the event loop whenever the work on them has run for a slice. */
export async function* paced<Item>(items: Iterable<Item>): AsyncGenerator<Item> {
  const slice = new TimeSlice();
  for (const item of items) {
    yield item;
    await slice.yieldIfSpent();
  }
}
