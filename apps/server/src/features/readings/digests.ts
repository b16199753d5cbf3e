import type { HealthCounts } from "@trunkwatch/api";
import { Attached } from "@trunkwatch/passport/compact";
import { HEALTHS, type Health } from "@trunkwatch/passport/kinds";
import type { SortKey } from "./ranking.ts";

/** What one query finds in one switch's readings: how many match, and the key of the first of them. */
export interface Digest {
  count: number;
  first: SortKey;
}

const MOST_QUERIES = 16;

/** Open pages repeat their queries every second, while a switch's readings change once a poll, into a new list. */
const byList = new Attached<object, Map<string, Digest>>();

export function findDigest(readings: object, query: string): Digest | undefined {
  return byList.get(readings)?.get(query);
}

export function keepDigest(readings: object, query: string, digest: Digest): void {
  const digests = byList.get(readings) ?? new Map();
  if (digests.size < MOST_QUERIES) byList.set(readings, digests.set(query, digest));
}

/** A list in order of health needs no look at the readings of most switches. */
export function digestOfCounts(counts: HealthCounts, wanted: readonly Health[] = HEALTHS): Digest {
  const digest: Digest = { count: 0, first: null };
  for (let rank = HEALTHS.length - 1; rank >= 0; rank--) {
    const health = HEALTHS[rank];
    if (!health || counts[health] === 0 || !wanted.includes(health)) continue;
    digest.count += counts[health];
    digest.first = rank;
  }
  return digest;
}
