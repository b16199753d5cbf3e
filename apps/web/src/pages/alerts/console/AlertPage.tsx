import { Button } from "@mantine/core";
import { Link, useParams } from "@tanstack/react-router";
import { METRICS_BY_ID } from "@trunkwatch/api/alert-rules";
import { type Alert, alertSchema, SERVER_ID } from "@trunkwatch/api/alerts";
import { type ReactElement, type ReactNode, useState } from "react";
import { alertLink, alertsLink } from "../../../alerts/links.ts";
import { request } from "../../../api/client.ts";
import { useAction, useApi } from "../../../api/queries.ts";
import { HistoryChart } from "../../../chart/HistoryChart.tsx";
import { RangePicker } from "../../../chart/RangePicker.tsx";
import { Needs } from "../../../session/Needs.tsx";
import { ServerTable } from "../../../table/ServerTable.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { Page } from "../../../ui/Page.tsx";
import { Columns, Panel } from "../../../ui/Panel.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { LinkButton } from "../parts.tsx";
import { ActionDialog, type AlertAction } from "./ActionDialog.tsx";
import { AlertEvents, AlertFacts } from "./AlertPanels.tsx";
import { Flags, symptomParams, Where } from "./cells.tsx";
import { alertKey, TIMELINE_COLUMNS } from "./columns.tsx";

function Cause({ id }: { id: string }): ReactNode {
  const cause = useApi("alerts", `/alerts/${id}`, alertSchema).data;
  if (!cause) return null;
  return (
    <Notice title="This is a symptom.">
      It belongs to <Link {...alertLink(id)}>{cause.name}</Link> on <Where alert={cause} />.
    </Notice>
  );
}

function Actions({ alert }: { alert: Alert }): ReactElement {
  const { id, switchId, component, acknowledged, alarm } = alert;
  const [name, setName] = useState<AlertAction["name"]>();
  const unacknowledge = useAction({
    run: () => request("/alerts/unacknowledge", { method: "POST", body: { ids: [id] } }),
    topics: ["alerts"],
  });
  return (
    <>
      {switchId !== SERVER_ID && (
        <Needs least="operator">
          <LinkButton variant="default" link={alertsLink("/maintenance", { switchId, component })}>
            Mute for maintenance
          </LinkButton>
        </Needs>
      )}
      {alarm && (
        <Needs least="operator">
          <Button variant="default" onClick={() => setName("clear")}>
            Clear by hand
          </Button>
        </Needs>
      )}
      <Needs least="operator">
        <Button
          variant={acknowledged ? "default" : "filled"}
          onClick={() => (acknowledged ? unacknowledge.mutate() : setName("acknowledge"))}
        >
          {acknowledged ? "Unacknowledge" : "Acknowledge"}
        </Button>
      </Needs>
      {name && <ActionDialog name={name} ids={[id]} onClose={() => setName(undefined)} />}
    </>
  );
}

function Details({ alert }: { alert: Alert }): ReactElement {
  const { state, switchId, component, unit } = alert;
  const metric = METRICS_BY_ID.get(alert.metric ?? "");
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
      actions={state !== "resolved" && <Actions alert={alert} />}
    >
      {alert.causeId && <Cause id={alert.causeId} />}
      <Columns>
        <AlertFacts alert={alert} />
        <AlertEvents id={alert.id} />
      </Columns>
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
      {metric?.type === "number" && alert.resolution !== "switchRemoved" && (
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
  return <Loaded query={query}>{(alert) => <Details alert={alert} />}</Loaded>;
}
