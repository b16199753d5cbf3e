import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

const getParentRoute = (): typeof shellRoute => shellRoute;

/** `/trunks`, and `/trunks/{switchId}?name=Trk/10`. The name is in the query, since proxies mangle encoded slashes. */
export const readingRoutes = [
  createRoute({
    getParentRoute,
    path: "/switches/inventory",
    component: lazyRouteComponent(() => import("./inventory/InventoryPage.tsx"), "InventoryPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/$kindPath",
    component: lazyRouteComponent(() => import("./ListPage.tsx"), "ListPage"),
  }),
  createRoute({
    getParentRoute,
    path: "/$kindPath/$switchId",
    component: lazyRouteComponent(() => import("./DetailPage.tsx"), "DetailPage"),
  }),
] as const;
