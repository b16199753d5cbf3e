import type { LinkProps } from "@tanstack/react-router";
import type { UrlState } from "../../routing/url-state.ts";

/** `path` is under `/alerts`. */
export function alertsLink(path = "", search: UrlState = {}): LinkProps {
  return { to: `/alerts${path}` as "/", search };
}

export const alertLink = (id: string): LinkProps => alertsLink(`/${id}`);
export const ruleLink = (id: string): LinkProps => alertsLink(`/rules/${id}`);

/** What a new rule starts from: a metric and a component, a rule to `copy`, or a rule to `override`. */
export function newRuleLink(
  start: Partial<Record<"metric" | "switchId" | "component" | "copy" | "override", string>> = {},
): LinkProps {
  return alertsLink("/rules/new", start);
}
