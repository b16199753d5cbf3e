import type { Maintenance } from "@trunkwatch/api/maintenance";
import { isLineKind } from "../lookup.ts";
import { covers, type Site } from "../scope.ts";
import { activeSilence, type StoredAlert } from "../store.ts";
import type { Incident } from "./group.ts";
import type { LocatedAlert } from "./relations.ts";

/** Why nobody should be told of an alert, or null. Work on one end of a link, or on what it rides on, takes it down too. */
export function muteReason(
  { data, around }: LocatedAlert,
  activeWindows: readonly Maintenance[],
  siteOf: (switchId: string) => Site,
): string | null {
  if (around.paused) return "Its switch is paused";
  if (data.trap && around.unused) return "Nothing runs on it";
  const farEnds = data.outage || data.kind === "trunk" || isLineKind(data.kind) ? around.farEnds : [];
  const window = activeWindows.find(({ scope }) => {
    const coversAny = (switchId: string, names: readonly string[]): boolean =>
      names.some((name) => covers(scope, siteOf(switchId), name));
    return (
      coversAny(data.switchId, [data.component, ...around.names, ...(data.kind === "shelf" ? [] : around.carriers)]) ||
      around.route.some(({ switchId, names }) => coversAny(switchId, names)) ||
      (farEnds.length > 0 &&
        farEnds.every(({ switchId, component, carriers }) => coversAny(switchId, [component ?? "", ...carriers])))
    );
  });
  if (window) return `Maintenance: ${window.name}`;
  if (around.route.some(({ locked }) => locked)) return "Part of its route is locked";
  return farEnds.length > 0 && farEnds.every(({ locked }) => locked) ? "Its far end is locked" : null;
}

export const SILENCED = "Silenced by ";

export function silenceReason(alert: StoredAlert, now: number): string | null {
  const silence = activeSilence(alert, now);
  return silence && SILENCED + silence.by;
}

/** A muted head mutes its symptoms. A fault of the server's is also muted when every switch that it silences is. */
export function incidentMuteReason(
  { head, members }: Incident,
  muted: (alert: LocatedAlert) => string | null,
): string | null {
  const symptoms = head.data.serverFault ? members.filter(({ data }) => !data.serverFault).map(muted) : [];
  return muted(head) ?? (symptoms.includes(null) ? null : (symptoms[0] ?? null));
}
