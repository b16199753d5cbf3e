import { SERVICE_KINDS, type Service, serviceSchema } from "@trunkwatch/api/services";
import { KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { HEALTH_FILTER, useSwitchFilter, useTagFilters } from "../../readings/filters.ts";
import readingStyles from "../../readings/readings.module.css";
import { endsText, ServiceLink } from "../../services/links.tsx";
import type { Column } from "../../table/columns.ts";
import { ServerTable } from "../../table/ServerTable.tsx";
import type { Filter } from "../../table/Toolbar.tsx";
import { Age } from "../../ui/Age.tsx";
import { HealthMark } from "../../ui/marks.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";
import styles from "./services.module.css";
import { SERVICE_TABS } from "./tabs.ts";

const COLUMNS: Column<Service>[] = [
  {
    key: "health",
    label: "Health",
    help: "A service is down if any of its hops is.",
    width: 1,
    value: ({ health }) => health,
    render: ({ health, stale, since, sinceKnown }) => (
      <>
        <HealthMark health={health} stale={stale} />
        {health !== "up" && !stale && (
          <span className={readingStyles.age}>
            <Age since={since} atLeast={!sinceKnown} />
          </span>
        )}
      </>
    ),
  },
  {
    key: "label",
    label: "Service",
    help: "Named by a label on any of its hops. One without a name goes by its first end.",
    wrap: true,
    value: ({ label }) => label,
    render: ({ id, label, ends, reasons }) => (
      <>
        <ServiceLink id={id}>{label ?? <span className={styles.unnamed}>{ends[0]}</span>}</ServiceLink>
        <div className={styles.onPhone}>{reasons[0]}</div>
      </>
    ),
  },
  {
    key: "reason",
    label: "Cause",
    width: "25%",
    wrap: true,
    secondary: true,
    sortable: false,
    value: ({ reasons }) => reasons.join(". "),
  },
  {
    key: "ends",
    label: "Ends",
    width: "37%",
    wrap: true,
    secondary: true,
    sortable: false,
    value: ({ ends }) => endsText(ends),
    render: ({ ends, complete }) => (
      <span className="muted">
        {endsText(ends)}
        {!complete && " (partly traced)"}
      </span>
    ),
  },
  { key: "kind", label: "Type", secondary: true, value: ({ kind }) => KINDS[kind].label },
];

const FILTERS: Filter[] = [
  HEALTH_FILTER,
  {
    name: "named",
    label: "Name",
    options: [
      { value: "true", label: "Named" },
      { value: "false", label: "Unnamed" },
    ],
  },
  { name: "kind", label: "Type", options: SERVICE_KINDS.map((value) => ({ value, label: KINDS[value].label })) },
];

export function ServicesPage(): ReactElement {
  return (
    <Page
      title="Services"
      description="Circuits traced end to end, and PORS connections. A label on any hop names one."
      tabs={SERVICE_TABS}
    >
      <Panel flush>
        <ServerTable
          label="Services"
          topic="readings"
          path="/services"
          schema={serviceSchema}
          toParams={({ health, ...others }) => ({ ...others, health: health?.split(",") })}
          columns={COLUMNS}
          rowKey={({ id }) => id}
          isStale={({ stale }) => stale}
          filters={[...FILTERS, useSwitchFilter(), ...useTagFilters()]}
          empty={<Empty title="No services">No polled switch has reported a circuit or a PORS connection.</Empty>}
        />
      </Panel>
    </Page>
  );
}
