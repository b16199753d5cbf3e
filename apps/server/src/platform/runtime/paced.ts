import { setImmediate as nextTurn } from "node:timers/promises";

const SLICE_MS = 10;

/** Hands out the items, and lets polls and requests through whenever the work on them has run for a while. */
export async function* paced<Item>(items: Iterable<Item>): AsyncGenerator<Item> {
  let began = performance.now();
  for (const item of items) {
    yield item;
    if (performance.now() - began < SLICE_MS) continue;
    await nextTurn();
    began = performance.now();
  }
}
