import { Link } from "@tanstack/react-router";
import { listOf } from "@trunkwatch/api";
import { type Service, serviceSchema } from "@trunkwatch/api/services";
import type { ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { formatNumber } from "../../format/quantity.ts";
import styles from "../../readings/readings.module.css";
import { endsText, ServiceLink } from "../../services/links.tsx";
import type { Column } from "../../table/columns.ts";
import { Table } from "../../table/Table.tsx";
import { Age } from "../../ui/Age.tsx";
import { HealthMark } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";

const COLUMNS: Column<Service>[] = [
  {
    key: "health",
    label: "Health",
    width: 1,
    render: ({ health, stale }) => <HealthMark health={health} stale={stale} />,
  },
  {
    key: "label",
    label: "Service and cause",
    wrap: true,
    render: ({ id, label, ends, reasons }) => (
      <>
        <ServiceLink id={id}>{label ?? endsText(ends)}</ServiceLink>
        <div className={styles.why}>{reasons[0]}</div>
      </>
    ),
  },
  { key: "since", label: "For", numeric: true, render: (row) => <Age since={row.since} atLeast={!row.sinceKnown} /> },
];

/** The services that are down or troubled: the worst first, and named before unnamed. */
export function AffectedServices({ tag, limit }: { tag: string | undefined; limit: number }): ReactElement {
  const query = useApi("readings", "/services", listOf(serviceSchema), {
    params: { tag, health: ["down", "troubled"], limit },
    keepPrevious: true,
  });
  const total = query.data?.total ?? 0;
  return (
    <Panel
      title="Affected services"
      note={total > limit && `${limit} of ${formatNumber(total)}, worst first`}
      actions={
        <Link to="/services" search={{ tag }}>
          All services
        </Link>
      }
      flush
    >
      <Loaded query={query} height={100}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="No service is known to be down or troubled" />
          ) : (
            <Table label="Affected services" columns={COLUMNS} rows={items} rowKey={({ id }) => id} />
          )
        }
      </Loaded>
    </Panel>
  );
}
