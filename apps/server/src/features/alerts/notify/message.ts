import { valueText } from "@trunkwatch/api/alert-text";
import { type Alert, RESOLUTIONS, SEVERITIES, type Severity } from "@trunkwatch/api/alerts";
import { durationText } from "@trunkwatch/api/duration";
import { rankOf } from "../store.ts";
import { impactLines, type MessageImpact } from "./impact.ts";

export const ALERTS_IN_A_MESSAGE = 500;

export interface Brief {
  id: string;
  name: string;
  switchName: string;
  component: string;
  label: string | null;
}

export interface MessageAlert extends Alert {
  url: string;
  /** Something is out of service, and not only in trouble. */
  outage: boolean;
  /** Unchanging for as long as the channel knows the alert, but for `severity`. */
  labels: Record<string, string>;
  /** The labels that these replace, where the severity has changed. */
  formerLabels?: Record<string, string>[];
  /** Where the channel takes the symptom but not its cause. */
  cause: Brief | null;
  /** The first few of `symptomCount`. */
  symptoms: Brief[];
  /** Who is affected. Null where nothing is known to ride on it. */
  impact: MessageImpact | null;
}

/** What the outbox stores, and the body of a plain JSON webhook. */
export interface Message {
  /** The same in every attempt, so that a receiver can tell a repeat. */
  id: string;
  status: "firing" | "resolved" | "reminder" | "test";
  /** On a summary of alerts that began and ended while the receiver could not be reached. */
  missed?: true;
  title: string;
  severity: Severity;
  createdAt: string;
  url: string;
  alerts: MessageAlert[];
}

function whereOf({ switchName, component, label }: Omit<Brief, "id" | "name">): string {
  return `${switchName}${component === "Node" ? "" : ` ${component}`}${label ? ` (${label})` : ""}`;
}

export function headlineOf(alert: Alert): string {
  return `${alert.name}: ${whereOf(alert)}${alert.farEnd ? ` to ${alert.farEnd}` : ""}`;
}

type Envelope = Omit<Message, "title" | "severity" | "alerts">;

function titleOf({ status, missed }: Envelope, severity: Severity, alerts: readonly MessageAlert[]): string {
  const [first] = alerts;
  const tag = status === "firing" ? severity : status === "reminder" ? `reminder, ${severity}` : status;
  const lead = missed ? "Began and ended while undeliverable: " : "";
  const more = alerts.length > 1 ? `, and ${alerts.length - 1} more` : "";
  return `[${tag.toUpperCase()}] ${lead}${first ? headlineOf(first) : "Trunkwatch"}${more}`.replace(/\p{Cc}+/gu, " ");
}

/** An outage that is major or worse leads, whatever else is critical. Then severity, outage and size decide. */
export function worstFirst(a: MessageAlert, b: MessageAlert): number {
  const isOutage = ({ outage }: MessageAlert): number => (outage ? 1 : 0);
  const leads = (alert: MessageAlert): number =>
    rankOf(alert.incidentSeverity) <= rankOf("major") ? isOutage(alert) : 0;
  return (
    leads(b) - leads(a) ||
    rankOf(a.incidentSeverity) - rankOf(b.incidentSeverity) ||
    isOutage(b) - isOutage(a) ||
    b.symptomCount - a.symptomCount
  );
}

/** A message is as grave as its gravest alert, and takes its title from the first. */
export function withAlerts(envelope: Envelope, alerts: MessageAlert[]): Message {
  const severity = SEVERITIES.find((one) => alerts.some((alert) => alert.incidentSeverity === one)) ?? "warning";
  return { ...envelope, title: titleOf(envelope, severity, alerts), severity, alerts };
}

const utc = (time: string): string => `${time.slice(0, 19).replace("T", " ")} UTC`;

function course(alert: Alert, createdAt: string): string[] {
  const { startedAt, resolvedAt, resolution, value, unit } = alert;
  const lasted = durationText((Date.parse(resolvedAt ?? createdAt) - Date.parse(startedAt)) / 1000);
  if (!resolvedAt || !resolution)
    return [alert.summary, `Since ${utc(startedAt)}${lasted === "0 s" ? "" : ` (${lasted})`}`];
  const now = resolution === "recovered" && typeof value === "number" ? `, now ${valueText(value, unit)}` : "";
  return [
    `${RESOLUTIONS[resolution]}${now}`,
    `From ${utc(startedAt)} to ${utc(resolvedAt)} (${lasted})`,
    `Was: ${alert.summary}`,
  ];
}

/** What there is to say below an alert's headline, as plain text. */
export function linesOf(alert: MessageAlert, createdAt: string): string[] {
  const { cause, symptoms, symptomCount, alarm, state } = alert;
  const brief = (other: Brief): string => `${other.name}: ${whereOf(other)}`;
  const unlisted = symptomCount - symptoms.length;
  const advice = [
    ...(alert.impact ? impactLines(alert.impact) : []),
    alert.mutedBy && `Muted: ${alert.mutedBy}`,
    ...(alert.formerLabels ?? []).slice(-1).map(({ severity }) => `Severity changed from ${severity}`),
    alert.flapping && `Flapping: it has fired ${alert.firings} times, and stays open until it settles`,
    alert.stale && "Stale: there is no fresh reading",
    cause && `Caused by ${brief(cause)}`,
    symptoms.length > 0 && `Symptoms: ${symptoms.map(brief).join("; ")}${unlisted > 0 ? `; and ${unlisted} more` : ""}`,
    alert.assignee && `Assigned to ${alert.assignee}`,
    alert.labelNote,
    alert.note,
    alert.runbookUrl && `Runbook: ${alert.runbookUrl}`,
  ];
  const ticket = alert.ticket && `Ticket ${alert.ticket}`;
  const code = alarm?.faultCode && `Fault code ${alarm.faultCode}`;
  return [...course(alert, createdAt), code, ticket, ...(state === "resolved" ? [] : advice)].flatMap(
    (line) => line || [],
  );
}
