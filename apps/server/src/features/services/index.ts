import type { Feature, Services } from "../../network/services.ts";
import { SECOND } from "../../platform/runtime/clock.ts";
import { serviceCatalog } from "./catalog.ts";
import { serviceRoutes } from "./routes.ts";

export { type ServiceCatalog, serviceCatalog } from "./catalog.ts";

/** Services, and what a failure does to them. */
export function servicesFeature(services: Services): Feature {
  const catalog = serviceCatalog(services);
  return {
    routes: (api) => serviceRoutes(api, services, catalog),
    jobs: [{ name: "service-routes", everyMs: 5 * SECOND, run: () => catalog.save() }],
    start: () => catalog.start(),
    async stop() {
      await catalog
        .save()
        .catch((error: unknown) => services.log.warn({ err: error }, "Could not store services' routes"));
    },
  };
}
