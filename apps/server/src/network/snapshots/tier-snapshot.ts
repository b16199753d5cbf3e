import type { Moved } from "@trunkwatch/passport";
import type { KindId } from "@trunkwatch/passport/kinds";
import type { TierSnapshot } from "./snapshot.ts";

/** A tier after a new read, in which the numbers `moved` changed in the kinds that kept their outline. */
export function nextTierSnapshot(
  last: TierSnapshot | undefined,
  read: Pick<TierSnapshot, "at" | "state" | "memory">,
  moved: Moved,
): TierSnapshot {
  const outlines: TierSnapshot["outlines"] = {};
  let movedSinceStored =
    last?.movedSinceStored && last.memory === read.memory ? { ...last.movedSinceStored } : undefined;
  for (const kind of Object.keys(read.state.readings) as KindId[]) {
    const keys = moved[kind];
    outlines[kind] = (keys && last?.outlines?.[kind]) ?? {};
    if (!keys) movedSinceStored = undefined;
    if (!keys || !movedSinceStored) continue;
    const before = movedSinceStored[kind] ?? [];
    if (keys.some((key) => !before.includes(key))) movedSinceStored[kind] = [...new Set([...before, ...keys])];
  }
  return { at: read.at, state: read.state, memory: read.memory, outlines, movedSinceStored };
}
