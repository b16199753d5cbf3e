import type { KindId } from "@trunkwatch/passport/kinds";
import { readHistory } from "../../../../network/history/store.ts";
import type { SwitchView } from "../../../../network/snapshots/switch-view.ts";
import { intervalMs } from "../../../../network/switches/timetable.ts";
import type { Db } from "../../../../platform/db/schema.ts";
import { HOUR } from "../../../../platform/runtime/clock.ts";

/** Polls jitter, so a sample stands for this many intervals, as on a chart. */
const GAP_STEPS = 2.5;
const LONGEST_STEP_MS = HOUR;

const LOAD_KEYS = ["txUtilizationPercent", "rxUtilizationPercent"];
const KEYS = {
  switch: ["reachable"],
  trunk: [...LOAD_KEYS, "pors.reservedPercent", "pors.cost", "roundTripDelayMs", "speedBps"],
  atmInterface: [...LOAD_KEYS, "bookedPercent"],
} satisfies Partial<Record<KindId, string[]>>;

export interface Moment {
  at: number;
  resolution: "poll" | "hour";
}

/** One read of a switch's components of one kind. */
export interface Samples {
  readAt: number;
  of(name: string | null | undefined, key: string): number | null;
}

/** The last read at or before the moment. Undefined where the switch was not being polled then. */
export async function samplesAt(
  db: Db,
  view: SwitchView,
  kind: keyof typeof KEYS,
  { at, resolution }: Moment,
): Promise<Samples | undefined> {
  const read = (stepMs: number): ReturnType<typeof readHistory> =>
    readHistory(db, { switchId: view.id, kind, keys: KEYS[kind], from: at - GAP_STEPS * stepMs, to: at, resolution });
  const near = await read(intervalMs(view.record, "state"));
  // The interval may have been longer then.
  const { times, steps, readings } = near.times.length > 0 ? near : await read(LONGEST_STEP_MS);
  const [readAt, stepMs = 0] = [times.at(-1), steps.at(-1)];
  if (readAt === undefined || at - readAt > GAP_STEPS * stepMs) return undefined;
  return {
    readAt,
    of(name, key) {
      const sample = readings.get(name ?? "")?.get(key)?.[times.length - 1];
      return typeof sample === "number" ? sample : null;
    },
  };
}
