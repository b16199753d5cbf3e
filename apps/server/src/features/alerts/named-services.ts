import type { KindId, Reading } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import type { ServiceCatalog } from "../services/index.ts";
import { readingOf } from "./lookup.ts";
import type { AlertData } from "./store.ts";

/** The reading of a service's home hop, with the health of the whole service. */
export type ServiceReading = Reading & { namedService: NonNullable<AlertData["service"]> & { kind: KindId } };

/** What rules on `service.health` watch on one switch. Each service has one home, so it raises one alert. */
export function namedServicesOn(catalog: ServiceCatalog, view: SwitchView, now: number): ServiceReading[] {
  return catalog.namedOn(view, now).flatMap(({ id, label, kind, name, health, reasons, stale }) => {
    const home = readingOf(view, kind, name);
    if (!home || label === null) return [];
    return { ...home, health, reasons, stale, heldFields: undefined, namedService: { id, label, kind } };
  });
}

export const namedServiceOf = (reading: Reading | ServiceReading): ServiceReading["namedService"] | undefined =>
  "namedService" in reading ? reading.namedService : undefined;
