import { alertSchema } from "@trunkwatch/api/alerts";
import type { ReactElement } from "react";
import { useRules } from "../../../alerts/queries.ts";
import { TimeRangeControl } from "../../../chart/TimeRangeControl.tsx";
import { useRangeParams } from "../../../chart/use-range.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import { ServerTable } from "../../../table/ServerTable.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty } from "../../../ui/states.tsx";
import { AlertsFrame } from "../parts.tsx";
import { alertKey, TIMELINE_COLUMNS, useAlertFilters } from "./columns.tsx";

export function HistoryPage(): ReactElement {
  const [{ ruleId }] = useUrlState();
  const period = useRangeParams("all");
  const rules = (useRules().data?.items ?? []).map(({ id, name }) => ({ value: id, label: name }));
  return (
    <AlertsFrame>
      <Panel flush>
        <ServerTable
          label="Alert history"
          topic="alerts"
          path="/alerts"
          schema={alertSchema}
          params={{ state: ["firing", "resolved"], sort: "newest", grouped: !ruleId, ...period }}
          filters={[...useAlertFilters(), { name: "ruleId", label: "Rule", options: rules }]}
          controls={<TimeRangeControl fallback="all" />}
          columns={TIMELINE_COLUMNS}
          rowKey={alertKey}
          empty={<Empty title={period.from ? "No alert was open in this period" : "No alert has fired yet"} />}
        />
      </Panel>
    </AlertsFrame>
  );
}
