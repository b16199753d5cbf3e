import type { UseQueryResult } from "@tanstack/react-query";
import type { LinkProps } from "@tanstack/react-router";
import { type Switch, switchSchema } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { formatCount } from "../../format/quantity.ts";
import type { UrlState } from "../../routing/url-state.ts";
import { HealthMark, Mark } from "../../ui/marks.tsx";
import type { PageLink } from "../../ui/Page.tsx";
import { REACHABILITY } from "./reachability.ts";

/** What any change to a switch can put out of date. */
export const SWITCH_TOPICS = ["switches", "readings", "directory"] as const;

export const SWITCHES_PAGE: PageLink = { label: "Switches", link: { to: "/switches" } };

export function countSwitches(count: number): string {
  return formatCount(count, "switch", "switches");
}

export function switchPath(switchId: string): string {
  return `/switches/${encodeURIComponent(switchId)}`;
}

export function useSwitch(switchId: string): UseQueryResult<Switch> {
  return useApi("switches", switchPath(switchId), switchSchema, { switchId });
}

export function tabLink(switchId: string, tab: string, search: UrlState = {}): LinkProps {
  return { to: "/switches/$switchId/$tab", params: { switchId, tab }, search };
}

/** Its health while it answers, and otherwise why that is not known. */
export function SwitchMark({ node }: { node: Switch }): ReactElement {
  if (node.reachability === "reachable")
    return <HealthMark health={node.health} stale={node.stale} readAt={node.lastAnswerAt} />;
  if (node.newNodeName && !node.paused) return <Mark tone="down">Node name changed</Mark>;
  const { tone, label } = REACHABILITY[node.reachability];
  return <Mark tone={tone}>{label}</Mark>;
}

export function addressOf({ host, port }: Switch): string {
  if (port === 161) return host;
  return host.includes(":") ? `[${host}]:${port}` : `${host}:${port}`;
}
