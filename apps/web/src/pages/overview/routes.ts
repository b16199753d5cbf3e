import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";
import { OverviewPage } from "./OverviewPage.tsx";

const getParentRoute = (): typeof shellRoute => shellRoute;

export const overviewRoutes = [
  // Not lazy: it is the first screen, and saves a round trip.
  createRoute({ getParentRoute, path: "/", component: OverviewPage }),
  createRoute({
    getParentRoute,
    path: "/changes",
    component: lazyRouteComponent(() => import("./ChangesPage.tsx"), "ChangesPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/compare",
    component: lazyRouteComponent(() => import("../compare/ComparePage.tsx"), "ComparePage"),
  }),
] as const;
