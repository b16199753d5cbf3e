import {
  type Icon,
  IconArrowsLeftRight,
  IconBell,
  IconBriefcase,
  IconCalculator,
  IconDeviceTv,
  IconHistory,
  IconLayoutDashboard,
  IconPlugConnected,
  IconRoute,
  IconServer,
  IconStack2,
  IconTopologyBus,
  IconTopologyStar3,
  IconUsers,
  IconWaveSquare,
} from "@tabler/icons-react";
import { KINDS } from "@trunkwatch/passport/kinds";
import type { ComponentType } from "react";
import { AlertBadge } from "../alerts/Badge.tsx";
import { SECTIONS } from "../readings/sections.ts";

export interface NavigationEntry {
  label: string;
  icon: Icon;
  path: string;
  /** Other paths that belong to this entry, such as its tabs. */
  also?: readonly string[];
  badge?: ComponentType;
}

function section(label: keyof typeof SECTIONS, icon: Icon): NavigationEntry {
  const [path = "/", ...also] = SECTIONS[label].map((kind) => `/${KINDS[kind].path}`);
  return { label, icon, path, also };
}

export const NAVIGATION: readonly { heading?: string; adminOnly?: boolean; entries: readonly NavigationEntry[] }[] = [
  {
    entries: [
      { label: "Overview", icon: IconLayoutDashboard, path: "/", also: ["/changes", "/compare"] },
      { label: "Alerts", icon: IconBell, path: "/alerts", badge: AlertBadge },
      { label: "Services", icon: IconBriefcase, path: "/services", also: ["/availability"] },
      { label: "Map", icon: IconTopologyStar3, path: "/map" },
      { label: "Wall", icon: IconDeviceTv, path: "/walls" },
    ],
  },
  {
    heading: "Network",
    entries: [
      { ...section("Switches", IconServer), path: "/switches" },
      section("Ports", IconWaveSquare),
      section("Trunks", IconArrowsLeftRight),
      section("ATM", IconStack2),
      section("Frame Relay", IconPlugConnected),
      section("Circuits", IconTopologyBus),
      section("Routes", IconRoute),
    ],
  },
  { entries: [{ label: "Planning", icon: IconCalculator, path: "/planning" }] },
  {
    heading: "Settings",
    adminOnly: true,
    entries: [
      { label: "Access", icon: IconUsers, path: "/settings/users", also: ["/settings/tokens", "/settings/displays"] },
      { label: "Audit log", icon: IconHistory, path: "/settings/audit" },
    ],
  },
];

export function isCurrent({ path, also = [] }: NavigationEntry, pathname: string): boolean {
  return [path, ...also].some((prefix) => pathname === prefix || pathname.startsWith(`${prefix}/`));
}
