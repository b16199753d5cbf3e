import { createRouter } from "@tanstack/react-router";
import { accessRoutes } from "../pages/access/routes.ts";
import { alertRoutes } from "../pages/alerts/routes.ts";
import { importRoute } from "../pages/import/routes.ts";
import { inspectorRoutes } from "../pages/inspector/routes.ts";
import { labelRoutes } from "../pages/labels/routes.ts";
import { mapRoutes } from "../pages/map/routes.ts";
import { overviewRoutes } from "../pages/overview/routes.ts";
import { planningRoutes } from "../pages/planning/routes.ts";
import { readingRoutes } from "../pages/readings/routes.ts";
import { routesRoutes } from "../pages/routes/routes.ts";
import { serviceRoutes } from "../pages/services/routes.ts";
import { signInRoutes } from "../pages/sign-in/routes.ts";
import { switchRoutes } from "../pages/switches/routes.ts";
import { wallRoute, wallSetupRoute } from "../pages/wall/routes.ts";
import { PageCrashed, PageNotFound } from "../shell/PageFailure.tsx";
import { Loading } from "../ui/states.tsx";
import { BASE_PATH, moveUnderBasePath } from "./base-path.ts";
import { rootRoute, shellRoute } from "./roots.ts";
import { parseSearch, stringifySearch } from "./url-state.ts";

const routeTree = rootRoute.addChildren([
  wallRoute,
  ...signInRoutes,
  shellRoute.addChildren([
    ...overviewRoutes,
    ...alertRoutes,
    ...serviceRoutes,
    ...mapRoutes,
    wallSetupRoute,
    ...switchRoutes,
    importRoute,
    ...labelRoutes,
    ...inspectorRoutes,
    ...planningRoutes,
    ...routesRoutes,
    ...accessRoutes,
    ...readingRoutes,
  ]),
]);

moveUnderBasePath();

export const router = createRouter({
  routeTree,
  basepath: BASE_PATH || undefined,
  parseSearch,
  stringifySearch,
  defaultPreload: "intent",
  defaultPendingMs: 200,
  defaultPendingMinMs: 0,
  defaultPendingComponent: () => Loading({}),
  defaultErrorComponent: PageCrashed,
  defaultNotFoundComponent: PageNotFound,
  scrollRestoration: true,
});

declare module "@tanstack/react-router" {
  interface Register {
    router: typeof router;
  }
}
