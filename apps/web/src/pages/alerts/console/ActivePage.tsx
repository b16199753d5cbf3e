import { Button, Checkbox, Group } from "@mantine/core";
import { assigneesSchema } from "@trunkwatch/api/alert-handover";
import { type Alert, alertSchema, SEVERITIES } from "@trunkwatch/api/alerts";
import { type ReactElement, type ReactNode, useState } from "react";
import { alertsLink, newRuleLink } from "../../../alerts/links.ts";
import { OPEN, useAlertSummary, useAlerts } from "../../../alerts/queries.ts";
import { requestAll } from "../../../api/client.ts";
import { useAction, useApi } from "../../../api/queries.ts";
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
import { ActionDialog, type AlertAction, actionOn } from "./ActionDialog.tsx";
import { RowActions } from "./actions.tsx";
import { alertKey, OPEN_COLUMNS, openColumnsWith, TIMELINE_COLUMNS, useAlertFilters } from "./columns.tsx";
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
    help: "Past a threshold, but not yet for the rule's duration.",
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
  const assignees = useApi("alerts", "/alerts/assignees", assigneesSchema).data?.items ?? [];
  const byAssignee = {
    name: "assignee",
    label: "Assignee",
    options: assignees.map((value) => ({ value, label: value })),
  };
  const filters = [...useAlertFilters(), ACKNOWLEDGED, ...(assignees.length > 0 ? [byAssignee] : [])];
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
    secondary: true,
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
  const columns = openColumnsWith((alert) => <RowActions alert={alert} onAction={setAction} />);
  const bulk = (
    <Group gap={6}>
      {selected.length > 0 && (
        <Button size="compact-xs" onClick={() => setAction({ name: "acknowledge", ids: selected })}>
          Acknowledge {formatNumber(selected.length)}
        </Button>
      )}
      {selected.length > 0 && (
        <Button variant="default" size="compact-xs" onClick={() => setAction({ name: "assign", ids: selected })}>
          Assign {formatNumber(selected.length)}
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
    <Panel title="Incidents" help="Each root cause with its symptoms, worst first." actions={canAct && bulk} flush>
      <ServerTable
        label="Incidents"
        topic="alerts"
        path="/alerts"
        schema={alertSchema}
        params={PARAMS}
        filters={filters}
        columns={canAct ? [choice, ...columns] : OPEN_COLUMNS}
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

/** First on the page, so that the keyboard reaches it at once. It is never `disabled`, which would drop the focus. */
function AcknowledgeNext(): ReactElement {
  const [worst] =
    useAlerts({ state: "firing", grouped: true, acknowledged: false, muted: false, limit: 1 }).data?.items ?? [];
  const [action, setAction] = useState<AlertAction>();
  return (
    <>
      <Button
        title="The worst incident that nobody has acknowledged"
        data-acknowledge
        data-disabled={!worst || undefined}
        aria-disabled={!worst}
        onClick={() => worst && setAction(actionOn("acknowledge", worst))}
      >
        Acknowledge next
      </Button>
      {action && <ActionDialog {...action} onClose={() => setAction(undefined)} />}
    </>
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
    <AlertsFrame
      actions={
        <>
          {useCan("operator") && <AcknowledgeNext />}
          {newRule}
        </>
      }
    >
      <ConsoleNotices />
      <Counts />
      <Incidents />
      <Recent />
    </AlertsFrame>
  );
}
