import { Button, Checkbox, Group } from "@mantine/core";
import { type Alert, alertSchema, SEVERITIES } from "@trunkwatch/api/alerts";
import { type ReactElement, type ReactNode, useState } from "react";
import { alertsLink, newRuleLink } from "../../../alerts/links.ts";
import { OPEN, useAlertSummary, useAlerts } from "../../../alerts/queries.ts";
import { requestAll } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { formatNumber } from "../../../format/quantity.ts";
import { capitalize } from "../../../format/words.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import { Needs } from "../../../session/Needs.tsx";
import { useCan } from "../../../session/session.ts";
import { CsvButton } from "../../../table/CsvButton.tsx";
import { type Column, toCells } from "../../../table/columns.ts";
import { ServerTable } from "../../../table/ServerTable.tsx";
import { Table } from "../../../table/Table.tsx";
import { Figures } from "../../../ui/Facts.tsx";
import { ToneIcon } from "../../../ui/marks.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty } from "../../../ui/states.tsx";
import { AlertsFrame, LinkButton } from "../parts.tsx";
import { ActionDialog, type AlertAction } from "./ActionDialog.tsx";
import { alertKey, OPEN_COLUMNS, TIMELINE_COLUMNS, useAlertFilters } from "./columns.tsx";
import { ConsoleNotices } from "./Notices.tsx";

const PARAMS = { state: OPEN, grouped: true };
const ACKNOWLEDGED = {
  name: "acknowledged",
  label: "Acknowledged",
  options: [
    { value: "false", label: "Not acknowledged" },
    { value: "true", label: "Acknowledged" },
  ],
};

function Counts(): ReactNode {
  const summary = useAlertSummary().data;
  if (!summary) return null;
  const facts = SEVERITIES.map((severity) => {
    const [firing, unattended] = [summary.firing[severity], summary.unattended[severity]];
    return {
      label: capitalize(severity),
      value: (
        <>
          {firing > 0 && <ToneIcon tone={severity} />} {formatNumber(firing)}
        </>
      ),
      note: firing > unattended && `${formatNumber(firing - unattended)} acknowledged or muted`,
    };
  });
  const pending = {
    label: "Pending",
    help: "Past a threshold, but not yet for as long as the rule asks.",
    value: formatNumber(summary.pending),
  };
  return <Figures facts={[...facts, pending]} />;
}

function Recent(): ReactNode {
  const items = useAlerts({ state: "resolved", grouped: true, limit: 5 }).data?.items ?? [];
  if (items.length === 0) return null;
  const more = (
    <>
      <LinkButton variant="subtle" size="compact-xs" link={alertsLink("/history")}>
        All history
      </LinkButton>
      <CsvButton name="Recently resolved" source={() => toCells(items, TIMELINE_COLUMNS)} />
    </>
  );
  return (
    <Panel title="Recently resolved, and messages from switches" actions={more} flush>
      <Table label="Recently resolved" columns={TIMELINE_COLUMNS} rows={items} rowKey={alertKey} />
    </Panel>
  );
}

function Incidents(): ReactElement {
  const filters = [...useAlertFilters(), ACKNOWLEDGED];
  const [url] = useUrlState();
  const canAct = useCan("operator");
  const [selected, setSelected] = useState<readonly string[]>([]);
  const [action, setAction] = useState<AlertAction>();
  const selectAll = useAction({
    run() {
      const chosen = Object.fromEntries(["q", ...filters.map(({ name }) => name)].map((name) => [name, url[name]]));
      return requestAll("/alerts", alertSchema, { ...chosen, ...PARAMS });
    },
    onSuccess: (alerts) => setSelected(alerts.filter(({ acknowledged }) => !acknowledged).map(alertKey)),
  });

  const choice: Column<Alert> = {
    key: "selected",
    label: "Select",
    width: 1,
    render: ({ id, name, switchName, component }) => (
      <Checkbox
        size="xs"
        aria-label={`Select ${name} on ${switchName} ${component}`}
        checked={selected.includes(id)}
        onChange={({ currentTarget }) =>
          setSelected(currentTarget.checked ? [...selected, id] : selected.filter((other) => other !== id))
        }
      />
    ),
  };
  const single: Column<Alert> = {
    key: "action",
    label: "Action",
    width: 1,
    secondary: true,
    render: ({ id, acknowledged }) =>
      !acknowledged && (
        <Button variant="default" size="compact-xs" onClick={() => setAction({ name: "acknowledge", ids: [id] })}>
          Acknowledge
        </Button>
      ),
  };
  const bulk = (
    <Group gap={6}>
      {selected.length > 0 && (
        <Button size="compact-xs" onClick={() => setAction({ name: "acknowledge", ids: selected })}>
          Acknowledge {formatNumber(selected.length)}
        </Button>
      )}
      <Button
        variant="default"
        size="compact-xs"
        loading={selectAll.isPending}
        onClick={() => (selected.length > 0 ? setSelected([]) : selectAll.mutate())}
      >
        {selected.length > 0 ? "Select none" : "Select all"}
      </Button>
    </Group>
  );

  return (
    <Panel
      title="Incidents"
      help="An alert with the others that it causes. Worst first."
      actions={canAct && bulk}
      flush
    >
      <ServerTable
        label="Incidents"
        topic="alerts"
        path="/alerts"
        schema={alertSchema}
        params={PARAMS}
        filters={filters}
        columns={canAct ? [choice, ...OPEN_COLUMNS, single] : OPEN_COLUMNS}
        rowKey={alertKey}
        isStale={({ state }) => state === "pending"}
        empty={
          <Empty title="Nothing is firing" tone="up">
            No rule is past its threshold, and no switch has an alarm set.
          </Empty>
        }
      />
      {action && (
        <ActionDialog
          {...action}
          onClose={() => setAction(undefined)}
          onDone={() => setSelected(selected.filter((id) => !action.ids.includes(id)))}
        />
      )}
    </Panel>
  );
}

export function ActivePage(): ReactElement {
  const newRule = (
    <Needs least="operator">
      <LinkButton variant="default" link={newRuleLink()}>
        New rule
      </LinkButton>
    </Needs>
  );
  return (
    <AlertsFrame actions={newRule}>
      <ConsoleNotices />
      <Counts />
      <Incidents />
      <Recent />
    </AlertsFrame>
  );
}
