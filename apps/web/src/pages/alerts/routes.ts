import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { shellRoute } from "../../routing/roots.ts";

const getParentRoute = (): typeof shellRoute => shellRoute;
const rulePage = lazyRouteComponent(() => import("./rules/RulePage.tsx"), "RulePage");

// biome-ignore format: one line for each page
export const alertRoutes = [
  createRoute({ getParentRoute, path: "/alerts", component: lazyRouteComponent(() => import("./console/ActivePage.tsx"), "ActivePage") }),
  createRoute({ getParentRoute, path: "/alerts/shift", component: lazyRouteComponent(() => import("./console/ShiftPage.tsx"), "ShiftPage") }),
  createRoute({ getParentRoute, path: "/alerts/history", component: lazyRouteComponent(() => import("./console/HistoryPage.tsx"), "HistoryPage") }),
  createRoute({ getParentRoute, path: "/alerts/rules", component: lazyRouteComponent(() => import("./rules/RulesPage.tsx"), "RulesPage") }),
  createRoute({ getParentRoute, path: "/alerts/rules/new", component: rulePage }),
  createRoute({ getParentRoute, path: "/alerts/rules/$ruleId", component: rulePage }),
  createRoute({ getParentRoute, path: "/alerts/maintenance", component: lazyRouteComponent(() => import("./maintenance/MaintenancePage.tsx"), "MaintenancePage") }),
  createRoute({ getParentRoute, path: "/alerts/notifications", component: lazyRouteComponent(() => import("./notifications/NotificationsPage.tsx"), "NotificationsPage") }),
  createRoute({ getParentRoute, path: "/alerts/traps", component: lazyRouteComponent(() => import("./TrapsPage.tsx"), "TrapsPage") }),
  createRoute({ getParentRoute, path: "/alerts/$alertId", component: lazyRouteComponent(() => import("./console/AlertPage.tsx"), "AlertPage") }),
] as const;
