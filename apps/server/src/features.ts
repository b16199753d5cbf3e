import { accessFeature } from "./access/index.ts";
import { alertsFeature } from "./alerts/index.ts";
import { auditFeature } from "./audit/index.ts";
import { eventsFeature } from "./events/index.ts";
import { historyFeature } from "./history/index.ts";
import { importFeature } from "./import/index.ts";
import { inspectorFeature } from "./inspector/index.ts";
import { labelsFeature } from "./labels/index.ts";
import { metricsFeature } from "./metrics/index.ts";
import { overviewFeature } from "./overview/index.ts";
import { planningFeature } from "./planning/index.ts";
import { readingsFeature } from "./readings/index.ts";
import { searchFeature } from "./search/index.ts";
import type { Feature, FeatureFactory, Services } from "./services.ts";
import { statusFeature } from "./status/index.ts";
import { switchesFeature } from "./switches/index.ts";
import { topologyFeature } from "./topology/index.ts";
import { traceFeature } from "./trace/index.ts";
import { wallsFeature } from "./walls/index.ts";

/** Poll steps run in this order. */
const FACTORIES: FeatureFactory[] = [
  statusFeature,
  readingsFeature,
  historyFeature,
  eventsFeature,
  overviewFeature,
  labelsFeature,
  searchFeature,
  inspectorFeature,
  traceFeature,
  planningFeature,
  topologyFeature,
  wallsFeature,
  alertsFeature,
  accessFeature,
  auditFeature,
  importFeature,
  metricsFeature,
];

export function createFeatures(services: Services, extra: readonly FeatureFactory[]): Feature[] {
  const features = [...FACTORIES, ...extra].map((factory) => factory(services));
  return [switchesFeature(services, features), ...features];
}
