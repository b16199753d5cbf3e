import type { Feature, Services } from "../../network/services.ts";
import { lockSwitches } from "../../network/switches/store.ts";
import { DAY } from "../../platform/runtime/clock.ts";
import { actionRoutes } from "./action-routes.ts";
import { AlertChanges } from "./changes.ts";
import { incidentsJob } from "./incidents/job.ts";
import { maintenanceRoutes } from "./maintenance/routes.ts";
import { createNotifier } from "./notify/index.ts";
import { countChannels } from "./notify/outbox.ts";
import { alertsPollStep } from "./poll-step.ts";
import { Rereads } from "./rereads.ts";
import { alertRoutes } from "./routes.ts";
import { installDefaultRules } from "./rules/defaults.ts";
import { ruleRoutes } from "./rules/routes.ts";
import { liveAlerts } from "./store.ts";
import { createTrapReceiver } from "./traps/index.ts";
import { reconcileAlarms } from "./traps/reconcile.ts";

export { surveyIncidents } from "./incidents/survey.ts";
export { forgetMaintenanceBefore, loadMaintenancePast } from "./maintenance/past.ts";
export { deleteAllChannels } from "./notify/channels.ts";
export { listMailChannels, mailThrough } from "./notify/direct-mail.ts";
export { countChannels } from "./notify/outbox.ts";
export { evaluateReplayedServices } from "./replayed-services.ts";
export { countOpenAlerts } from "./store.ts";
export { loadCounts } from "./traps/counts.ts";
export { boundTrapPort } from "./traps/index.ts";

/** Rules and alerts, with the traps that feed them and the notifications that they cause. */
export function alertsFeature(services: Services): Feature {
  const { db, clock, settings } = services;
  const rereads = new Rereads(services);
  const traps = createTrapReceiver(services, rereads);
  const notifier = createNotifier(services);

  async function expire(now: number): Promise<void> {
    await db
      .deleteFrom("alerts")
      .where("state", "=", "resolved")
      .where("resolved_at", "<", now - settings.hourlyHistoryDays * DAY)
      .execute();
    await notifier.expire(now);
  }

  return {
    pollStep: alertsPollStep(services, (outcome, live, changes) =>
      reconcileAlarms(outcome, live, rereads.isReading(outcome.after.id), changes),
    ),
    expire,
    async onSwitchRemoved(transaction, switchId) {
      await lockSwitches(transaction, [switchId]);
      const changes = new AlertChanges(clock.now());
      for (const alert of await liveAlerts(transaction, switchId, changes.now)) changes.close(alert, "switchRemoved");
      await changes.write(transaction);
    },
    jobs: [incidentsJob(services, rereads, notifier.notify), notifier.deliveries],
    routes(api) {
      alertRoutes(api, services, () => countChannels(db));
      actionRoutes(api, services);
      ruleRoutes(api, services);
      maintenanceRoutes(api, services);
      notifier.routes(api);
      traps.routes(api);
    },
    async start() {
      await installDefaultRules(db, clock.now());
      await traps.start();
    },
    async stop() {
      await traps.stop();
      await Promise.all([rereads.stopped(), notifier.deliveries.idle()]);
    },
  };
}
