import { Link } from "@tanstack/react-router";
import { type Shift, shiftSchema } from "@trunkwatch/api/alert-handover";
import type { ReactElement } from "react";
import { alertLink } from "../../../alerts/links.ts";
import { useApi } from "../../../api/queries.ts";
import { TimeRangeControl } from "../../../chart/TimeRangeControl.tsx";
import { useRangeParams } from "../../../chart/use-range.ts";
import { formatNumber } from "../../../format/quantity.ts";
import { CsvButton } from "../../../table/CsvButton.tsx";
import { type Column, toCells } from "../../../table/columns.ts";
import { Table } from "../../../table/Table.tsx";
import { Moment } from "../../../ui/Age.tsx";
import { Figures } from "../../../ui/Facts.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import styles from "../alerts.module.css";
import { AlertsFrame } from "../parts.tsx";
import { titleOf } from "./ActionDialog.tsx";
import { EventText } from "./AlertPanels.tsx";
import { OPEN_COLUMNS, TIMELINE_COLUMNS } from "./columns.tsx";

const SHIFT = "12h";

const LOG_COLUMNS: Column<Shift["log"]["items"][number]>[] = [
  { key: "at", label: "Time", width: 1, value: ({ at }) => at, render: ({ at }) => <Moment at={at} /> },
  {
    key: "incident",
    label: "Incident",
    wrap: true,
    width: 360,
    value: ({ subject }) => subject,
    render: ({ alertId, subject }) => <Link {...alertLink(alertId)}>{subject}</Link>,
  },
  {
    key: "action",
    label: "Action",
    wrap: true,
    value: ({ type, actor, message }) => [type, actor, message].filter(Boolean).join(": "),
    render: (event) => <EventText {...event} />,
  },
];

interface ListProps<Row> {
  title: string;
  none: string;
  list: { items: Row[]; total: number };
  columns: readonly Column<Row>[];
}

function ListPanel<Row extends { id: string }>({
  title,
  none,
  list: { items, total },
  columns,
}: ListProps<Row>): ReactElement {
  return (
    <Panel
      title={title}
      note={total > items.length && `the first ${items.length} of ${formatNumber(total)}`}
      actions={total > 0 && <CsvButton name={title} source={() => toCells(items, columns)} />}
      flush
    >
      {total > 0 ? (
        <Table label={title} rows={items} columns={columns} rowKey={({ id }) => id} />
      ) : (
        <Empty title={none} />
      )}
    </Panel>
  );
}

function Summary({ opened, resolved, open, inherited, assignees, log }: Shift): ReactElement {
  const unassigned = assignees.find(({ assignee }) => assignee === null)?.open ?? 0;
  const assigned = assignees.filter(({ assignee }) => assignee !== null);
  return (
    <>
      <Figures
        facts={[
          { label: "Opened", value: formatNumber(opened) },
          { label: "Resolved", value: formatNumber(resolved.total) },
          {
            label: "Still open",
            help: "At the end of the period.",
            value: formatNumber(open.total),
            note: inherited > 0 && `${formatNumber(inherited)} from before`,
          },
          { label: "Unassigned", value: formatNumber(unassigned) },
        ]}
      />
      {assigned.length > 0 && (
        <Panel title="Who has what">
          <dl className={styles.events}>
            {assigned.map(({ assignee, open: count }) => (
              <div key={assignee} style={{ display: "contents" }}>
                <dt>
                  {assignee} ({formatNumber(count)})
                </dt>
                <dd>
                  {open.items
                    .filter((alert) => alert.assignee === assignee)
                    .map((alert) => (
                      <div key={alert.id}>
                        <Link {...alertLink(alert.id)}>{titleOf(alert)}</Link>
                      </div>
                    ))}
                </dd>
              </div>
            ))}
          </dl>
        </Panel>
      )}
      <ListPanel title="Still open" none="Nothing is left open" list={open} columns={OPEN_COLUMNS} />
      <ListPanel title="Resolved" none="Nothing was resolved" list={resolved} columns={TIMELINE_COLUMNS} />
      <ListPanel
        title="Shift log"
        none="No comments, acknowledgements or assignments"
        list={log}
        columns={LOG_COLUMNS}
      />
    </>
  );
}

export function ShiftPage(): ReactElement {
  const query = useApi("alerts", "/alerts/shift", shiftSchema, { params: useRangeParams(SHIFT), keepPrevious: true });
  return (
    <AlertsFrame actions={<TimeRangeControl fallback={SHIFT} />}>
      <Loaded query={query}>{(shift) => <Summary {...shift} />}</Loaded>
    </AlertsFrame>
  );
}
