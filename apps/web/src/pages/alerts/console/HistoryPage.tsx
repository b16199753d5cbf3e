import { TextInput } from "@mantine/core";
import { alertSchema } from "@trunkwatch/api/alerts";
import type { ReactElement } from "react";
import { useRules } from "../../../alerts/queries.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import { ServerTable } from "../../../table/ServerTable.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty } from "../../../ui/states.tsx";
import { AlertsFrame } from "../parts.tsx";
import { alertKey, TIMELINE_COLUMNS, useAlertFilters } from "./columns.tsx";

/** A day of the browser's zone, as the API's `from` and `to`. */
function dayRange(day: string | undefined): { from?: string; to?: string } {
  const [from, to] = [new Date(`${day}T00:00`), new Date(`${day}T23:59:59.999`)];
  return Number.isNaN(from.getTime()) ? {} : { from: from.toISOString(), to: to.toISOString() };
}

export function HistoryPage(): ReactElement {
  const [{ day, ruleId }, setUrl] = useUrlState();
  const rules = (useRules().data?.items ?? []).map(({ id, name }) => ({ value: id, label: name }));
  return (
    <AlertsFrame>
      <Panel flush>
        <ServerTable
          label="Alert history"
          topic="alerts"
          path="/alerts"
          schema={alertSchema}
          params={{ state: ["firing", "resolved"], sort: "newest", grouped: !ruleId, ...dayRange(day) }}
          filters={[...useAlertFilters(), { name: "ruleId", label: "Rule", options: rules }]}
          controls={
            <TextInput
              type="date"
              size="xs"
              aria-label="Open on this day"
              title="Open on this day"
              defaultValue={day}
              onChange={({ currentTarget }) => setUrl({ day: currentTarget.value, page: undefined })}
            />
          }
          columns={TIMELINE_COLUMNS}
          rowKey={alertKey}
          empty={<Empty title={day ? "No alert was open on that day" : "No alert has fired yet"} />}
        />
      </Panel>
    </AlertsFrame>
  );
}
