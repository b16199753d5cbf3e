import type { Status } from "@trunkwatch/api";
import { useSyncExternalStore } from "react";
import { currentZone, onZoneChange, type Zone } from "../format/zone.ts";
import { contact, type Outage, outageAt, serverNow, subscribe } from "./store.ts";

/** The server's last heartbeat; null before the first. */
export function useStatus(): Status | null {
  return useSyncExternalStore(subscribe, () => contact.status);
}

export function useSimulated(): boolean {
  return useSyncExternalStore(subscribe, () => contact.status?.simulated ?? false);
}

/** Why what the page shows is not live; null while it is. */
export function useOutage(): Outage | null {
  const reason = useSyncExternalStore(subscribe, () => outageAt(Date.now(), contact)?.reason);
  const since = useSyncExternalStore(subscribe, () => outageAt(Date.now(), contact)?.since);
  return reason && since !== undefined ? { reason, since } : null;
}

/** Follows the server's clock, and renders again only when what `describe` makes of it changes. */
export function useClock<Value extends string | number | boolean>(describe: (now: number) => Value): Value {
  return useSyncExternalStore(subscribe, () => describe(Math.floor(serverNow() / 1000) * 1000));
}

/** Renders again when the user changes the zone. `Loaded`, tables and `Moment` do so for all that they hold. */
export function useZone(): Zone {
  return useSyncExternalStore(onZoneChange, currentZone);
}
