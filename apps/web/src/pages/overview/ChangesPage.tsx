import { EVENT_TYPES, eventSchema, type StateEvent } from "@trunkwatch/api";
import { KIND_IDS, KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { TimeRangeControl } from "../../chart/TimeRangeControl.tsx";
import { useRangeParams } from "../../chart/use-range.ts";
import { PhoneOnlySwitch, switchColumn } from "../../readings/columns.tsx";
import { useSwitchFilter } from "../../readings/filters.ts";
import { ComponentLink } from "../../readings/links.tsx";
import { useUrlState } from "../../routing/url-state.ts";
import type { Column } from "../../table/columns.ts";
import { ServerTable } from "../../table/ServerTable.tsx";
import type { Filter } from "../../table/Toolbar.tsx";
import { Moment } from "../../ui/Age.tsx";
import { Mark } from "../../ui/marks.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";

const TYPE_LABELS: Record<StateEvent["type"], string> = {
  health: "State change",
  added: "Added",
  removed: "Removed",
  reboot: "Reboot",
  provisioning: "Provisioning",
  value: "Value change",
  reroute: "PORS reroute",
  route: "Route change",
};

const COLUMNS = (
  [
    { key: "at", label: "Time", value: ({ at }) => at, render: ({ at }) => <Moment at={at} /> },
    {
      key: "to",
      label: "Change",
      value: ({ type, to }) => (type === "health" ? to : type),
      render: ({ type, to }) => (type === "health" && to ? <Mark tone={to} /> : TYPE_LABELS[type]),
    },
    { ...switchColumn, secondary: true },
    {
      key: "name",
      label: "Component",
      value: ({ name }) => name,
      render: ({ switchId, switchName, kind, name }) => (
        <>
          <PhoneOnlySwitch name={switchName} />
          <ComponentLink {...{ switchId, kind, name }} main />
        </>
      ),
    },
    { key: "message", label: "What happened", wrap: true, value: ({ message }) => message },
  ] satisfies Column<StateEvent>[]
).map((column): Column<StateEvent> => ({ ...column, sortable: false }));

const KIND_FILTER: Filter = {
  name: "kind",
  label: "Kind",
  options: KIND_IDS.map((kind) => ({ value: kind, label: KINDS[kind].plural })),
};

const TYPE_FILTER: Filter = {
  name: "type",
  label: "Change",
  options: EVENT_TYPES.map((type) => ({ value: type, label: TYPE_LABELS[type] })),
};

const SVC_FILTER: Filter = {
  name: "switched",
  label: "Switched circuits",
  options: [
    { value: "false", label: "Without switched circuits" },
    { value: "true", label: "Only switched circuits" },
  ],
};

export function ChangesPage(): ReactElement {
  const [{ name }] = useUrlState();
  const nameFilters = name ? [{ name: "name", label: "Component", options: [{ value: name, label: name }] }] : [];
  return (
    <Page
      title="Changes"
      parents={[{ label: "Overview", link: { to: "/" } }]}
      description="State changes, reroutes and provisioning changes, newest first."
      actions={<TimeRangeControl fallback="all" />}
    >
      <Panel flush>
        <ServerTable
          label="Changes"
          topic="events"
          path="/events"
          schema={eventSchema}
          params={useRangeParams("all")}
          empty={<Empty title="No changes in this time range" />}
          columns={COLUMNS}
          rowKey={({ id }) => id}
          searchable={false}
          filters={[useSwitchFilter(), KIND_FILTER, TYPE_FILTER, SVC_FILTER, ...nameFilters]}
        />
      </Panel>
    </Page>
  );
}
