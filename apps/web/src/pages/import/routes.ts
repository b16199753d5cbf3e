import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

export const importRoute = createRoute({
  getParentRoute: () => shellRoute,
  path: "/switches/import",
  component: lazyRouteComponent(() => import("./ImportSwitchesPage.tsx"), "ImportSwitchesPage"),
});
