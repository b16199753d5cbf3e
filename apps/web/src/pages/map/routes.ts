import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

export const mapRoutes = [
  createRoute({
    getParentRoute: () => shellRoute,
    path: "/map",
    component: lazyRouteComponent(() => import("./MapPage.tsx"), "MapPage"),
  }),
] as const;
