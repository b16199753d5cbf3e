import { type Icon, IconArrowsLeftRight, IconLayoutDashboard, IconRoute, IconServer, IconStack2, IconTopologyBus, IconGauge } from "@tabler/icons-react";

export interface NavigationEntry {
  label: string;
  icon: Icon;
  path: string;
  /** Other paths that belong to this entry, such as its tabs. */
  also?: readonly string[];
}

export const NAVIGATION: readonly { heading?: string; entries: readonly NavigationEntry[] }[] = [
  { entries: [{ label: "Overview", icon: IconLayoutDashboard, path: "/" }] },
  {
    heading: "Network",
    entries: [
      { label: "Switches", icon: IconServer, path: "/switches" },
      { label: "Trunks", icon: IconArrowsLeftRight, path: "/trunks" },
      { label: "ATM", icon: IconStack2, path: "/atm-interfaces" },
      { label: "Circuits", icon: IconTopologyBus, path: "/circuits" },
      { label: "CAC pools", icon: IconGauge, path: "/cac-pools" },
      { label: "Routes", icon: IconRoute, path: "/routes" },
    ],
  },
];

export function isCurrent({ path, also = [] }: NavigationEntry, pathname: string): boolean {
  return [path, ...also].some((prefix) => pathname === prefix || pathname.startsWith(`${prefix}/`));
}
