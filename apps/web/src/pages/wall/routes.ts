import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { rootRoute, shellRoute } from "../../routing/roots.ts";
import { WallCrashed } from "./WallCrashed.tsx";

export const wallRoute = createRoute({
  getParentRoute: () => rootRoute,
  path: "/wall",
  component: lazyRouteComponent(() => import("./WallPage.tsx"), "WallPage"),
  errorComponent: WallCrashed,
});

export const wallSetupRoute = createRoute({
  getParentRoute: () => shellRoute,
  path: "/walls",
  component: lazyRouteComponent(() => import("./WallsPage.tsx"), "WallsPage"),
});
