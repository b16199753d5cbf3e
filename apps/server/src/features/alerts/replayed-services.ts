import type { Services } from "../../network/services.ts";
import { serviceCatalog } from "../services/index.ts";
import { AlertChanges } from "./changes.ts";
import { evaluatePoll } from "./evaluate.ts";
import { namedServicesOn } from "./named-services.ts";
import { RuleSet } from "./rules/in-force.ts";
import { loadRules } from "./rules/store.ts";
import { liveAlerts } from "./store.ts";

/** A replay polls only the switches that changed, so a service's home may not be polled, and its hops look stale. */
export async function evaluateReplayedServices(services: Services, at: number): Promise<void> {
  const { db, bus, network } = services;
  const catalog = serviceCatalog(services);
  await catalog.settled();
  const rules = new RuleSet(await loadRules(db));
  const live = (await liveAlerts(db, null, at)).filter(({ service }) => service);
  const changes = new AlertChanges(at);
  for (const view of network.all()) {
    // Seen from the start of time, no reading is stale by its age.
    const named = namedServicesOn(catalog, view, 0);
    const own = live.filter(({ switchId }) => switchId === view.id);
    evaluatePoll({ after: view, readings: {} }, named, rules, own, changes);
  }
  if (!changes.isEmpty) bus.publish({ topics: await db.transaction().execute((writing) => changes.write(writing)) });
}
