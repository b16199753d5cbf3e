import { SegmentedControl } from "@mantine/core";
import { type AlertContext, type ContextItem, contextSchema } from "@trunkwatch/api/alert-handover";
import type { Alert } from "@trunkwatch/api/alerts";
import type { ReactElement } from "react";
import { useApi } from "../../../api/queries.ts";
import { formatDuration, formatNumber } from "../../../format/quantity.ts";
import { ComponentLink } from "../../../readings/links.tsx";
import { useUrlState } from "../../../routing/url-state.ts";
import type { Column } from "../../../table/columns.ts";
import { LocalTable } from "../../../table/LocalTable.tsx";
import { Moment } from "../../../ui/Age.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import styles from "../alerts.module.css";

const TYPES: Record<ContextItem["type"], string> = {
  alarm: "Alarm",
  lineErrors: "Line errors",
  reroute: "Reroute",
  provisioning: "Provisioning",
  state: "State change",
  restart: "Restart",
};
const TYPE_FILTER = {
  name: "type",
  label: "Type",
  options: Object.values(TYPES).map((label) => ({ value: label, label })),
};

const SPANS = [
  { value: "15", label: "15 min" },
  { value: "60", label: "1 h" },
  { value: "360", label: "6 h" },
];

function offsetText(at: string, startedAt: string): string {
  const seconds = Math.round((Date.parse(at) - Date.parse(startedAt)) / 1000);
  return seconds === 0 ? "At the start" : `${formatDuration(Math.abs(seconds))} ${seconds < 0 ? "before" : "after"}`;
}

const placeOf = ({ switchId, switchName, kind, name }: ContextItem): ReactElement => (
  <ComponentLink switchId={switchId} kind={kind} name={name}>
    {name === "Node" ? switchName : `${switchName} ${name}`}
  </ComponentLink>
);

function columnsFor({ startedAt }: Alert): Column<ContextItem>[] {
  return [
    {
      key: "at",
      label: "Time",
      width: 1,
      secondary: true,
      value: ({ at }) => at,
      render: ({ at }) => <Moment at={at} />,
    },
    { key: "offset", label: "From the start", width: 1, sortable: false, value: ({ at }) => offsetText(at, startedAt) },
    { key: "type", label: "Type", width: 1, secondary: true, value: ({ type }) => TYPES[type] },
    {
      key: "where",
      label: "Where",
      width: 1,
      secondary: true,
      value: ({ switchName, name }) => `${switchName} ${name}`,
      render: placeOf,
    },
    {
      key: "what",
      label: "What",
      wrap: true,
      value: ({ message }) => message,
      render: (item) => (
        <>
          <div className={styles.narrowOnly}>
            {TYPES[item.type]}: {placeOf(item)}
          </div>
          {item.message}
        </>
      ),
    },
  ];
}

function footnoteOf({ switches, items, total, switchedCircuits: { setUp, cleared } }: AlertContext): string {
  const sentences = [
    switches.length > 0 && `Switches covered: ${switches.join(", ")}.`,
    total > items.length && `${formatNumber(items.length)} of ${formatNumber(total)} are listed.`,
    setUp + cleared > 0 && `Switched circuits: ${formatNumber(setUp)} set up, ${formatNumber(cleared)} cleared.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function ContextPanel({ alert }: { alert: Alert }): ReactElement {
  const [url, setUrl] = useUrlState();
  const minutes = SPANS.find(({ value }) => value === url.before)?.value ?? "15";
  const query = useApi("events", `/alerts/${alert.id}/context`, contextSchema, {
    params: { minutes },
    keepPrevious: true,
  });
  return (
    <Panel
      title="What happened around it"
      help="On its switch, the far ends and the switches of its symptoms, until 5 minutes after it began."
      actions={
        <SegmentedControl
          aria-label="How long before"
          data={SPANS}
          value={minutes}
          onChange={(before) => setUrl({ before })}
        />
      }
      flush
    >
      <Loaded query={query}>
        {(context) => (
          <>
            <LocalTable
              label="Events"
              urlPrefix="around."
              rows={context.items}
              columns={columnsFor(alert)}
              filters={[TYPE_FILTER]}
              pageSize={15}
              rowKey={(_, index) => String(index)}
              empty={<Empty title="No alarms, line errors, reroutes or provisioning changes" />}
            />
            <p className={styles.footnote}>{footnoteOf(context)}</p>
          </>
        )}
      </Loaded>
    </Panel>
  );
}
