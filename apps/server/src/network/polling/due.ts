import { TIERS, type Tier } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../snapshots/switch-view.ts";
import { intervalMs, isDue, slotStart } from "../switches/timetable.ts";

/** The tiers that a scheduled poll would read now; none if no poll is due. */
export function dueTiers(view: SwitchView, now: number): Tier[] {
  const { record, snapshot } = view;
  const { status } = snapshot;
  if (record.settings.paused) return [];
  if (status?.settingsRevision !== record.revision) return [...TIERS];
  const silent = view.reachability === "unreachable";
  const restarted = view.isInherited("state") && !silent;
  if (!restarted && !isDue(record, "state", Date.parse(status.lastPoll.at), now)) return [];
  return silent || view.isInherited("bulk") || isDue(record, "bulk", snapshot.bulk?.at, now) ? [...TIERS] : ["state"];
}

/** The start of the slot after the last poll's. A first poll, and the first after a restart or an edit, is outside the timetable. */
export function dueTime(view: SwitchView): number | undefined {
  const { record, snapshot } = view;
  if (snapshot.status?.settingsRevision !== record.revision || view.isUnpolledSinceStart) return undefined;
  const { at, durationMs } = snapshot.status.lastPoll;
  const [began, interval] = [Date.parse(at), intervalMs(record, "state")];
  const slot = slotStart(record, "state", began + interval);
  // A poll that began in the middle of a slot, as a first one does, may run into the next without being slow.
  return durationMs < interval ? Math.max(slot, began + durationMs) : slot;
}
