import type { BaseReading } from "./types.ts";

function member(holder: unknown, key: string): unknown {
  return typeof holder === "object" && holder !== null ? ((holder as Record<string, unknown>)[key] ?? null) : null;
}

// Splitting a key anew for each of 100,000 readings costs more than all else here. Keys can come from a request.
const MAX_KNOWN_PATHS = 1000;
const paths = new Map<string, string[]>();

/** The value of a field, by its key: `speedBps`, `pors.cost`. Null where there is none. */
export function valueAt(reading: object, key: string): unknown {
  let path = paths.get(key);
  if (!path) {
    path = key.split(".");
    if (paths.size < MAX_KNOWN_PATHS) paths.set(key, path);
  }
  let value: unknown = reading;
  for (const name of path) value = member(value, name);
  return value;
}

/** Whether a value comes from the latest read, which some of a stale reading's values may. */
export function isCurrent(reading: Pick<BaseReading, "stale" | "heldFields">, key: string): boolean {
  return !reading.stale || (reading.heldFields !== undefined && !reading.heldFields.includes(key));
}
