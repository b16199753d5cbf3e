import type { SortKey } from "./ranking.ts";

/** What one query finds in one switch's readings: how many match, and the key of the first of them. */
export interface Digest {
  count: number;
  first: SortKey;
}

const MOST_QUERIES = 16;

/** Open pages repeat their queries every second, while a switch's readings change once a poll, into a new list. */
const byList = new WeakMap<object, Map<string, Digest>>();

export function findDigest(readings: object, query: string): Digest | undefined {
  return byList.get(readings)?.get(query);
}

export function keepDigest(readings: object, query: string, digest: Digest): void {
  const digests = byList.get(readings) ?? new Map();
  if (digests.size < MOST_QUERIES) byList.set(readings, digests.set(query, digest));
}
