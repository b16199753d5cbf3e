import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

export const labelRoutes = [
  createRoute({
    getParentRoute: () => shellRoute,
    path: "/circuits/labels",
    component: lazyRouteComponent(() => import("./LabelsPage.tsx"), "LabelsPage"),
  }),
  createRoute({
    getParentRoute: () => shellRoute,
    path: "/circuits/labels/import",
    component: lazyRouteComponent(() => import("./ImportLabelsPage.tsx"), "ImportLabelsPage"),
  }),
] as const;
