import { isIPv6 } from "node:net";
import { hostname } from "node:os";
import type { Services } from "../../../network/services.ts";
import type { Api } from "../../../platform/http/api.ts";
import { DAY } from "../../../platform/runtime/clock.ts";
import type { Settings } from "../../../platform/settings.ts";
import type { Notify } from "../incidents/job.ts";
import { announce } from "./announce.ts";
import { type Deliveries, deliveriesJob } from "./deliver.ts";
import { beatIfDue, heartbeatRoutes } from "./heartbeat.ts";
import { channelRoutes, deliveryRoutes } from "./routes.ts";

const LOG_KEPT_MS = 30 * DAY;

export interface Notifier {
  notify: Notify;
  deliveries: Deliveries;
  routes(api: Api): void;
  expire(now: number): Promise<void>;
}

function baseUrlOf({ publicUrl, host, port, tlsCert }: Settings, server: Api["server"] | undefined): string {
  if (publicUrl) return publicUrl.replace(/\/+$/, "");
  const address = server?.address();
  const name = host === "0.0.0.0" || host === "::" ? hostname() : isIPv6(host) ? `[${host}]` : host;
  return `${tlsCert ? "https" : "http"}://${name}:${typeof address === "object" && address ? address.port : port}`;
}

export function createNotifier(services: Services): Notifier {
  const { db, log, settings } = services;
  let server: Api["server"] | undefined;
  const baseUrl = (): string => baseUrlOf(settings, server);
  const deliveries = deliveriesJob(services);
  let beating: Promise<void> | undefined;

  /** It is not waited for, so a slow watchdog delays no alert. */
  function startHeartbeat(): void {
    beating ??= beatIfDue(services)
      .catch((error: unknown) => log.error({ err: error }, "The heartbeat was withheld"))
      .finally(() => {
        beating = undefined;
      });
  }

  return {
    async notify(incidents, now) {
      const nextAt = await announce(services, baseUrl(), incidents, now);
      startHeartbeat();
      return nextAt;
    },
    deliveries: { ...deliveries, idle: async () => void (await Promise.all([deliveries.idle(), beating])) },
    routes(api) {
      server = api.server;
      channelRoutes(api, services, baseUrl);
      deliveryRoutes(api, services);
      heartbeatRoutes(api, services);
    },
    async expire(now) {
      const old = db.deleteFrom("deliveries").where("created_at", "<", now - LOG_KEPT_MS);
      await old.where("status", "!=", "waiting").execute();
    },
  };
}
