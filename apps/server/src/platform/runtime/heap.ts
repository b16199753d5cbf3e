import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { SECOND } from "./clock.ts";

const GARBAGE_BYTES = 350e6;
const GROWTH_PERCENT = { least: 15, most: 60 };

/**
 * On a machine with memory to spare, V8 lets the heap grow to four times what is live before it collects. A poll's
 * working data lives just long enough to reach the old generation, so the server would fill all of that.
 */
function limitHeapGrowth(): void {
  function adjust(): void {
    const percent = Math.round((100 * GARBAGE_BYTES) / getHeapStatistics().used_heap_size);
    setFlagsFromString(
      `--heap-growing-percent=${Math.max(GROWTH_PERCENT.least, Math.min(GROWTH_PERCENT.most, percent))}`,
    );
  }
  adjust();
  setInterval(adjust, 10 * SECOND).unref();
}

/** Suits V8's garbage collector to a heap of gigabytes that must never keep a page waiting. */
export function tuneHeap(): void {
  limitHeapGrowth();
  // That task aims to mark any heap in half a second, and so makes the main thread do much of it at each allocation.
  setFlagsFromString("--no-incremental-marking-task");
}
