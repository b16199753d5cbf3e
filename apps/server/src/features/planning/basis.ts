import type { Basis } from "@trunkwatch/api/planning";
import type { KindId } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { isoTime } from "../../platform/runtime/clock.ts";

/** How old the readings are that an answer was computed from. */
export function basisOf(views: readonly SwitchView[], kinds: readonly KindId[], now: number): Basis {
  let oldestReadAt: string | null = null;
  let staleReadings = 0;
  for (const view of views) {
    for (const kind of kinds) {
      staleReadings += view.staleCount(kind, now);
      const readings = view.readings(kind);
      // All that a read did not miss have its time.
      for (const { readAt } of view.missedCount(kind) > 0 ? readings : readings.slice(0, 1))
        if (!oldestReadAt || readAt < oldestReadAt) oldestReadAt = readAt;
    }
  }
  const unreadSwitches = views.filter(({ snapshot }) => !snapshot.state).length;
  return { estimate: true, computedAt: isoTime(now), oldestReadAt, staleReadings, unreadSwitches };
}
