import type { Impact } from "@trunkwatch/api/services";
import type { KindId } from "@trunkwatch/passport/kinds";
import type { ServiceCatalog } from "../services/index.ts";
import type { AlertData } from "./store.ts";

const CARRIERS: readonly (KindId | null)[] = [
  "card",
  "port",
  "imaGroup",
  "protectionGroup",
  "atmInterface",
  "frameRelayInterface",
  "trunk",
];

/** What rides on an alert's component, and what has become of it since the alert began. Null if nothing does. */
export function impactOfAlert(catalog: ServiceCatalog, alert: AlertData, now: number): Impact | null {
  const { switchId, kind, component, outage, track } = alert;
  if (kind === "switch" ? !outage : !CARRIERS.includes(kind)) return null;
  const impact = catalog.impact({ switchId, name: component, since: outage ? track.onsetAt : null }, now);
  return impact.summary === null ? null : impact;
}
