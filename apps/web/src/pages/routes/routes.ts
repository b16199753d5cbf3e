import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

/** It takes the place of the plain list of route selectors, which it includes. */
export const routesRoute = createRoute({
  getParentRoute: () => shellRoute,
  path: "/routes",
  component: lazyRouteComponent(() => import("./RoutesPage.tsx"), "RoutesPage"),
});
