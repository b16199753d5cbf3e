import {
  AVAILABILITY_KINDS,
  AVAILABILITY_TITLES,
  type Availability,
  availabilitySchema,
  type Outage,
  outageSchema,
} from "@trunkwatch/api/availability";
import type { ReactElement, ReactNode } from "react";
import { TimeRangeControl } from "../../chart/TimeRangeControl.tsx";
import { useRangeParams } from "../../chart/use-range.ts";
import { useSwitchFilter, useTagFilters } from "../../readings/filters.ts";
import type { Column } from "../../table/columns.ts";
import { ServerTable } from "../../table/ServerTable.tsx";
import type { Filter } from "../../table/Toolbar.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";
import { SERVICE_TABS } from "../services/tabs.ts";
import { FIGURE_COLUMNS, KIND_COLUMN, OUTAGE_COLUMNS, outageKey, subjectColumn, subjectKey } from "./columns.tsx";
import { DEFAULT_RANGE, WHOLE_NETWORK_TOPIC } from "./queries.ts";

const KIND_FILTER: Filter = {
  name: "kind",
  label: "Type",
  options: AVAILABILITY_KINDS.map((value) => ({ value, label: AVAILABILITY_TITLES[value] })),
};

const ITEMS: Column<Availability>[] = [subjectColumn("Name"), KIND_COLUMN, ...FIGURE_COLUMNS];
const OUTAGES: Column<Outage>[] = [subjectColumn("Name"), KIND_COLUMN, ...OUTAGE_COLUMNS];

const useFilters = (): Filter[] => [KIND_FILTER, useSwitchFilter(), ...useTagFilters()];

function Frame({
  title,
  description,
  children,
}: Record<"title" | "description", string> & { children: ReactNode }): ReactElement {
  return (
    <Page {...{ title, description }} tabs={SERVICE_TABS} actions={<TimeRangeControl fallback={DEFAULT_RANGE} />}>
      <Panel flush>{children}</Panel>
    </Page>
  );
}

export function AvailabilityPage(): ReactElement {
  return (
    <Frame title="Availability" description="Worst first. Maintenance and time not watched are never counted as up.">
      <ServerTable
        label="Availability"
        topic={WHOLE_NETWORK_TOPIC}
        path="/availability"
        schema={availabilitySchema}
        params={useRangeParams(DEFAULT_RANGE)}
        columns={ITEMS}
        rowKey={subjectKey}
        filters={useFilters()}
        serverCsv
        empty={
          <Empty title="Nothing was watched in this period">Availability is recorded from a switch's first poll.</Empty>
        }
      />
    </Frame>
  );
}

export function OutagesPage(): ReactElement {
  return (
    <Frame title="Outages" description="Newest first. Downtime inside a maintenance window is left out.">
      <ServerTable
        label="Outages"
        topic={WHOLE_NETWORK_TOPIC}
        path="/availability/outages"
        schema={outageSchema}
        params={useRangeParams(DEFAULT_RANGE)}
        columns={OUTAGES}
        rowKey={outageKey}
        filters={useFilters()}
        serverCsv
        empty={<Empty title="No outage was seen in this period" />}
      />
    </Frame>
  );
}
