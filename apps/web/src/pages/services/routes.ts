import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

const getParentRoute = (): typeof shellRoute => shellRoute;

export const serviceRoutes = [
  createRoute({
    getParentRoute,
    path: "/services",
    component: lazyRouteComponent(() => import("./ServicesPage.tsx"), "ServicesPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/services/$serviceId",
    component: lazyRouteComponent(() => import("./ServicePage.tsx"), "ServicePage"),
  }),
  createRoute({
    getParentRoute,
    path: "/availability",
    component: lazyRouteComponent(() => import("../availability/ListPages.tsx"), "AvailabilityPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/availability/outages",
    component: lazyRouteComponent(() => import("../availability/ListPages.tsx"), "OutagesPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/availability/report",
    component: lazyRouteComponent(() => import("../availability/ReportPage.tsx"), "ReportPage"),
  }),
] as const;
