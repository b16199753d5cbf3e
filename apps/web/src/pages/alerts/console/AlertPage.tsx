import { Button } from "@mantine/core";
import { Link, useParams } from "@tanstack/react-router";
import { METRICS_BY_ID } from "@trunkwatch/api/alert-rules";
import { type Alert, alertSchema, SERVER_ID } from "@trunkwatch/api/alerts";
import { type ReactElement, useState } from "react";
import { alertLink, alertsLink } from "../../../alerts/links.ts";
import { useApi } from "../../../api/queries.ts";
import { HistoryChart } from "../../../chart/HistoryChart.tsx";
import { RangePicker } from "../../../chart/RangePicker.tsx";
import { HOUR } from "../../../chart/range.ts";
import { useClock } from "../../../live/hooks.ts";
import { Needs } from "../../../session/Needs.tsx";
import { ServerTable } from "../../../table/ServerTable.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { Page } from "../../../ui/Page.tsx";
import { Columns, Panel } from "../../../ui/Panel.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { FaultPanels } from "../../services/component-panels.tsx";
import { ImpactPanel } from "../../services/ImpactPanel.tsx";
import { LinkButton } from "../parts.tsx";
import { ActionDialog, type AlertAction, actionOn } from "./ActionDialog.tsx";
import { AlertEvents, AlertFacts } from "./AlertPanels.tsx";
import { AcknowledgeButton, SilenceButton } from "./actions.tsx";
import { ContextPanel } from "./ContextPanel.tsx";
import { Flags, symptomParams, Where } from "./cells.tsx";
import { alertKey, TIMELINE_COLUMNS } from "./columns.tsx";
import { HandoverPanel } from "./HandoverPanel.tsx";

function CauseNotice({ cause }: { cause: Alert }): ReactElement {
  return (
    <Notice title="This is a symptom.">
      Its cause is <Link {...alertLink(cause.id)}>{cause.name}</Link> on <Where alert={cause} />.
    </Notice>
  );
}

function Actions({ alert, onAction }: { alert: Alert; onAction: (action: AlertAction) => void }): ReactElement {
  const { switchId, component, alarm } = alert;
  return (
    <>
      <Needs least="operator">
        <AcknowledgeButton alert={alert} onAction={onAction} />
      </Needs>
      <Needs least="operator">
        <SilenceButton alert={alert} />
      </Needs>
      {switchId !== SERVER_ID && (
        <Needs least="operator">
          <LinkButton variant="default" link={alertsLink("/maintenance", { switchId, component })}>
            Mute for maintenance
          </LinkButton>
        </Needs>
      )}
      {alarm && (
        <Needs least="operator">
          <Button variant="default" onClick={() => onAction(actionOn("clear", alert))}>
            Clear by hand
          </Button>
        </Needs>
      )}
    </>
  );
}

/** These show the network as it is now. Just after a recovery, the impact still says what has not come back. */
function LivePanels({ alert }: { alert: Alert }): ReactElement | null {
  const { kind, switchId, component: name, outage, startedAt, resolvedAt, serviceId } = alert;
  const isRecent = useClock((now) => now - Date.parse(resolvedAt ?? "") < HOUR);
  const since = outage ? startedAt : undefined;
  if (serviceId || kind === "circuit" || kind === "porsConnection") return null;
  if (!resolvedAt) return <FaultPanels {...{ kind, switchId, name, since }} />;
  return outage && isRecent ? <ImpactPanel {...{ switchId, name, since }} /> : null;
}

function Details({ alert }: { alert: Alert }): ReactElement {
  const { state, switchId, component, unit } = alert;
  const metric = METRICS_BY_ID.get(alert.metric ?? "");
  const [action, setAction] = useState<AlertAction>();
  const head = useApi("alerts", `/alerts/${alert.causeId ?? alert.id}`, alertSchema).data;
  const isOnSwitch = switchId !== SERVER_ID && alert.resolution !== "switchRemoved";
  return (
    <Page
      title={alert.name}
      parents={[{ label: "Alerts", link: alertsLink() }]}
      description={<Where alert={alert} />}
      marks={
        <>
          {state === "resolved" ? <Mark tone="up">Resolved</Mark> : <Mark tone={alert.incidentSeverity} />}
          <Flags alert={alert} />
        </>
      }
      actions={state !== "resolved" && <Actions alert={alert} onAction={setAction} />}
    >
      {head && alert.causeId && <CauseNotice cause={head} />}
      <Columns>
        <AlertFacts alert={alert} />
        {head && <HandoverPanel alert={head} onAction={setAction} />}
      </Columns>
      {isOnSwitch && <LivePanels alert={alert} />}
      {alert.symptomCount > 0 && (
        <Panel title="Symptoms" help="Alerts that this one explains. They send no notifications of their own." flush>
          <ServerTable
            label="Symptoms"
            topic="alerts"
            path="/alerts"
            schema={alertSchema}
            params={symptomParams(alert)}
            pageSize={25}
            columns={TIMELINE_COLUMNS}
            rowKey={alertKey}
          />
        </Panel>
      )}
      {isOnSwitch && <ContextPanel alert={alert} />}
      <AlertEvents id={alert.id} />
      {action && <ActionDialog {...action} onClose={() => setAction(undefined)} />}
      {metric?.type === "number" && isOnSwitch && (
        <>
          <RangePicker />
          <HistoryChart
            title={metric.label}
            help={metric.help}
            unit={unit}
            switchId={switchId}
            name={component}
            metrics={[metric]}
          />
        </>
      )}
    </Page>
  );
}

export function AlertPage(): ReactElement {
  const { alertId = "" } = useParams({ strict: false });
  const query = useApi("alerts", `/alerts/${encodeURIComponent(alertId)}`, alertSchema);
  return <Loaded query={query}>{(alert) => <Details key={alert.id} alert={alert} />}</Loaded>;
}
