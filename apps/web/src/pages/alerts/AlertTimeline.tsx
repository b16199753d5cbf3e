import { alertSchema } from "@trunkwatch/api/alerts";
import type { ReactElement } from "react";
import { alertsLink } from "../../alerts/links.ts";
import { Needs } from "../../session/Needs.tsx";
import { ServerTable } from "../../table/ServerTable.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";
import { alertKey, TIMELINE_COLUMNS } from "./console/columns.tsx";
import { LinkButton } from "./parts.tsx";

/** The alerts of a switch, or of a component and those under it: the open ones, then the past ones. */
export function AlertTimeline({ switchId, component }: { switchId: string; component?: string }): ReactElement {
  const maintenance = (
    <Needs least="operator">
      <LinkButton variant="subtle" size="compact-xs" link={alertsLink("/maintenance", { switchId, component })}>
        Plan maintenance
      </LinkButton>
    </Needs>
  );
  return (
    <Panel title="Alerts" actions={maintenance} flush>
      <ServerTable
        label="Alerts"
        topic="alerts"
        path="/alerts"
        schema={alertSchema}
        params={{ switchId, component }}
        urlPrefix="alerts."
        pageSize={8}
        columns={TIMELINE_COLUMNS}
        rowKey={alertKey}
        empty={<Empty title="No alerts, now or in the past" />}
      />
    </Panel>
  );
}
