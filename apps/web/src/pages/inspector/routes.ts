import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

export const inspectorRoutes = [
  createRoute({
    getParentRoute: () => shellRoute,
    path: "/switches/$switchId/inspector",
    component: lazyRouteComponent(() => import("./InspectorPage.tsx"), "InspectorPage"),
  }),
] as const;
