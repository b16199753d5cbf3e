import { Button, Menu } from "@mantine/core";
import { IconBellPlus } from "@tabler/icons-react";
import { Link, type LinkProps } from "@tanstack/react-router";
import type { Rule } from "@trunkwatch/api/alert-rules";
import { scopeLevel } from "@trunkwatch/api/alert-scope";
import type { ReactElement, ReactNode } from "react";
import { newRuleLink, ruleLink } from "../alerts/links.ts";
import { useRules } from "../alerts/queries.ts";
import { useCan } from "../session/session.ts";
import type { HistoryTarget, Threshold } from "./series.ts";

function useRulesOn({ switchId, name, metrics }: HistoryTarget): Rule[] {
  return useRules({ switchId, component: name, metric: metrics.map(({ id }) => id) }).data?.items ?? [];
}

/** The thresholds in force on a chart's component. Rules that share a level and a severity share a line. */
export function useThresholds(target: HistoryTarget): Threshold[] {
  const rules = useRulesOn(target);
  const lines = new Map<string, Threshold>();
  for (const { name, threshold: value, severity: tone } of rules) {
    const twin = lines.get(`${value} ${tone}`);
    if (typeof value === "number")
      lines.set(`${value} ${tone}`, { value, tone, label: twin ? `${twin.label}, ${name}` : name });
  }
  return [...lines.values()];
}

function LinkItem({ link, children }: { link: LinkProps; children: ReactNode }): ReactElement {
  return <Menu.Item renderRoot={(props) => <Link {...props} {...link} />}>{children}</Menu.Item>;
}

export function AlertOnThis({ target }: { target: HistoryTarget }): ReactNode {
  const rules = useRulesOn(target);
  if (!useCan("operator")) return null;
  const place = { switchId: target.switchId, component: target.name };
  const look = {
    variant: "subtle",
    color: "gray",
    size: "compact-xs",
    leftSection: <IconBellPlus size={14} aria-hidden />,
  };
  const [first, second] = target.metrics;
  if (first && !second && rules.length === 0) {
    return (
      <Button {...look} renderRoot={(props) => <Link {...props} {...newRuleLink({ metric: first.id, ...place })} />}>
        Alert on this
      </Button>
    );
  }
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button {...look}>Alert on this</Button>
      </Menu.Target>
      <Menu.Dropdown maw="92vw">
        <Menu.Label>New rule</Menu.Label>
        {target.metrics.map(({ id, label }) => (
          <LinkItem key={id} link={newRuleLink({ metric: id, ...place })}>
            {label}
          </LinkItem>
        ))}
        {rules.length > 0 && <Menu.Label>Change the threshold for {target.name} only</Menu.Label>}
        {rules.map(({ id, name, scope }) => (
          <LinkItem
            key={id}
            link={scopeLevel(scope) === "components" ? ruleLink(id) : newRuleLink({ override: id, ...place })}
          >
            {name}
          </LinkItem>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
