import type { Impact } from "@trunkwatch/api/services";
import { LAYER_KINDS } from "@trunkwatch/passport/impact";
import type { ServiceCatalog } from "../services/index.ts";
import type { AlertData } from "./store.ts";

const NAMES_SHOWN = 3;

/** Trouble short of an outage has taken nothing down: a service that is down on it has another cause. */
function atRisk({ items, counts, unknowns }: Impact): Impact | null {
  const services = counts.services - counts.down - counts.unconfirmed - counts.rerouted;
  if (services === 0) return null;
  const riding = items.filter(({ outcome }) => outcome === "riding");
  const names = [...new Set(riding.flatMap(({ serviceId, label }) => (serviceId && label) || []))].slice(
    0,
    NAMES_SHOWN,
  );
  const namedButOut = items.filter(({ serviceId, label, outcome }) => serviceId && label && outcome !== "riding");
  const named = Math.min(counts.named - namedButOut.length, services);
  const examples = names.length > 0 ? ` (${names.join(", ")}${services > names.length ? ", ..." : ""})` : "";
  return {
    items: riding,
    total: services,
    counts: { services, named, down: 0, unconfirmed: 0, rerouted: 0 },
    summary: `${services} service${services === 1 ? "" : "s"}, still up${examples}`,
    unknowns,
    failedAt: null,
  };
}

/** What rides on an alert's component, and what has become of it since the alert began. Null if nothing does. */
export function impactOfAlert(catalog: ServiceCatalog, alert: AlertData, now: number): Impact | null {
  const { switchId, kind, component, outage, track } = alert;
  if (kind === "switch" ? !outage : !LAYER_KINDS.some((layer) => layer === kind)) return null;
  const impact = catalog.impact({ switchId, name: component, since: outage ? track.onsetAt : null }, now);
  if (!outage) return atRisk(impact);
  return impact.summary === null ? null : impact;
}
