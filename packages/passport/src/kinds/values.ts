import type { BaseReading } from "./types.ts";

function member(holder: unknown, key: string): unknown {
  return typeof holder === "object" && holder !== null ? (Reflect.get(holder, key) ?? null) : null;
}

/** The value of a field, by its key: `speedBps`, `pors.cost`. Null where there is none. */
export function valueAt(reading: object, key: string): unknown {
  const dot = key.indexOf(".");
  return dot < 0 ? member(reading, key) : member(member(reading, key.slice(0, dot)), key.slice(dot + 1));
}

/** Whether a value comes from the latest read, which some of a stale reading's values may. */
export function isCurrent(reading: Pick<BaseReading, "stale" | "heldFields">, key: string): boolean {
  return !reading.stale || (reading.heldFields !== undefined && !reading.heldFields.includes(key));
}
