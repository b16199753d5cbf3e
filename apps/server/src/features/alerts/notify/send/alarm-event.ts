import type { Severity } from "@trunkwatch/api/alerts";
import { headlineOf, linesOf, type Message, type MessageAlert } from "../message.ts";

/** One alert as an alarm manager takes it, by syslog or trap: set and cleared under the alert's id. */
export interface AlarmEvent {
  action: "set" | "clear" | "test";
  severity: Severity | "cleared";
  /** When it began, or for a clear when it ended. */
  time: string;
  /** On one line. */
  text: string;
  alert: MessageAlert;
}

export function alarmEventsOf({ status, alerts, createdAt }: Message): AlarmEvent[] {
  const action = status === "resolved" ? "clear" : status === "test" ? "test" : "set";
  return alerts.map((alert) => ({
    action,
    severity: action === "clear" ? "cleared" : alert.incidentSeverity,
    time: action === "clear" ? (alert.resolvedAt ?? createdAt) : alert.startedAt,
    text: [headlineOf(alert), ...linesOf(alert, createdAt)].join(" | ").replace(/\p{Cc}+/gu, " "),
    alert,
  }));
}

/** At most `bytes` of UTF-8, cut between characters. */
export function clipped(text: string, bytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read);
}
