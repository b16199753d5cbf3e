import { setFlagsFromString } from "node:v8";

/**
 * On a machine with memory to spare, V8 lets the heap grow to four times what is live before it collects. A poll's
 * working data lives just long enough to reach the old generation, so the server would fill all of that.
 */
export function limitHeapGrowth(): void {
  setFlagsFromString("--heap-growing-percent=60");
}
