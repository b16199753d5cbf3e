import { ActionIcon, Button, type ButtonProps, Menu } from "@mantine/core";
import { IconDots } from "@tabler/icons-react";
import { Link, type LinkProps } from "@tanstack/react-router";
import type { Role } from "@trunkwatch/api/access";
import { SEVERITIES } from "@trunkwatch/api/alerts";
import type { ReactElement, ReactNode } from "react";
import { alertsLink } from "../../alerts/links.ts";
import { sum, useAlertSummary } from "../../alerts/queries.ts";
import { capitalize } from "../../format/words.ts";
import { useCan } from "../../session/session.ts";
import { Page } from "../../ui/Page.tsx";

export const SEVERITY_OPTIONS = SEVERITIES.map((value) => ({ value, label: capitalize(value) }));

export function AlertsFrame({ actions, children }: { actions?: ReactNode; children: ReactNode }): ReactElement {
  const summary = useAlertSummary().data;
  const tabs = [
    { label: "Active", link: alertsLink(), count: summary && sum(summary.firing) },
    { label: "Shift", link: alertsLink("/shift") },
    { label: "History", link: alertsLink("/history") },
    { label: "Rules", link: alertsLink("/rules") },
    { label: "Maintenance", link: alertsLink("/maintenance") },
    { label: "Notifications", link: alertsLink("/notifications") },
    { label: "Traps", link: alertsLink("/traps") },
  ];
  return (
    <Page title="Alerts" tabs={tabs} actions={actions}>
      {children}
    </Page>
  );
}

export function LinkButton({ link, ...props }: ButtonProps & { link: LinkProps }): ReactElement {
  return <Button {...props} renderRoot={(root) => <Link {...root} {...link} activeOptions={{ exact: true }} />} />;
}

interface RowMenuProps {
  /** Of the row. */
  name: string;
  least: Role;
  items: Record<string, (() => void) | false>;
}

export function RowMenu({ name, least, items }: RowMenuProps): ReactElement | false {
  return (
    useCan(least) && (
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon size="sm" aria-label={`Actions for ${name}`}>
            <IconDots size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {Object.entries(items).map(
            ([label, act]) =>
              act && (
                <Menu.Item key={label} onClick={act} color={label === "Delete" ? "red" : undefined}>
                  {label}
                </Menu.Item>
              ),
          )}
        </Menu.Dropdown>
      </Menu>
    )
  );
}
