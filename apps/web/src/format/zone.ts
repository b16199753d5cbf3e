export type Zone = "local" | "utc";

const STORAGE_KEY = "trunkwatch-zone";
const listeners = new Set<() => void>();

export function zoneNamed(name: string | null | undefined): Zone | undefined {
  return name === "utc" || name === "local" ? name : undefined;
}

function storedZone(): Zone | undefined {
  try {
    return zoneNamed(window.localStorage.getItem(STORAGE_KEY));
  } catch {
    // A browser may be set to refuse all storage.
    return undefined;
  }
}

let zone: Zone = zoneNamed(new URLSearchParams(globalThis.location?.search).get("tz")) ?? storedZone() ?? "local";

/** The zone in which every time is shown and typed. */
export function currentZone(): Zone {
  return zone;
}

/** For this window only, as when a link names a zone. */
export function showZone(next: Zone): void {
  zone = next;
  for (const listener of listeners) listener();
}

/** For this window, and for those that are opened later. */
export function keepZone(next: Zone): void {
  showZone(next);
  try {
    window.localStorage.setItem(STORAGE_KEY, next);
  } catch {
    // The URL still holds it.
  }
}

export function onZoneChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
