import type { LinkProps } from "@tanstack/react-router";
import type { UrlState } from "../routing/url-state.ts";

export type AlertsPath =
  "" | `/${"shift" | "history" | "rules" | "rules/new" | "maintenance" | "notifications" | "traps"}`;

export function alertsLink(path: AlertsPath = "", search: UrlState = {}): LinkProps {
  return { to: `/alerts${path}`, search };
}

export const alertLink = (alertId: string): LinkProps => ({ to: "/alerts/$alertId", params: { alertId } });
export const ruleLink = (ruleId: string): LinkProps => ({ to: "/alerts/rules/$ruleId", params: { ruleId } });

/** What a new rule starts from: a metric and a component, a rule to `copy`, or a rule to `override`. */
export function newRuleLink(
  start: Partial<Record<"metric" | "switchId" | "component" | "copy" | "override", string>> = {},
): LinkProps {
  return alertsLink("/rules/new", start);
}
