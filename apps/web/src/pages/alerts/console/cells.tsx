import { IconChevronRight } from "@tabler/icons-react";
import { Link } from "@tanstack/react-router";
import { type Alert, RESOLUTIONS, SERVER_ID } from "@trunkwatch/api/alerts";
import { type ReactElement, useState } from "react";
import { alertLink } from "../../../alerts/links.ts";
import { useAlerts } from "../../../alerts/queries.ts";
import { formatCount } from "../../../format/quantity.ts";
import { formatDateTime } from "../../../format/time.ts";
import { ComponentLink, SwitchLink } from "../../../readings/links.tsx";
import { ServiceLink } from "../../../services/links.tsx";
import { Moment } from "../../../ui/Age.tsx";
import { StaleMark, Tag, ToneIcon } from "../../../ui/marks.tsx";
import { Loaded } from "../../../ui/states.tsx";
import styles from "../alerts.module.css";

const SYMPTOMS_INLINE = 8;

export function Flags({ alert }: { alert: Alert }): ReactElement {
  const { acknowledgement: taken, alarm, state } = alert;
  return (
    <>
      {alarm && <Tag title="Sent by the switch as a trap">{alarm.status === "message" ? "message" : "alarm"}</Tag>}
      {state === "pending" && <Tag title="Past its threshold, but not yet for its rule's duration">pending</Tag>}
      {alert.flapping && (
        <Tag title={`It has fired ${alert.firings} times, and stays open until it settles`}>flapping</Tag>
      )}
      {alert.stale && <StaleMark />}
      {alert.silence ? (
        <Tag title={`By ${alert.silence.by}`}>
          silenced until <Moment at={alert.silence.until} />
        </Tag>
      ) : (
        alert.muted && <Tag title={alert.mutedBy ?? undefined}>muted</Tag>
      )}
      {taken && <Tag title={`By ${taken.by}, ${formatDateTime(taken.at)}`}>acknowledged</Tag>}
    </>
  );
}

export function Where({ alert }: { alert: Alert }): ReactElement {
  const { switchId, switchName, component, kind, farEnd, resolution } = alert;
  if (switchId === SERVER_ID) return <>{switchName}</>;
  if (resolution === "switchRemoved") return <>{`${switchName} ${component}`}</>;
  if (alert.serviceId) return <ServiceLink id={alert.serviceId}>{alert.label}</ServiceLink>;
  if (component === "Node") return <SwitchLink switchId={switchId}>{switchName}</SwitchLink>;
  return (
    <>
      <ComponentLink switchId={switchId} name={component} kind={kind}>
        {switchName} {component}
      </ComponentLink>
      {farEnd && <span className="muted nowrap"> to {farEnd}</span>}
    </>
  );
}

/** What goes beside `Where`: the operator's label or, for a service, the hop that it is alerted on. */
const asideOf = ({ serviceId, switchName, component, label }: Alert): string | null =>
  serviceId ? `${switchName} ${component}` : label;

export function WhereCell({ alert }: { alert: Alert }): ReactElement {
  const aside = asideOf(alert);
  return (
    <>
      <Where alert={alert} />
      {aside && <div className={styles.aside}>{aside}</div>}
    </>
  );
}

export function Ticket({ reference }: { reference: string }): ReactElement {
  if (!/^https?:\/\/\S+$/i.test(reference)) return <span className={styles.prose}>{reference}</span>;
  return (
    <a className={styles.prose} href={reference} target="_blank" rel="noreferrer">
      {reference.replace(/^https?:\/\//i, "")}
    </a>
  );
}

export function LastComment({ by, at, text }: NonNullable<Alert["lastComment"]>): ReactElement {
  return (
    <span className={styles.prose}>
      {by}, <Moment at={at} />: {text}
    </span>
  );
}

/** The comment that came with the acknowledgement counts, if it is the later one. */
function latestComment({ acknowledgement: taken, lastComment }: Alert): Alert["lastComment"] {
  const isLater = taken?.comment && (!lastComment || taken.at > lastComment.at);
  return isLater ? { by: taken.by, at: taken.at, text: taken.comment ?? "" } : lastComment;
}

export function symptomParams({ id, state }: Alert): { causeId: string; state?: string } {
  return { causeId: id, state: state === "resolved" ? undefined : "firing" };
}

function Symptoms({ cause }: { cause: Alert }): ReactElement {
  return (
    <Loaded query={useAlerts({ ...symptomParams(cause), limit: SYMPTOMS_INLINE })} height={40}>
      {({ items, total }) => (
        <ul className={styles.symptoms} aria-label={`Symptoms of ${cause.name}`}>
          {items.map((alert) => (
            <li key={alert.id}>
              <ToneIcon tone={alert.severity} label={alert.severity} />{" "}
              <Link {...alertLink(alert.id)}>{alert.name}</Link>
              {" on "}
              <Where alert={alert} />
              {asideOf(alert) && <span className="muted"> · {asideOf(alert)}</span>}
            </li>
          ))}
          {total > items.length && (
            <li>
              <Link {...alertLink(cause.id)}>All {formatCount(total, "symptom")}</Link>
            </li>
          )}
        </ul>
      )}
    </Loaded>
  );
}

/** What happened, with its symptoms under it. At phone width it also says where. */
export function WhatCell({ alert }: { alert: Alert }): ReactElement {
  const [open, setOpen] = useState(false);
  const { alarm, resolution, assignee, ticket, affects } = alert;
  const comment = latestComment(alert);
  const remarks = [
    resolution && resolution !== "recovered" && resolution !== "message" && RESOLUTIONS[resolution],
    !alert.silence && !alert.causeId && alert.mutedBy,
  ].filter(Boolean);
  return (
    <>
      <div className={styles.title}>
        <Link {...alertLink(alert.id)} data-main>
          {alert.name}
        </Link>
        <Flags alert={alert} />
      </div>
      <div className={styles.narrowOnly}>
        <WhereCell alert={alert} />
      </div>
      <div className={styles.aside}>
        {alert.summary} {alarm?.faultCode && <span className="nowrap">(code {alarm.faultCode})</span>}
      </div>
      {affects && (
        <div className={styles.affects}>
          <span className="muted">Affects</span> {affects}
        </div>
      )}
      {remarks.length > 0 && <div className={styles.aside}>{remarks.join(" · ")}</div>}
      {(assignee || ticket) && (
        <div className={styles.aside}>
          {assignee && `Assigned to ${assignee}`}
          {assignee && ticket && " · "}
          {ticket && (
            <>
              Ticket <Ticket reference={ticket} />
            </>
          )}
        </div>
      )}
      {comment && (
        <div className={styles.aside}>
          <LastComment {...comment} />
        </div>
      )}
      {alert.symptomCount > 0 && (
        <button type="button" className={styles.toggle} aria-expanded={open} onClick={() => setOpen(!open)}>
          <IconChevronRight size={13} aria-hidden />
          {formatCount(alert.symptomCount, "symptom")}
        </button>
      )}
      {open && alert.symptomCount > 0 && <Symptoms cause={alert} />}
    </>
  );
}
