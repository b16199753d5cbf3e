import { Button } from "@mantine/core";
import {
  AVAILABILITY_LABELS,
  AVAILABILITY_TITLES,
  type Availability,
  type AvailabilityReport,
  METHOD,
  type Outage,
  type ReportQuery,
} from "@trunkwatch/api/availability";
import type { ReactElement } from "react";
import { formatNumber } from "../../format/quantity.ts";
import type { Column } from "../../table/columns.ts";
import { Table } from "../../table/Table.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";
import styles from "./availability.module.css";
import { FIGURE_COLUMNS, OUTAGE_COLUMNS, outageKey, subjectColumn, subjectKey } from "./columns.tsx";

type Section = AvailabilityReport["sections"][number];

/** Of one width, so that the figures of all tables line up. */
const FIGURES = FIGURE_COLUMNS.map((column) => ({ ...column, width: "10.5%" }));

const SUMMARY: Column<Section>[] = [
  { key: "kind", label: "Type", wrap: true, value: ({ kind }) => AVAILABILITY_TITLES[kind] },
  { key: "count", label: "Watched", numeric: true, secondary: true, value: ({ count }) => count },
  ...FIGURES,
];

const OUTAGES: Column<Outage>[] = [subjectColumn("Name"), ...OUTAGE_COLUMNS];

function noteOf({ items, affected, count }: Section, listsAll: boolean): string | false {
  if (listsAll) return items.length < count && `the worst ${items.length} of ${formatNumber(count)}`;
  const had = `${formatNumber(affected)} of ${formatNumber(count)} had an outage`;
  return items.length < affected ? `${had}; the worst ${items.length} are listed` : had;
}

interface ReportProps {
  report: AvailabilityReport;
  query: ReportQuery;
  onThisMonth?: () => void;
}

export function Report({ report: { sections, outages }, query, onThisMonth }: ReportProps): ReactElement {
  if (sections.length === 0) {
    const action = onThisMonth && (
      <Button variant="default" onClick={onThisMonth}>
        Show this month so far
      </Button>
    );
    return (
      <Panel>
        <Empty title="Nothing in this scope was watched in that month" action={action}>
          {query.customer
            ? `A customer's report has the services with the whole words "${query.customer}" in their name.`
            : "Availability is recorded from a switch's first poll."}
        </Empty>
      </Panel>
    );
  }
  const outageCount = sections.reduce((sum, section) => sum + section.outages, 0);
  return (
    <div className={styles.report}>
      <Panel title="Summary" flush>
        <Table label="Summary" columns={SUMMARY} rows={sections} rowKey={({ kind }) => kind} />
        <p className={styles.method}>{METHOD} The summary adds up the times of all that was watched.</p>
      </Panel>
      {sections.map((section) => {
        const title = AVAILABILITY_TITLES[section.kind];
        const columns: Column<Availability>[] = [subjectColumn(AVAILABILITY_LABELS[section.kind]), ...FIGURES];
        return (
          section.items.length > 0 && (
            <Panel key={section.kind} title={title} note={noteOf(section, Boolean(query.customer))} flush>
              <Table label={title} columns={columns} rows={section.items} rowKey={subjectKey} />
            </Panel>
          )
        );
      })}
      {outages.length > 0 && (
        <Panel
          title="Outages"
          note={outageCount > outages.length && `the longest ${outages.length} of ${formatNumber(outageCount)}`}
          flush
        >
          <Table label="Outages" columns={OUTAGES} rows={outages} rowKey={outageKey} />
        </Panel>
      )}
    </div>
  );
}
