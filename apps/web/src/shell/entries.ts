import {
  type Icon,
  IconArrowsLeftRight,
  IconCalculator,
  IconDeviceTv,
  IconGauge,
  IconLayoutDashboard,
  IconPlugConnected,
  IconRoute,
  IconServer,
  IconStack2,
  IconTopologyBus,
  IconTopologyStar3,
} from "@tabler/icons-react";
import { KINDS } from "@trunkwatch/passport/kinds";
import { SECTIONS } from "../readings/sections.ts";

export interface NavigationEntry {
  label: string;
  icon: Icon;
  path: string;
  /** Other paths that belong to this entry, such as its tabs. */
  also?: readonly string[];
}

function section(label: keyof typeof SECTIONS, icon: Icon): NavigationEntry {
  const [path = "/", ...also] = SECTIONS[label].map((kind) => `/${KINDS[kind].path}`);
  return { label, icon, path, also };
}

export const NAVIGATION: readonly { heading?: string; entries: readonly NavigationEntry[] }[] = [
  {
    entries: [
      { label: "Overview", icon: IconLayoutDashboard, path: "/", also: ["/changes"] },
      { label: "Map", icon: IconTopologyStar3, path: "/map" },
      { label: "Wall", icon: IconDeviceTv, path: "/walls" },
    ],
  },
  {
    heading: "Network",
    entries: [
      { ...section("Switches", IconServer), path: "/switches" },
      section("Trunks", IconArrowsLeftRight),
      section("ATM", IconStack2),
      section("Frame Relay", IconPlugConnected),
      section("Circuits", IconTopologyBus),
      section("CAC pools", IconGauge),
      section("Routes", IconRoute),
    ],
  },
  { entries: [{ label: "Planning", icon: IconCalculator, path: "/planning" }] },
];

export function isCurrent({ path, also = [] }: NavigationEntry, pathname: string): boolean {
  return [path, ...also].some((prefix) => pathname === prefix || pathname.startsWith(`${prefix}/`));
}
