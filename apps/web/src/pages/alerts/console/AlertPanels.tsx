import { Link } from "@tanstack/react-router";
import { listOf } from "@trunkwatch/api";
import { type Alarm, type Alert, type AlertEvent, alertEventSchema, RESOLUTIONS } from "@trunkwatch/api/alerts";
import { Fragment, type ReactElement } from "react";
import { ruleLink } from "../../../alerts/links.ts";
import { useApi } from "../../../api/queries.ts";
import { formatNumber } from "../../../format/quantity.ts";
import { formatDateTime } from "../../../format/time.ts";
import { capitalize, formatState } from "../../../format/words.ts";
import { Age, Moment } from "../../../ui/Age.tsx";
import { type Fact, Facts } from "../../../ui/Facts.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import styles from "../alerts.module.css";

const prose = (text: string | null | undefined): ReactElement | null =>
  text ? <span className={styles.prose}>{text}</span> : null;
const words = (state: string | null): string | null => state && capitalize(formatState(state));

function alarmFacts(alarm: Alarm, name: string): Fact[] {
  return [
    { label: "Last trap", value: words(alarm.status) },
    { label: "Severity on the switch", value: words(alarm.severity) },
    { label: "Type", value: words(alarm.type) },
    { label: "Probable cause", value: alarm.cause && (/^\d|^unknown$/.test(alarm.cause) ? alarm.cause : name) },
    { label: "Fault code", help: "Nortel's alarm manual explains it under this NTP index.", value: alarm.faultCode },
    { label: "Switch's time", value: alarm.switchTime?.replace("T", " ") },
    { label: "Repeats", value: alarm.repeats > 0 && formatNumber(alarm.repeats) },
  ];
}

export function AlertFacts({ alert }: { alert: Alert }): ReactElement {
  const { ruleId, runbookUrl, resolvedAt, resolution, acknowledgement: taken } = alert;
  const facts: Fact[] = [
    { label: alert.alarm ? "Alarm text" : "Reason", value: prose(alert.summary) },
    { label: "Affects", value: alert.affects },
    {
      label: alert.serviceId ? "Service" : "Label",
      value: prose([alert.label, alert.labelNote].filter(Boolean).join("\n")),
    },
    {
      label: "Since",
      value: (
        <>
          {formatDateTime(alert.startedAt)} (<Age since={alert.startedAt} ago />)
        </>
      ),
    },
    {
      label: "Resolved",
      value: resolvedAt && resolution && `${formatDateTime(resolvedAt)}. ${RESOLUTIONS[resolution]}`,
    },
    {
      label: "Own severity",
      help: "The incident takes that of its worst symptom.",
      value: alert.severity !== alert.incidentSeverity && capitalize(alert.severity),
    },
    { label: "Times fired", value: alert.firings > 1 && formatNumber(alert.firings) },
    { label: "Muted", value: alert.mutedBy },
    { label: "Acknowledged", value: taken && prose(`By ${taken.by}${taken.comment ? `: ${taken.comment}` : ""}`) },
    {
      label: "Rule",
      value: ruleId && (resolution === "ruleDeleted" ? alert.name : <Link {...ruleLink(ruleId)}>{alert.name}</Link>),
    },
    { label: "Note", value: prose(alert.note) },
    {
      label: "Runbook",
      value: runbookUrl && (
        <a className={styles.prose} href={runbookUrl} target="_blank" rel="noreferrer">
          {runbookUrl}
        </a>
      ),
    },
    ...(alert.alarm ? alarmFacts(alert.alarm, alert.name) : []),
  ];
  return (
    <Panel title="Details">
      <Facts facts={facts.filter(({ value }) => value)} />
    </Panel>
  );
}

const EVENTS: Record<AlertEvent["type"], string> = {
  fired: "Fired",
  resolved: "Resolved",
  flapping: "Flapping",
  escalated: "Escalated",
  stale: "Stale",
  fresh: "No longer stale",
  acknowledged: "Acknowledged",
  unacknowledged: "Unacknowledged",
  muted: "Muted",
  unmuted: "Unmuted",
  notified: "Queued",
  commented: "Comment",
  assigned: "Assigned",
  ticket: "Ticket set",
  silenced: "Silenced",
  unsilenced: "Silence ended",
};

export function EventText({ type, actor, message }: AlertEvent): ReactElement {
  const removed = message === null && { assigned: "Unassigned", ticket: "Ticket removed" }[type as string];
  const isTaken = type === "assigned" && message !== null && message === actor;
  const detail = type !== "assigned" && message;
  return (
    <>
      <strong>{removed || (isTaken ? "Taken" : EVENTS[type])}</strong>
      {type === "assigned" && message && !isTaken && ` to ${message}`}
      {actor && ` by ${actor}`}
      {detail && <span className={type === "commented" ? styles.prose : "muted"}>: {detail}</span>}
    </>
  );
}

export function AlertEvents({ id }: { id: string }): ReactElement {
  const query = useApi("alerts", `/alerts/${id}/events`, listOf(alertEventSchema));
  const { items = [], total = 0 } = query.data ?? {};
  return (
    <Panel title="Timeline" note={total > items.length && `the last ${items.length} of ${formatNumber(total)}`}>
      <Loaded query={query}>
        {() =>
          total === 0 ? (
            <Empty title="It has not fired yet" />
          ) : (
            <dl className={styles.events}>
              {items.map((event) => (
                <Fragment key={event.id}>
                  <dt>
                    <Moment at={event.at} />
                  </dt>
                  <dd>
                    <EventText {...event} />
                  </dd>
                </Fragment>
              ))}
            </dl>
          )
        }
      </Loaded>
    </Panel>
  );
}
