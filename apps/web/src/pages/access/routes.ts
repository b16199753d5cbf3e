import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

const getParentRoute = (): typeof shellRoute => shellRoute;

export const accessRoutes = [
  createRoute({
    getParentRoute,
    path: "/settings/directories",
    component: lazyRouteComponent(() => import("./directories/DirectoriesPage.tsx"), "DirectoriesPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/settings/users",
    component: lazyRouteComponent(() => import("./UsersPage.tsx"), "UsersPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/settings/tokens",
    component: lazyRouteComponent(() => import("./TokensPage.tsx"), "TokensPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/settings/displays",
    component: lazyRouteComponent(() => import("./DisplaysPage.tsx"), "DisplaysPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/settings/audit",
    component: lazyRouteComponent(() => import("./AuditPage.tsx"), "AuditPage"),
  }),
] as const;
