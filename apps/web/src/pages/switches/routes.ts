import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

const getParentRoute = (): typeof shellRoute => shellRoute;
const switchPage = lazyRouteComponent(() => import("./SwitchPage.tsx"), "SwitchPage");
const formPages = (): Promise<typeof import("./FormPages.tsx")> => import("./FormPages.tsx");

export const switchRoutes = [
  createRoute({
    getParentRoute,
    path: "/switches",
    component: lazyRouteComponent(() => import("./SwitchesPage.tsx"), "SwitchesPage"),
  }),
  createRoute({ getParentRoute, path: "/switches/new", component: lazyRouteComponent(formPages, "AddSwitchPage") }),
  createRoute({
    getParentRoute,
    path: "/switches/discover",
    component: lazyRouteComponent(() => import("../discovery/DiscoveryPage.tsx"), "DiscoveryPage"),
  }),
  createRoute({ getParentRoute, path: "/switches/$switchId", component: switchPage }),
  createRoute({
    getParentRoute,
    path: "/switches/$switchId/edit",
    component: lazyRouteComponent(formPages, "EditSwitchPage"),
  }),
  createRoute({ getParentRoute, path: "/switches/$switchId/$tab", component: switchPage }),
] as const;
