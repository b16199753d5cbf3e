import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { rootRoute } from "../../routing/roots.ts";

const getParentRoute = (): typeof rootRoute => rootRoute;

export const signInRoutes = [
  createRoute({
    getParentRoute,
    path: "/sign-in",
    component: lazyRouteComponent(() => import("../../session/SignInPage.tsx"), "SignInPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/setup",
    component: lazyRouteComponent(() => import("./SetupPage.tsx"), "SetupPage"),
  }),
] as const;
