import type { Feature, Services } from "../../network/services.ts";
import { DAY, MINUTE } from "../../platform/runtime/clock.ts";
import { forgetMaintenanceBefore } from "../alerts/index.ts";
import { serviceCatalog } from "../services/index.ts";
import { AvailabilityRecorder } from "./record.ts";
import { availabilityRoutes } from "./routes.ts";
import { mailDueReports, scheduleRoutes } from "./schedules.ts";
import { forgetBefore } from "./store.ts";

export { clearAvailabilityGaps, recordReplayedServices } from "./replay.ts";

/** Five years, or as long as history if that is longer: a contract's figures are asked for long after its events. */
const KEPT_DAYS = 1827;

/** How long things were up and down, and the monthly report of it. */
export function availabilityFeature(services: Services): Feature {
  const { db, bus, settings, stopping } = services;
  const recorder = new AvailabilityRecorder(serviceCatalog(services));
  return {
    pollStep: (transaction, outcome) => recorder.record(transaction, outcome),
    onSwitchRemoved: async (_transaction, switchId) => recorder.forget(switchId),
    async expire(now) {
      // By whole days, so that the rows that are cut short are rewritten once a day.
      const oldest = (Math.floor(now / DAY) - Math.max(KEPT_DAYS, settings.hourlyHistoryDays)) * DAY;
      await forgetBefore(db, oldest);
      await forgetMaintenanceBefore(db, oldest);
    },
    jobs: [{ name: "availability-reports", everyMs: 15 * MINUTE, run: (signal) => mailDueReports(services, signal) }],
    routes(api) {
      availabilityRoutes(api, services);
      scheduleRoutes(api, services);
    },
    async start() {
      // A poll's topics are published only once it is committed.
      const unsubscribe = bus.subscribe(({ topics, switchId }) => {
        if (switchId && topics.includes("availability")) recorder.committed(switchId);
      });
      stopping.addEventListener("abort", unsubscribe);
    },
  };
}
