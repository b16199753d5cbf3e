import { advanceUse, NO_USE } from "@trunkwatch/passport/planning";
import { saveUse } from "../../features/planning/index.ts";
import type { Services } from "../../network/services.ts";
import { DAY, HOUR } from "../../platform/runtime/clock.ts";
import type { Past } from "./past.ts";
import { WATCHED_DAYS } from "./spans.ts";

const agesOf = (count: number, stepMs: number): number[] =>
  Array.from({ length: count }, (_, at) => (count - at) * stepMs);

/** Stores what each circuit has carried over the weeks up to the time that `past` stands at. */
export async function recordPastUse(
  { db }: Services,
  past: Past,
  switchIds: ReadonlyMap<string, string>,
): Promise<void> {
  const times = [...agesOf(WATCHED_DAYS, DAY), ...agesOf(11, 2 * HOUR), HOUR, 0].map((age) => past.time - age);
  for (const [nodeName, switchId] of switchIds) {
    let use = NO_USE;
    for (const [position, at] of times.entries()) {
      const from = times[position - 1] ?? at - DAY;
      const circuits = past.network.trafficBetween(nodeName, from, at).map((circuit) => ({ ...circuit, stale: false }));
      use = advanceUse(use, circuits, at, at - from);
    }
    await saveUse(db, switchId, use);
  }
}
