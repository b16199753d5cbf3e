import type { Feature, Services } from "../../network/services.ts";
import { authRoutes } from "./auth-routes.ts";
import { SESSION_IDLE_MS } from "./credentials.ts";
import { oidcRoutes } from "./directories/oidc-routes.ts";
import { recheckJobs } from "./directories/recheck.ts";
import { directoryRoutes } from "./directories/routes.ts";
import { displayLinkRoutes, tokenRoutes } from "./issued-routes.ts";
import { userRoutes } from "./user-routes.ts";

export { registerAudit } from "./audit/hook.ts";
export { auditFeature } from "./audit/index.ts";
export { insertEntry } from "./audit/store.ts";
export { removeAllDirectories } from "./directories/settings.ts";
export { registerGuard } from "./guard.ts";
export { registerSecurityHeaders } from "./headers.ts";
export { resetPassword } from "./reset-password.ts";
export { announceSetup } from "./setup.ts";

export function accessFeature(services: Services): Feature {
  const { db } = services;
  return {
    routes(api) {
      const groups = [authRoutes, oidcRoutes, userRoutes, tokenRoutes, displayLinkRoutes, directoryRoutes];
      for (const register of groups) register(api, services);
    },
    jobs: recheckJobs(services),
    async expire(now) {
      const sessions = db.deleteFrom("credentials").where("kind", "=", "session");
      await sessions.where("used_at", "<", now - SESSION_IDLE_MS).execute();
    },
  };
}
