import { accessFeature, auditFeature } from "../../features/access/index.ts";
import { alertsFeature } from "../../features/alerts/index.ts";
import { availabilityFeature } from "../../features/availability/index.ts";
import { discoveryFeature } from "../../features/discovery/index.ts";
import { importFeature } from "../../features/import/index.ts";
import { inspectorFeature } from "../../features/inspector/index.ts";
import { labelsFeature } from "../../features/labels/index.ts";
import { topologyFeature, wallsFeature } from "../../features/map/index.ts";
import { metricsFeature } from "../../features/metrics/index.ts";
import { overviewFeature } from "../../features/overview/index.ts";
import { planningFeature } from "../../features/planning/index.ts";
import { readingsFeature } from "../../features/readings/index.ts";
import { searchFeature } from "../../features/search/index.ts";
import { servicesFeature } from "../../features/services/index.ts";
import { statusFeature } from "../../features/status/index.ts";
import { switchesFeature } from "../../features/switches/index.ts";
import { traceFeature } from "../../features/trace/index.ts";
import { eventsFeature } from "../../network/events/index.ts";
import { historyFeature } from "../../network/history/index.ts";
import { retentionFeature } from "../../network/retention/index.ts";
import type { Feature, FeatureFactory, Services } from "../../network/services.ts";

/** Poll steps run in this order. */
const FACTORIES: FeatureFactory[] = [
  statusFeature,
  readingsFeature,
  historyFeature,
  eventsFeature,
  overviewFeature,
  labelsFeature,
  servicesFeature,
  searchFeature,
  inspectorFeature,
  traceFeature,
  planningFeature,
  topologyFeature,
  wallsFeature,
  alertsFeature,
  availabilityFeature,
  accessFeature,
  auditFeature,
  importFeature,
  discoveryFeature,
  metricsFeature,
];

export function createFeatures(services: Services, extra: readonly FeatureFactory[]): Feature[] {
  const features = [...FACTORIES, ...extra].map((factory) => factory(services));
  return [switchesFeature(services, features), ...features, retentionFeature(services, features)];
}
