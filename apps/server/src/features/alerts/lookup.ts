import type { Label } from "@trunkwatch/api";
import { KIND_IDS, type KindId, lineage, type Reading } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";

const indexes = new WeakMap<readonly Reading[], Map<string, Reading>>();

/** As `view.reading`, but quick enough to do for thousands of alerts. */
export function readingOf(view: SwitchView, kind: KindId, name: string): Reading | undefined {
  const readings = view.readings(kind);
  let index = indexes.get(readings);
  if (!index) {
    index = new Map(readings.map((reading) => [reading.name.toLowerCase(), reading]));
    indexes.set(readings, index);
  }
  return index.get(name.toLowerCase());
}

export interface Found {
  kind: KindId;
  reading: Reading;
}

export function findReading(view: SwitchView, name: string): Found | undefined {
  for (const kind of KIND_IDS) {
    const reading = readingOf(view, kind, name);
    if (reading) return { kind, reading };
  }
  return undefined;
}

/** What runs on a port. Ports raise alarms but are not polled themselves. */
export function userOfPort(view: SwitchView, port: string): Found | undefined {
  const wanted = port.toLowerCase();
  for (const kind of ["atmInterface", "frameRelayInterface", "trunk"] as const) {
    const reading = view.readings(kind).find((candidate) => candidate.port?.toLowerCase() === wanted);
    if (reading) return { kind, reading };
  }
  return undefined;
}

/** Its own label, else that of the nearest component above it. */
export function labelFor(view: SwitchView | undefined, component: string): Label | undefined {
  if (!view || view.labels.size === 0) return undefined;
  return lineage(component.toLowerCase()).flatMap((name) => view.labels.get(name) ?? [])[0];
}
