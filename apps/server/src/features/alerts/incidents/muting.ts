import type { Maintenance } from "@trunkwatch/api/maintenance";
import { covers, type Site } from "../scope.ts";
import type { Incident } from "./group.ts";
import type { Placed } from "./relations.ts";

/** Why nobody should be told of an alert, or null. Work on one end of a link, or on what it rides on, takes it down too. */
export function muteReason(
  { data, around }: Placed,
  activeWindows: readonly Maintenance[],
  siteOf: (switchId: string) => Site,
): string | null {
  if (around.paused) return "Its switch is paused";
  const farEnds = data.outage || data.kind === "trunk" ? around.farEnds : [];
  const window = activeWindows.find(
    ({ scope }) =>
      [data.component, ...around.names, ...around.carriers].some((name) =>
        covers(scope, siteOf(data.switchId), name),
      ) ||
      (farEnds.length > 0 &&
        farEnds.every(({ switchId, component }) => covers(scope, siteOf(switchId), component ?? ""))),
  );
  if (window) return `Maintenance: ${window.name}`;
  return farEnds.length > 0 && farEnds.every(({ locked }) => locked) ? "Its far end is locked" : null;
}

/** A muted head mutes its symptoms. A fault of the server's is also muted when every switch that it silences is. */
export function incidentMuteReason(
  { head, members }: Incident,
  muted: (alert: Placed) => string | null,
): string | null {
  const symptoms = head.data.serverFault ? members.filter(({ data }) => !data.serverFault).map(muted) : [];
  return muted(head) ?? (symptoms.includes(null) ? null : (symptoms[0] ?? null));
}
