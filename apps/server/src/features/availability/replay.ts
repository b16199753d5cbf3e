import type { Services } from "../../network/services.ts";
import type { Db } from "../../platform/db/schema.ts";
import { serviceCatalog } from "../services/index.ts";
import { servicesOf } from "./record.ts";
import { recordStates } from "./store.ts";

// For the demo, which polls its past only when and where its model changes, and knows that all else stayed the same.

/** Call after each round of replayed polls. A service's other hops may have been read weeks ago, and are still right. */
export async function recordReplayedServices(services: Services, at: number): Promise<void> {
  const catalog = serviceCatalog(services);
  await catalog.settled();
  await services.db.transaction().execute(async (transaction) => {
    // Seen from the start of time, no reading is stale by its age.
    for (const view of services.network.all())
      await recordStates(transaction, view.id, ["service"], servicesOf(catalog, view, 0), at);
  });
}

export async function clearAvailabilityGaps(db: Db): Promise<void> {
  await db.deleteFrom("availability_gaps").execute();
}
