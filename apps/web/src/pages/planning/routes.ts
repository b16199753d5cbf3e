import { createRoute, lazyRouteComponent, redirect } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

const getParentRoute = (): typeof shellRoute => shellRoute;

export const planningRoutes = [
  createRoute({
    getParentRoute,
    path: "/planning",
    beforeLoad: (): never => {
      throw redirect({ href: "/planning/route", replace: true });
    },
  }),
  createRoute({
    getParentRoute,
    path: "/planning/route",
    component: lazyRouteComponent(() => import("./route/RoutePage.tsx"), "RoutePage"),
  }),
  createRoute({
    getParentRoute,
    path: "/planning/fit",
    component: lazyRouteComponent(() => import("./fit/FitPage.tsx"), "FitPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/planning/failure",
    component: lazyRouteComponent(() => import("./failure/FailurePage.tsx"), "FailurePage"),
  }),
  createRoute({
    getParentRoute,
    path: "/planning/forecast",
    component: lazyRouteComponent(() => import("./forecast/ForecastPage.tsx"), "ForecastPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/planning/usage",
    component: lazyRouteComponent(() => import("./usage/UsagePage.tsx"), "UsagePage"),
  }),
] as const;
