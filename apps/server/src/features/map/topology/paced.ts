import { inBatches } from "../../../platform/db/schema.ts";
import { paced } from "../../../platform/runtime/paced.ts";

/** For many items that each take microseconds. Other work gets a turn now and then. */
export async function pacedEach<Item>(items: readonly Item[], visit: (item: Item) => void): Promise<void> {
  for await (const batch of paced(inBatches(items))) for (const item of batch) visit(item);
}

export async function pacedMap<Item, Result>(
  items: readonly Item[],
  convert: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  await pacedEach(items, (item) => results.push(convert(item)));
  return results;
}
