import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

const getParentRoute = (): typeof shellRoute => shellRoute;

/** They take the place of two kinds' plain lists, which they include. */
export const routesRoutes = [
  createRoute({
    getParentRoute,
    path: "/routes",
    component: lazyRouteComponent(() => import("./RoutesPage.tsx"), "RoutesPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/pors-connections",
    component: lazyRouteComponent(() => import("./connections/ConnectionsPage.tsx"), "ConnectionsPage"),
  }),
] as const;
