import { DAY, floorTo, isoTime, MINUTE, SECOND } from "../../../../platform/runtime/clock.ts";
import { headlineOf, linesOf, type Message } from "../message.ts";

/** Alertmanager drops an alert that is not sent again, and forgets all of them when it restarts. */
export const ALERTMANAGER_REFRESH_MS = 15 * MINUTE;

interface PostableAlert {
  labels: Record<string, string>;
  annotations: Record<string, string>;
  startsAt: string;
  endsAt: string;
  generatorURL: string;
}

const lifetimeMsOf = ({ status }: Message): number => (status === "test" ? MINUTE : DAY);

/**
 * The body of `POST /api/v2/alerts`. Alertmanager knows an alert by its labels, so a change of severity ends the alert
 * under the former labels and begins it under the new.
 */
export function alertmanagerAlerts(message: Message, now: number): PostableAlert[] {
  return message.alerts.flatMap((alert) => {
    const postable = (labels: Record<string, string>, endsAt: number): PostableAlert => ({
      labels,
      annotations: {
        summary: headlineOf(alert),
        description: linesOf(alert, message.createdAt).join("\n"),
        ...(alert.runbookUrl && { runbook_url: alert.runbookUrl }),
      },
      startsAt: isoTime(Math.min(Date.parse(alert.startedAt), now, endsAt)),
      endsAt: isoTime(endsAt),
      generatorURL: alert.url,
    });
    // Whole seconds, to compare with a `Date` header.
    const endedAt = floorTo(Math.min(Date.parse(alert.resolvedAt ?? message.createdAt), now), SECOND);
    const current = postable(alert.labels, message.status === "resolved" ? endedAt : now + lifetimeMsOf(message));
    return [current, ...(alert.formerLabels ?? []).map((labels) => postable(labels, endedAt))];
  });
}

/**
 * Alertmanager judges `endsAt` by its own clock. It ignores an end that still lies in its future, and takes an open
 * alert for resolved if the end that we gave has passed. Then the alerts must go again, timed by its clock.
 */
export function needsReceiverClock(message: Message, now: number, receiverTime: number): boolean {
  return alertmanagerAlerts(message, now).some((alert) => {
    const endsAt = Date.parse(alert.endsAt);
    return endsAt <= now ? endsAt > receiverTime : endsAt < receiverTime + lifetimeMsOf(message) / 2;
  });
}
