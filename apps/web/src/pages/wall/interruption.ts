import type { Alert } from "@trunkwatch/api/alerts";

const INTERRUPTION_MS = 60_000;

/** When the wall first had each critical alert that is firing now. Nothing else is kept, so it cannot grow. */
export type Sightings = ReadonlyMap<string, number>;

export const firingOf = ({ id, firedAt }: Alert): string => `${id} ${firedAt}`;

/** `before` is null when the wall has just opened: an alert is then as old as it says. */
export function sight(before: Sightings | null, alerts: readonly Alert[], now: number): Sightings {
  return new Map(
    alerts
      .filter(({ incidentSeverity }) => incidentSeverity === "critical")
      .map((alert) => [
        firingOf(alert),
        before ? (before.get(firingOf(alert)) ?? now) : Date.parse(alert.firedAt ?? alert.startedAt),
      ]),
  );
}

/** The critical alerts that are still new and that nobody has taken up, the latest first. */
export function interrupting(sightings: Sightings, alerts: readonly Alert[], now: number): Alert[] {
  const seenAt = (alert: Alert): number => sightings.get(firingOf(alert)) ?? -Infinity;
  return alerts
    .filter((alert) => !alert.acknowledged && !alert.muted && now - seenAt(alert) < INTERRUPTION_MS)
    .sort((a, b) => seenAt(b) - seenAt(a));
}
